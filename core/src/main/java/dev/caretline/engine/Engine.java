package dev.caretline.engine;

import dev.caretline.Limit;
import dev.caretline.ReadResult;
import dev.caretline.buffer.Buffer;
import dev.caretline.buffer.UndoLog;
import dev.caretline.display.Display;
import dev.caretline.display.Resizer;
import dev.caretline.input.Decoder;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.Extra;
import dev.caretline.settings.LimitExceeded;
import dev.caretline.settings.PromptOptions;
import dev.caretline.settings.Settings;
import dev.caretline.spi.Size;
import dev.caretline.text.MaskedTexts;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An editor as its driver sees it. The driver calls {@link #begin}, pushes events, calls {@link
 * #draw} whenever input pauses and, once {@link #hasEnded}, calls {@link #finish}.
 */
public final class Engine implements Decoder.Receiver {
  private static final long FLASH_MILLIS = 100;

  /** A paste's text goes to it in runs, short enough that a new JVM soon compiles their loop. */
  private static final int LONGEST_RUN = 128;

  private final Editor editor;
  private final Display display;
  private final Decoder decoder;
  private final Dispatcher dispatcher;
  private final @Nullable PlainReader plain;
  private final int mostBacklog;
  private @Nullable Resizer resizer;
  private boolean backlogRefused;
  private boolean outputMarked;

  /** Drives an editor, whose keys go to {@code plain} if there is one. */
  public Engine(Editor editor, @Nullable PlainReader plain) {
    this.editor = editor;
    display = editor.screen().display();
    dispatcher = new Dispatcher(editor);
    this.plain = plain;
    mostBacklog = editor.options().limit(Limit.PASTE);
    decoder = new Decoder(editor.host().charset(), this);
  }

  public Editor editor() {
    return editor;
  }

  public void attach() {
    for (Plugin plugin : editor.plugins()) {
      plugin.attach(editor);
    }
  }

  /** Lets the plug-ins have the last word on bindings and settings. */
  public void configure() {
    for (Plugin plugin : editor.plugins()) {
      try {
        plugin.configure(editor);
      } catch (RuntimeException e) {
        failed(plugin, e);
      }
    }
  }

  /** What puts the terminal in the modes that a read needs. */
  public String setUp() {
    return modes("\033[?2004h", "\033[?1h\033=");
  }

  /** What undoes {@link #setUp}, and a visible bell. */
  public String cleanUp() {
    boolean flashes = editor.settings().text(CoreVariable.BELL_STYLE).equals("visible");
    return modes("\033[?2004l", "\033[?1l\033>") + (flashes && plain == null ? "\033[?5l" : "");
  }

  /** Starts a line, with a command to run before its first key if there is one. */
  public void begin(PromptOptions request, Size size, @Nullable Action first) {
    editor.beginLine(request);
    display.resize(size);
    if (plain != null) {
      plain.begin(editor.screen().evaluate(request.prompt()));
    } else {
      editor.buffer().load(request.initialText(), new UndoLog());
      display.send(outputMarked ? "\033]133;D\007" : "");
    }
    for (Plugin plugin : editor.plugins()) {
      try {
        plugin.lineStarted(editor);
      } catch (RuntimeException e) {
        failed(plugin, e);
      }
    }
    if (plain == null && first != null) {
      dispatcher.run(first);
    }
    dispatcher.startLine();
    backlogRefused = false;
    drain();
  }

  /** Takes input. What comes after the end of the line waits for the next. */
  public void feed(byte[] bytes, int offset, int length) {
    int end = offset + length;
    for (int at = offset; at < end; ) {
      int run = readsInBulk() ? decoder.printable(bytes, at, Math.min(end, at + LONGEST_RUN)) : 0;
      if (run > 1 && takeText(new String(bytes, at, run, StandardCharsets.US_ASCII))) {
        at += run;
      } else {
        for (int stop = at + Math.max(1, run); at < stop; at++) {
          decoder.decode(bytes[at]);
        }
      }
    }
  }

  private boolean takeText(String text) {
    return !isAsking() && !backlogRefused && dispatcher.takeText(text);
  }

  @Override
  public void receive(int key) {
    if (resizer != null && resizer.isAsking()) {
      resizer.hold(key);
    } else if (!backlogRefused && editor.input().backlog() < mostBacklog) {
      editor.input().type(key);
    } else if (!backlogRefused) {
      backlogRefused = true;
      editor.report(LimitExceeded.message("input between reads", Limit.PASTE, mostBacklog), null);
    }
    drain();
  }

  /** Whether input may be read ahead, since no key in it can end the line. */
  public boolean readsInBulk() {
    return editor.waiting() != null && editor.waiting().readsInBulk();
  }

  /** How long after the latest input to call {@link #expire}; negative for never. */
  public long timeoutMillis() {
    if (isAsking()) {
      return Resizer.PATIENCE_MILLIS;
    }
    return editor.screen().isFlashing() ? FLASH_MILLIS : dispatcher.timeoutMillis();
  }

  public void expire() {
    if (resizer != null && resizer.isAsking()) {
      resizer.giveUp();
    } else if (editor.screen().isFlashing()) {
      editor.screen().endFlash();
    } else if (editor.isEditing()) {
      dispatcher.expire();
    }
    drain();
  }

  public void resize(Size size) {
    Size old = display.size();
    boolean same = size.columns() == old.columns() && size.rows() == old.rows();
    if (same || plain != null || display.rewrap() == null) {
      display.resize(size);
    } else {
      resizer = resizer == null ? new Resizer(display, editor.input(), editor.host()) : resizer;
      resizer.resize(size);
    }
  }

  /** Starts afresh on a screen that others have used while the process was stopped. */
  public void resume(Size size) {
    display.forget();
    display.resize(size);
  }

  /** Ends the line from outside. */
  public void end(Ending why) {
    if (why == Ending.END_OF_INPUT) {
      decoder.end();
    }
    if (why == Ending.END_OF_INPUT && plain != null) {
      plain.endInput();
    }
    editor.end(why, "");
  }

  /** Ends the line as end of input, even if a plain one has been begun. */
  public void abandon() {
    editor.endInput();
  }

  public boolean hasEnded() {
    return editor.prompt() != null && editor.ending() != null;
  }

  public boolean isAccepted() {
    return editor.ending() == Ending.ACCEPTED;
  }

  private boolean isAsking() {
    return resizer != null && resizer.isAsking();
  }

  public void draw() {
    if (editor.isEditing() && plain == null && !isAsking()) {
      editor.screen().draw();
    } else {
      display.flush();
    }
  }

  /** Prints a message above the line, which the next {@link #draw} puts back. */
  public void print(String message) {
    if (resizer != null && resizer.isAsking()) {
      resizer.giveUp();
      drain();
    }
    editor.screen().print(message);
  }

  /** Runs a plugin's posted task, and any keys that it pushes. */
  public void run(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException e) {
      editor.report("a background task failed: " + e, e);
    }
    dispatcher.posted();
    drain();
  }

  /** The line, for a caller that wants no {@code String} made of it. */
  public char[] characters() {
    char[] characters = new char[editor.buffer().length()];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = editor.buffer().charAt(i);
    }
    return characters;
  }

  /**
   * Draws the line for the last time and clears it.
   *
   * @param withText false to leave the text out of the result
   */
  public ReadResult finish(boolean withText) {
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
        } catch (RuntimeException e) {
          failed(plugin, e);
        }
      }
      return result;
    } finally {
      editor.forgetLine();
    }
  }

  public void report(String message, Throwable cause) {
    editor.report(message, cause);
  }

  public void close() {
    for (Plugin plugin : editor.registry().plugins()) {
      try {
        plugin.detach(editor);
      } catch (RuntimeException e) {
        failed(plugin, e);
      }
    }
  }

  private void leave(Ending ending) {
    if (resizer != null && resizer.isAsking()) {
      resizer.giveUp();
    }
    boolean accepted = ending == Ending.ACCEPTED;
    if (plain != null) {
      plain.finish();
    } else if (accepted
        && editor.options().has(Extra.ERASE_EMPTY_LINE)
        && editor.buffer().length() == 0) {
      editor.screen().endFlash();
      display.erase();
    } else {
      // Readline leaves the cursor after the prompt at end of input, unless paste mode is on.
      boolean pasteMode = editor.settings().isOn(CoreVariable.ENABLE_BRACKETED_PASTE);
      boolean stays = ending == Ending.END_OF_INPUT && !pasteMode && editor.buffer().length() == 0;
      editor.screen().leave(editor.echo(), !stays);
    }
    outputMarked = plain == null && accepted && editor.options().has(Extra.PROMPT_MARKS);
    display.send(outputMarked ? "\033]133;C\007" : "");
    display.flush();
  }

  private void drain() {
    if (plain != null) {
      plain.drain();
    } else {
      dispatcher.drain();
    }
  }

  private String modes(String paste, String keypad) {
    Settings settings = editor.settings();
    if (plain != null) {
      return "";
    }
    return (settings.isOn(CoreVariable.ENABLE_BRACKETED_PASTE) ? paste : "")
        + (settings.isOn(CoreVariable.ENABLE_KEYPAD) ? keypad : "");
  }

  private void failed(Plugin plugin, RuntimeException cause) {
    editor.report(plugin.kind().getSimpleName() + " failed: " + cause, cause);
  }
}
