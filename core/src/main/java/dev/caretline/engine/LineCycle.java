package dev.caretline.engine;

import dev.caretline.ReadResult;
import dev.caretline.buffer.Buffer;
import dev.caretline.buffer.UndoLog;
import dev.caretline.display.Display;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.Extra;
import dev.caretline.settings.PromptOptions;
import dev.caretline.text.MaskedTexts;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One editor's lines from start to finish. The engine has one, and one for each nested read. */
final class LineCycle {
  final Editor editor;
  final Dispatcher dispatcher;

  /** The read that waits for this one, if any. */
  final @Nullable LineCycle outer;

  /** The command of that read that has asked this question; null for a call of the reader. */
  final Step.@Nullable AwaitLine asker;

  private final Display display;
  private final @Nullable PlainReader plain;
  private final EditingMode outerMode;
  private boolean outputMarked;

  LineCycle(Editor editor, @Nullable PlainReader plain) {
    this(editor, plain, null, null);
  }

  /** For a read nested in another. */
  LineCycle(LineCycle outer, Step.@Nullable AwaitLine asker) {
    this(new Editor(outer.editor), null, outer, asker);
    dispatcher.carryFrom(outer.dispatcher);
  }

  private LineCycle(
      Editor editor,
      @Nullable PlainReader plain,
      @Nullable LineCycle outer,
      Step.@Nullable AwaitLine asker) {
    this.editor = editor;
    this.plain = plain;
    this.outer = outer;
    this.asker = asker;
    outerMode = editor.mode();
    display = editor.screen().display();
    dispatcher = new Dispatcher(editor);
  }

  /** Puts the line in place, and lets the plug-ins see it. */
  void begin(PromptOptions request) {
    editor.beginLine(request);
    if (plain != null) {
      plain.begin(request.isAlreadyShown() ? "" : editor.screen().evaluate(request.prompt()));
    } else {
      editor.buffer().load(request.initialText(), new UndoLog());
      if (outputMarked) {
        Integer status = request.exitStatus();
        display.send(status == null ? "\033]133;D\007" : "\033]133;D;" + status + "\007");
      }
      if (request.isAlreadyShown()) {
        editor.screen().assumeShown(editor.screen().evaluate(request.prompt()));
      }
    }
    for (Plugin plugin : editor.plugins()) {
      try {
        plugin.lineStarted(editor);
      } catch (Exception | StackOverflowError | LinkageError e) {
        editor.activePlugins().failed(plugin, e);
      }
    }
  }

  /** Runs what comes before the first key: the extensions' commands, and then the prompt's. */
  void start(@Nullable Action first) {
    if (plain == null) {
      for (Plugin plugin : editor.plugins()) {
        runIfEditing(plugin.firstCommand());
      }
      runIfEditing(first);
    }
  }

  /**
   * Draws the line for the last time and clears it.
   *
   * @param withText false to leave the text out of the result
   */
  ReadResult finish(boolean withText) {
    editor.endInput();
    Ending ending = Objects.requireNonNullElse(editor.ending(), Ending.END_OF_INPUT);
    Buffer buffer = editor.buffer();
    try {
      dispatcher.endLine();
      for (Plugin plugin : editor.plugins()) {
        plugin.lineEnding(editor);
      }
      leave(ending);
      String text = withText ? buffer.toString() : "";
      ReadResult result =
          ending.with(withText && editor.isSecret() ? MaskedTexts.mark(text) : text);
      for (Plugin plugin : editor.plugins()) {
        try {
          plugin.lineFinished(editor, result);
        } catch (Exception | StackOverflowError | LinkageError e) {
          editor.activePlugins().failed(plugin, e);
        }
      }
      return result;
    } finally {
      editor.forgetLine();
      if (outer != null) {
        handBack(outer);
      }
    }
  }

  /** The outer line gets its mode back, unless that was switched between emacs and vi meanwhile. */
  private void handBack(LineCycle to) {
    to.dispatcher.carryFrom(dispatcher);
    editor.activePlugins().detachAll();
    if (editor.mode() != EditingMode.EMACS) {
      editor.setMode(outerMode == EditingMode.EMACS ? EditingMode.VI_INSERT : outerMode);
    }
  }

  private void leave(Ending ending) {
    boolean accepted = ending == Ending.ACCEPTED;
    PromptOptions request = editor.prompt();
    boolean empty = accepted && editor.buffer().length() == 0;
    if (plain != null) {
      plain.finish();
    } else if ((request != null && request.isErasedWhenDone())
        || (empty && editor.options().has(Extra.ERASE_EMPTY_LINE))) {
      editor.screen().endFlash();
      display.erase();
    } else {
      // Readline leaves the cursor after the prompt at end of input, unless paste mode is on.
      boolean pasteMode = editor.settings().isOn(CoreVariable.ENABLE_BRACKETED_PASTE);
      boolean stays = ending == Ending.END_OF_INPUT && !pasteMode && editor.buffer().length() == 0;
      editor.screen().finish(editor.echo(), !stays);
    }
    // No command's output follows the answer to a nested read.
    outputMarked =
        plain == null && outer == null && accepted && editor.options().has(Extra.PROMPT_MARKS);
    display.send(outputMarked ? "\033]133;C\007" : "");
    display.flush();
  }

  void drain() {
    if (plain != null) {
      plain.drain();
    } else {
      dispatcher.drain();
    }
  }

  private void runIfEditing(@Nullable Action action) {
    if (action != null && editor.isEditing()) {
      dispatcher.run(action);
    }
  }
}
