package dev.caretline.engine;

import dev.caretline.Command;
import dev.caretline.ReadResult;
import dev.caretline.display.Display;
import dev.caretline.display.Message;
import dev.caretline.display.Resizer;
import dev.caretline.input.Decoder;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.PromptOptions;
import dev.caretline.settings.Settings;
import dev.caretline.spi.Size;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An editor as its driver sees it. The driver calls {@link #begin}, pushes events, calls {@link
 * #draw} whenever input pauses and, once {@link #hasEnded}, calls {@link #finish}.
 */
public final class Engine implements Decoder.Receiver {
  private static final long FLASH_MILLIS = 100;

  private final Editor outermost;
  private final Display display;
  private final ByteFeed feed;
  private final TypeAhead typeAhead;
  private final @Nullable PlainReader plain;
  private final Function<Command, Action> adapter;
  private LineCycle line;
  private @Nullable Resizer resizer;

  /**
   * Drives an editor, whose keys go to {@code plain} if there is one. The adapter makes an action
   * of an application's command.
   */
  public Engine(Editor editor, @Nullable PlainReader plain, Function<Command, Action> adapter) {
    this.adapter = adapter;
    outermost = editor;
    this.plain = plain;
    display = editor.screen().display();
    line = new LineCycle(editor, plain);
    typeAhead = new TypeAhead(editor, line.dispatcher);
    feed = new ByteFeed(this, editor.host().charset());
  }

  /** The editor of the outermost read, which is the same for ever. */
  public Editor editor() {
    return outermost;
  }

  public void attach() {
    for (Plugin plugin : line.editor.plugins()) {
      plugin.attach(line.editor);
    }
  }

  /** Lets the plug-ins have the last word on bindings and settings. */
  public void configure() {
    for (Plugin plugin : line.editor.plugins()) {
      try {
        plugin.configure(line.editor);
      } catch (Exception | StackOverflowError | LinkageError e) {
        outermost.activePlugins().failed(plugin, e);
      }
    }
  }

  /** What puts the terminal in the modes that a read needs. */
  public String setUp() {
    return modes("\033[?2004h", "\033[?1h\033=");
  }

  /** What undoes {@link #setUp}, and a visible bell. */
  public String cleanUp() {
    boolean flashes = line.editor.settings().text(CoreVariable.BELL_STYLE).equals("visible");
    return modes("\033[?2004l", "\033[?1l\033>") + (flashes && plain == null ? "\033[?5l" : "");
  }

  /** Refuses a prompt that no read can have, before anything has changed. */
  public static void check(PromptOptions request) {
    ActivePlugins.check(request);
  }

  /** Starts a line. */
  public void begin(PromptOptions request, Size size) {
    display.resize(size);
    typeAhead.startLine();
    line.begin(request);
    line.start(firstCommand(request));
    drain();
  }

  /** Whether the caller is a command or a completer, and so may {@link #nest} a read. */
  public boolean canNest() {
    return line.dispatcher.isInCommand() && !line.editor.screen().isDrawing();
  }

  /**
   * Starts a line below the present one, which goes on once that has been finished. If this throws,
   * the present line is still the present one.
   */
  public void nest(PromptOptions request, boolean isShowing) {
    LineCycle outer = line;
    outer.editor.checkNesting();
    boolean started = false;
    try {
      if (isShowing) {
        outer.editor.screen().leave();
      }
      push(request, null);
      drain();
      feed.feedRest();
      started = true;
    } finally {
      if (!started && !line.equals(outer)) {
        finish(false);
      }
    }
  }

  /** The prompt of the question that a command has asked, if one is open. */
  public @Nullable PromptOptions question() {
    return line.asker == null ? null : line.editor.prompt();
  }

  /** Takes input. What comes after the end of the line waits for the next. */
  public void feed(byte[] bytes, int offset, int length) {
    feed.feed(bytes, offset, length);
  }

  boolean isInMouseReport() {
    return line.dispatcher.isInMouseReport();
  }

  boolean takeText(String text) {
    return !isAsking() && !typeAhead.isDropping() && line.dispatcher.takeText(text);
  }

  @Override
  public void receive(int key) {
    if (resizer != null && resizer.isAsking()) {
      resizer.hold(key);
    } else {
      typeAhead.add(key);
    }
    drain();
  }

  /** Notes that all the input so far has been fed. This may end the line. */
  public void inputPaused() {
    if (line.editor.isEditing() && !isAsking() && line.dispatcher.inputPaused()) {
      drain();
    }
  }

  /** Whether input may be read ahead, since no key in it can end the line. */
  public boolean readsInBulk() {
    return line.editor.waiting() != null && line.editor.waiting().readsInBulk();
  }

  /** How long after the latest input to call {@link #expire}; negative for never. */
  public long timeoutMillis() {
    if (isAsking()) {
      return Resizer.PATIENCE_MILLIS;
    }
    if (typeAhead.waitsForPause()) {
      return TypeAhead.PAUSE_MILLIS;
    }
    return line.editor.screen().isFlashing() ? FLASH_MILLIS : line.dispatcher.timeoutMillis();
  }

  public void expire() {
    if (resizer != null && resizer.isAsking()) {
      resizer.giveUp();
    } else if (typeAhead.waitsForPause()) {
      typeAhead.paused();
    } else if (line.editor.screen().isFlashing()) {
      line.editor.screen().endFlash();
    } else if (line.editor.isEditing()) {
      line.dispatcher.expire();
    }
    drain();
  }

  public void resize(Size size) {
    Size old = display.size();
    boolean same = size.columns() == old.columns() && size.rows() == old.rows();
    if (same || plain != null || !display.isShowing()) {
      display.resize(size);
    } else {
      resizer =
          resizer == null ? new Resizer(display, line.editor.input(), line.editor.host()) : resizer;
      resizer.resize(size);
    }
  }

  /** Leaves the line where it is, for another reader to go on below it. */
  public void leaveScreen() {
    line.editor.screen().leave();
    display.flush();
  }

  /** Starts afresh on a screen that others have used while the process was stopped. */
  public void resume(Size size) {
    display.forget();
    display.resize(size);
  }

  /** Ends the line from outside, with any question that is open. */
  public void end(Ending why) {
    if (why == Ending.END_OF_INPUT) {
      feed.endInput();
    }
    if (why == Ending.END_OF_INPUT && plain != null) {
      plain.endInput();
    }
    dropQuestions();
    line.editor.end(why, "");
  }

  /** Ends the open question alone, whose own time has run out. */
  public void timeQuestionOut() {
    line.editor.end(Ending.TIMED_OUT, "");
    drain();
  }

  /** Ends the line as end of input, even if a plain one has been begun. */
  public void abandon() {
    dropQuestions();
    line.editor.endInput();
  }

  public boolean hasEnded() {
    return line.editor.prompt() != null && line.editor.ending() != null;
  }

  public boolean isAccepted() {
    return line.editor.ending() == Ending.ACCEPTED;
  }

  private boolean isAsking() {
    return resizer != null && resizer.isAsking();
  }

  /** Has the next draw ask all the application's functions again. */
  public void refresh() {
    line.editor.screen().forgetAnswers();
  }

  /** Forgets the keys that have come since the last read, as a terminal does at Ctrl-C. */
  public void dropTypeAhead() {
    typeAhead.clear();
  }

  public void draw() {
    if (line.editor.isEditing() && plain == null && !isAsking()) {
      line.editor.screen().draw();
    } else {
      display.flush();
    }
  }

  /** Whether {@link #print} would only print: no key is held back, and no draw is under way. */
  public boolean canPrint() {
    return !isAsking() && !line.editor.screen().isDrawing() && !outermost.screen().isDrawing();
  }

  /** Prints above the line, which the next {@link #draw} or {@link #repaint} puts back. */
  public void print(Message message) {
    if (resizer != null && resizer.isAsking()) {
      resizer.giveUp();
      drain();
    }
    line.editor.screen().print(message);
  }

  /** Puts back the line as it was last drawn, which runs none of the application's code. */
  public void repaint() {
    if (line.editor.isEditing() && !isAsking()) {
      line.editor.screen().repaint();
    } else {
      display.flush();
    }
  }

  /**
   * Whether a command from outside can {@link #runCommand} now without splitting a key or a paste.
   */
  public boolean isBetweenKeys() {
    return line.outer == null
        && line.editor.isEditing()
        && !isAsking()
        && line.dispatcher.isBetweenKeys();
  }

  /** Runs a command that no key asked for. */
  public void runCommand(Command command) {
    line.dispatcher.runFromOutside(adapter.apply(command));
    drain();
  }

  /** Runs a plugin's posted task, and any keys that it pushes. */
  public void run(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException e) {
      line.editor.report("a background task failed: " + e, e);
    }
    line.dispatcher.posted();
    drain();
  }

  /** The line, for a caller that wants no {@code String} made of it. */
  public char[] characters() {
    char[] characters = new char[line.editor.buffer().length()];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = line.editor.buffer().charAt(i);
    }
    return characters;
  }

  /**
   * Draws the line for the last time and clears it.
   *
   * @param withText false to leave the text out of the result
   */
  public ReadResult finish(boolean withText) {
    dropQuestions();
    return finishInnermost(withText);
  }

  public void report(String message, @Nullable Throwable cause) {
    outermost.report(message, cause);
  }

  public void close() {
    outermost.activePlugins().detachAll();
  }

  private ReadResult finishInnermost(boolean withText) {
    if (resizer != null && resizer.isAsking()) {
      resizer.giveUp();
    }
    try {
      return line.finish(withText);
    } finally {
      line = line.outer == null ? line : line.outer;
    }
  }

  private void push(PromptOptions request, Step.@Nullable AwaitLine asker) {
    line = new LineCycle(line, asker);
    line.begin(request.standalone());
    line.start(firstCommand(request));
  }

  private @Nullable Action firstCommand(PromptOptions request) {
    return request.onStart() == null ? null : adapter.apply(request.onStart());
  }

  private void dropQuestions() {
    while (line.asker != null) {
      finishInnermost(false);
    }
  }

  /** Takes the keys that wait, into and out of the questions that commands ask. */
  public void drain() {
    while (true) {
      line.drain();
      Step.AwaitLine asker = line.asker;
      if (line.editor.isEditing() && line.editor.waiting() instanceof Step.AwaitLine next) {
        line.editor.screen().leave();
        push(next.prompt(), next);
      } else if (asker != null && !line.editor.isEditing()) {
        ReadResult answer = finishInnermost(true);
        line.dispatcher.answer(asker, answer);
      } else {
        return;
      }
    }
  }

  private String modes(String paste, String keypad) {
    Settings settings = line.editor.settings();
    if (plain != null) {
      return "";
    }
    return (settings.isOn(CoreVariable.ENABLE_BRACKETED_PASTE) ? paste : "")
        + (settings.isOn(CoreVariable.ENABLE_KEYPAD) ? keypad : "");
  }
}
