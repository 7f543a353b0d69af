package dev.caretline.virtual;

import dev.caretline.spi.Size;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.Terminal;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A terminal in memory: a screen, a keyboard and a clock.
 *
 * <p>A test queues <em>steps</em>: {@link #type(String)}, {@link #press}, {@link #paste}, {@link
 * #pause}, {@link #resize}, {@link #then} and so on. Each happens once the reader has dealt with
 * the one before and waits for more. The {@code set} methods act at once.
 *
 * <p>The test may read in its own thread after queuing the steps. When they run out, a read with a
 * timeout times out, and one without throws an {@link AssertionError} that shows the screen. Or it
 * may {@link #start} the application on another thread and look with {@link #awaitScreen}.
 *
 * <p>Output that the emulator does not know is an {@code AssertionError}, thrown to the writer and
 * again by the next look at the screen.
 */
public final class VirtualTerminal implements Terminal {
  private final LineDriver driver;
  private final Script script;
  private final Map<String, String> environment = new ConcurrentHashMap<>();
  private final Map<SpecialKey, Integer> characters = new ConcurrentHashMap<>();
  private final List<SpecialKey> signals = new CopyOnWriteArrayList<>();
  private final Deque<InterruptHandler> interruptHandlers = new ConcurrentLinkedDeque<>();
  private volatile Consumer<SpecialKey> signalAction = key -> {};
  private volatile String type = "xterm-256color";
  private volatile boolean local;

  /** Makes a terminal of 80 columns and 24 rows. */
  public VirtualTerminal() {
    this(Size.DEFAULT.columns(), Size.DEFAULT.rows());
  }

  /**
   * Makes a terminal.
   *
   * @param columns the width
   * @param rows the height
   */
  public VirtualTerminal(int columns, int rows) {
    driver = new LineDriver(new Size(columns, rows));
    script = driver.script;
  }

  @Override
  public String type() {
    return type;
  }

  /**
   * Queues text, which arrives all at once. Control characters in it act as keys.
   *
   * @param text the text
   * @return this terminal
   */
  public VirtualTerminal type(String text) {
    return input(() -> text);
  }

  /**
   * Queues keys, a step for each word, as in {@code "M-b C-k hello Left F5 RET"}.
   *
   * <p>The names are {@code RET} or {@code Enter}, {@code TAB} or {@code Tab}, {@code SPC} or
   * {@code Space}, {@code ESC} or {@code Escape}, {@code DEL} or {@code Backspace}, {@code LFD},
   * {@code Up}, {@code Down}, {@code Left}, {@code Right}, {@code Home}, {@code End}, {@code
   * Insert}, {@code Delete}, {@code PageUp}, {@code PageDown} and {@code F1} to {@code F12}. A name
   * or a character may follow {@code C-}, {@code M-} and {@code S-}. Any other word is typed.
   *
   * @param keys words with spaces between them
   * @return this terminal
   * @throws IllegalArgumentException if a modifier stands before something that is no key
   */
  public VirtualTerminal press(String keys) {
    for (Key key : Key.allOf(keys)) {
      input(() -> key.sentIn(modes()));
    }
    return this;
  }

  /**
   * Queues a paste as xterm sends it: newlines as Enter, between markers if the program asked.
   *
   * @param text what is on the clipboard
   * @return this terminal
   */
  public VirtualTerminal paste(String text) {
    return input(() -> Key.pasted(text, modes()));
  }

  /**
   * Queues bytes, which need not be whole or valid characters.
   *
   * @param bytes the bytes
   * @return this terminal
   */
  public VirtualTerminal send(byte... bytes) {
    byte[] copy = bytes.clone();
    return step(() -> driver.receive(copy));
  }

  /**
   * Queues a time without input. Only the terminal's clock moves; nothing sleeps.
   *
   * @param time how long
   * @return this terminal
   */
  public VirtualTerminal pause(Duration time) {
    return step(script.pause(time));
  }

  /**
   * Queues a change of size.
   *
   * @param columns the new width
   * @param rows the new height
   * @return this terminal
   */
  public VirtualTerminal resize(int columns, int rows) {
    Size size = new Size(columns, rows);
    return step(() -> driver.resize(size));
  }

  /**
   * Queues a stop of the process from outside, and its return to the foreground.
   *
   * @param meanwhile what the shell prints in between
   * @return this terminal
   */
  public VirtualTerminal stopAndResume(String meanwhile) {
    return step(() -> driver.stopAndResume(meanwhile));
  }

  /**
   * Queues the end of input, as when the connection is lost.
   *
   * @return this terminal
   */
  public VirtualTerminal endInput() {
    return step(script::end);
  }

  /**
   * Queues a look at the screen in the middle of an edit.
   *
   * @param action runs in the reader's thread; what it throws comes out of the read
   * @return this terminal
   */
  public VirtualTerminal then(Consumer<Screen> action) {
    return step(() -> action.accept(screen()));
  }

  /**
   * Runs an application on a new daemon thread.
   *
   * @param application reads from this terminal
   * @param <T> the type of its result
   * @return its result; what it throws also fails the next look at the screen
   */
  public <T> Future<T> start(Callable<T> application) {
    return script.start(application);
  }

  /** {@return the screen as it is now} */
  public Screen screen() {
    script.rethrow();
    return driver.screen();
  }

  /**
   * Waits until the thread that reads has taken every step and wants more, or has ended.
   *
   * @return the screen then
   * @throws AssertionError if that takes longer than the {@linkplain #setPatience patience}
   */
  public Screen awaitScreen() {
    if (!script.awaitRest()) {
      throw new AssertionError("nothing waits for a key. The screen is " + screen());
    }
    return screen();
  }

  /** {@return a stream to the screen, to stand in for {@code System.out}} */
  public PrintStream out() {
    Charset charset = charset();
    return new PrintStream(new TextSink(charset, text -> driver.write(text, true)), true, charset);
  }

  /** {@return the modes that are on; none when the terminal is as the user left it} */
  public Set<Mode> modes() {
    return driver.modes();
  }

  /** {@return everything that was written, escape sequences included} */
  public String output() {
    return driver.output();
  }

  /** {@return the length of the {@link #output} in bytes} */
  public long bytesWritten() {
    return driver.bytesWritten();
  }

  /**
   * Presses Ctrl-C at once, as if between two reads. The handler of the newest open {@code
   * onInterrupt} scope runs in the caller's thread; with none, the {@linkplain #setSignalAction
   * signal action} does.
   *
   * @return this terminal
   */
  public VirtualTerminal interrupt() {
    signal(SpecialKey.INTERRUPT);
    return this;
  }

  /** {@return the signals that keys have raised, oldest first} */
  public List<SpecialKey> signals() {
    return List.copyOf(signals);
  }

  /**
   * Sets what happens on a signal, such as what the user does while the process is suspended.
   *
   * @param action runs in the reader's thread
   * @return this terminal
   */
  public VirtualTerminal setSignalAction(Consumer<SpecialKey> action) {
    signalAction = action;
    return this;
  }

  /**
   * Changes the size at once, where {@link #resize} waits its turn.
   *
   * @param columns the new width
   * @param rows the new height
   * @return this terminal
   */
  public VirtualTerminal setSize(int columns, int rows) {
    driver.resize(new Size(columns, rows));
    return this;
  }

  /**
   * Sets what a change of width does to the text.
   *
   * @param reflowing true, the default, to wrap it anew; false to cut rows off, as xterm does
   * @return this terminal
   */
  public VirtualTerminal setReflowing(boolean reflowing) {
    driver.reflowing = reflowing;
    return this;
  }

  /**
   * Sets how wide the screen shows each grapheme cluster, on which real terminals disagree.
   *
   * @param widths gives the columns of a cluster; what has none joins the cell before it
   * @return this terminal
   */
  public VirtualTerminal setClusterWidths(ToIntFunction<String> widths) {
    driver.setWidths(widths);
    return this;
  }

  /**
   * Sets the {@linkplain #type() type}, at first {@code xterm-256color}.
   *
   * @param type as in {@code TERM}
   * @return this terminal
   */
  public VirtualTerminal setType(String type) {
    this.type = type;
    return this;
  }

  /**
   * Sets the encoding, at first UTF-8. A character that it lacks becomes {@code ?}.
   *
   * @param charset the encoding of keyboard and screen
   * @return this terminal
   */
  public VirtualTerminal setCharset(Charset charset) {
    driver.charset = charset;
    return this;
  }

  /**
   * Sets an environment variable. There are none at first: the process's own are never seen.
   *
   * @param name the variable
   * @param value its value
   * @return this terminal
   */
  public VirtualTerminal setEnvironment(String name, String value) {
    environment.put(name, value);
    return this;
  }

  /**
   * Sets whether the terminal {@linkplain #isLocal counts as the process's own}.
   *
   * @param local false at first, which keeps the machine's files out of a test
   * @return this terminal
   */
  public VirtualTerminal setLocal(boolean local) {
    this.local = local;
    return this;
  }

  /**
   * Gives a special meaning to another character, as {@code stty} does.
   *
   * @param key the meaning
   * @param character the character, or -1 for none
   * @return this terminal
   */
  public VirtualTerminal setCharacter(SpecialKey key, int character) {
    characters.put(key, character);
    return this;
  }

  /**
   * Sets how long, in real time, one thread waits for another before the test fails.
   *
   * @param patience 30 seconds at first
   * @return this terminal
   */
  public VirtualTerminal setPatience(Duration patience) {
    script.setPatience(patience);
    return this;
  }

  @Override
  public Size size() {
    return driver.size();
  }

  @Override
  public Charset charset() {
    return driver.charset;
  }

  @Override
  public boolean isLocal() {
    return local;
  }

  @Override
  public @Nullable String environment(String name) {
    return environment.get(name);
  }

  @Override
  public int character(SpecialKey key) {
    return characters.getOrDefault(key, key.usual());
  }

  @Override
  public void enterRawMode(String setUp, String cleanUp) {
    driver.enterRawMode(setUp, cleanUp);
  }

  @Override
  public void setParting(String text) {
    driver.setParting(text);
  }

  @Override
  public void leaveRawMode() {
    driver.leaveRawMode();
  }

  @Override
  public int read(byte[] into, int most, long timeoutMillis) {
    return script.read(into, most, timeoutMillis);
  }

  @Override
  public void write(String text) {
    driver.write(text);
  }

  @Override
  public void wakeUp() {
    script.announce(NOTHING);
  }

  @Override
  public void signal(SpecialKey key) {
    signals.add(key);
    InterruptHandler newest = key == SpecialKey.INTERRUPT ? interruptHandlers.peekLast() : null;
    if (newest == null) {
      signalAction.accept(key);
    } else {
      newest.action.run();
    }
  }

  @Override
  public Runnable catchInterrupts(Runnable handler) {
    InterruptHandler entry = new InterruptHandler(handler);
    interruptHandlers.add(entry);
    return () -> interruptHandlers.remove(entry);
  }

  @Override
  public long nanoTime() {
    return script.now();
  }

  @Override
  public void close() {
    leaveRawMode();
    script.close();
  }

  private VirtualTerminal input(Supplier<String> text) {
    return step(() -> driver.receive(text.get().getBytes(charset())));
  }

  private VirtualTerminal step(Runnable step) {
    script.add(step);
    return this;
  }

  /** Has an identity of its own, since two scopes may be given one handler. */
  private static final class InterruptHandler {
    final Runnable action;

    InterruptHandler(Runnable action) {
      this.action = action;
    }
  }
}
