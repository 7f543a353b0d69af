package dev.caretline.vi;

import dev.caretline.commands.Changing;
import dev.caretline.commands.Lines;
import dev.caretline.commands.SttyBindings;
import dev.caretline.display.View;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Plugin;
import dev.caretline.engine.Step;
import dev.caretline.input.Keymap;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.ReaderOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Vi mode. Each hook looks at the mode first, so that an emacs user loads no more of vi. */
public final class ViPlugin implements Plugin {
  private final ReaderOptions options;

  public ViPlugin(ReaderOptions options) {
    this.options = options;
  }

  @Override
  public List<Action> commands() {
    return Action.listOf(ViMoving.values(), ViChanging.values());
  }

  @Override
  public @Nullable Action command(String name) {
    return name.regionMatches(true, 0, "vi-", 0, 3) ? Plugin.super.command(name) : null;
  }

  @Override
  public Keymap bindDefaults(EditingMode mode, Keymap keymap) {
    return mode == EditingMode.EMACS ? keymap : ViKeys.of(mode, options);
  }

  @Override
  public Object keysDependOn() {
    return options.extrasWithKeys();
  }

  @Override
  public void lineStarted(Editor editor) {
    if (editor.mode() != EditingMode.EMACS) {
      editor.setMode(EditingMode.VI_INSERT);
      SttyBindings.refresh(editor, ViChanging.VI_UNIX_WORD_RUBOUT);
    }
  }

  @Override
  public @Nullable Step intercept(Editor editor, Action action, Invocation call) {
    if (editor.mode() != EditingMode.VI_COMMAND) {
      return null;
    }
    if (action.equals(Changing.ACCEPT_LINE)) {
      return ViModes.acceptOrOpenLine(editor);
    }
    if (action.equals(Changing.INSERT_NEWLINE) && !editor.isStandalone()) {
      return ViModes.openLine(editor);
    }
    if (Motions.isFetchInLines(editor, action)) {
      return ViMoving.VI_LAST_LINE.run(editor, call);
    }
    return ViMoving.takesOver(action) ? ViMoving.move(editor, action, call) : null;
  }

  /** As in Readline, an abort leaves the cursor alone, even after the last character. */
  @Override
  public void commandEnded(Editor editor, boolean aborted) {
    if (editor.mode() != EditingMode.EMACS) {
      editor.lineState().remove(Visual.class);
    }
    if (editor.mode() == EditingMode.VI_COMMAND && !aborted) {
      Lines.keepOnCharacter(editor);
    }
  }

  @Override
  public void lineEnding(Editor editor) {
    if (editor.mode() != EditingMode.EMACS) {
      ViModes.finishInsertion(editor);
    }
  }

  /** Visual mode's text stays selected while one of its commands waits for a character. */
  @Override
  public void decorate(Editor editor, View view) {
    boolean waits = editor.mode() != EditingMode.EMACS && editor.isWaiting();
    Visual visual = waits ? editor.lineState().find(Visual.class) : null;
    if (visual != null) {
      visual.showSelection(view);
    }
  }
}
