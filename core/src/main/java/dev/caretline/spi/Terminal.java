package dev.caretline.spi;

import dev.caretline.process.InterruptRelay;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A keyboard and a screen that speaks ANSI sequences.
 *
 * <p>One thread at a time reads and changes modes. While it waits in {@link #read}, other threads
 * may call {@link #write}, {@link #size}, {@link #wakeUp} and {@link #close}.
 */
public interface Terminal extends AutoCloseable {
  /** The timeout of a {@link #read} that waits as long as it takes. */
  long FOREVER = -1;

  /** From {@link #read}: the time ran out, or the wait was woken or interrupted. */
  int NOTHING = 0;

  /** From {@link #read}: input has ended, or the terminal has gone away or is closed. */
  int END = -1;

  /** From {@link #read}: the size may have changed. */
  int RESIZED = -2;

  /** From {@link #read}: the process was stopped from outside, and is back in raw mode. */
  int RESUMED = -3;

  /**
   * {@return the terminal's type, as in {@code TERM}} On type {@code dumb} the reader takes plain
   * lines and sends no escape sequence.
   */
  String type();

  /** {@return for reports, how this terminal is driven and why, or "" if there is only one way} */
  default String driver() {
    return "";
  }

  /** {@return the size now} */
  Size size();

  /** {@return the encoding of the bytes that {@link #read} gives, and of the user's files} */
  default Charset charset() {
    return StandardCharsets.UTF_8;
  }

  /**
   * {@return whether the person typing owns this process} Only then do the defaults that touch this
   * machine apply: the init file, file names, {@code ~} and the external editor.
   */
  default boolean isLocal() {
    return false;
  }

  /** {@return whether the input comes from a keyboard} A pipe or a file may hold a script. */
  default boolean isInteractive() {
    return true;
  }

  /**
   * {@return whether a password that is typed here will be hidden} It may show in an IDE's console,
   * under a build tool's daemon, and on a remote {@code dumb} terminal, which echoes by itself.
   */
  default boolean canHideInput() {
    return true;
  }

  /**
   * Looks up one of the user's environment variables, such as {@code HOME} or {@code NO_COLOR}.
   *
   * @param name the variable
   * @return its value, or null if it is not set
   */
  default @Nullable String environment(String name) {
    return isLocal() ? System.getenv(name) : null;
  }

  /**
   * Tells which character has a special meaning. The reader asks after each {@link #enterRawMode}.
   *
   * @param key the meaning
   * @return the character, or -1 if none has it
   */
  default int character(SpecialKey key) {
    return key.usual();
  }

  /**
   * {@return whether the user's own modes show what is typed} After {@code stty -echo} they do not,
   * and neither does the reader, which asks after each {@link #enterRawMode}.
   */
  default boolean echoes() {
    return true;
  }

  /**
   * {@return whether the terminal edits and echoes whole lines now} Between two reads it does,
   * unless the program or a child has changed its modes.
   */
  default boolean isCooked() {
    return true;
  }

  /**
   * Starts passing on each key at once, without echo. The keys that make signals arrive as
   * characters too. Input that is waiting is kept.
   *
   * @param setUp to write now, and again after the process was stopped from outside
   * @param cleanUp to write whenever raw mode ends, however that happens
   * @throws IOException if the terminal has gone away
   */
  void enterRawMode(String setUp, String cleanUp) throws IOException;

  /**
   * Says what to write before the clean-up text if the process exits or is stopped from outside in
   * the middle of this read. If the text is written and the read goes on, {@link #read} answers
   * {@link #RESUMED}.
   *
   * @param text takes the menu, the status line and the like off the screen as it now is
   */
  default void setParting(String text) {}

  /**
   * Writes the clean-up text and restores the user's own modes; does nothing outside raw mode.
   *
   * @throws IOException if the terminal has gone away
   */
  void leaveRawMode() throws IOException;

  /**
   * Waits for input in the caller's thread, and takes no more than was asked for. The reader asks
   * for one byte at a time outside a paste, so that must be cheap. An interrupt of the thread ends
   * the wait and leaves its flag set.
   *
   * @param into receives the bytes, from index 0
   * @param most how many bytes may be taken, at least 1
   * @param timeoutMillis how long to wait: 0 for not at all, or {@link #FOREVER}
   * @return the number of bytes, or {@link #NOTHING}, {@link #END}, {@link #RESIZED} or {@link
   *     #RESUMED}
   * @throws IOException if the terminal has gone away
   */
  int read(byte[] into, int most, long timeoutMillis) throws IOException;

  /**
   * {@return how many bytes are waiting to be read, or 0 if that is not known} It lets a long
   * unbracketed paste be read in bulk.
   */
  default int waiting() {
    return 0;
  }

  /**
   * {@return how many bytes can be {@linkplain #waiting waiting}} The last half of that many are
   * never read in bulk, since they may be keys typed ahead for a child process.
   */
  default int inputCapacity() {
    return 4096;
  }

  /**
   * Sends text and escape sequences to the screen at once. The reader ends rows with CR LF.
   *
   * @param text what to send
   * @throws IOException if the terminal has gone away
   */
  void write(String text) throws IOException;

  /** Makes the {@link #read} under way, or else the next one, return without waiting. */
  void wakeUp();

  /**
   * Does what the driver would have done for a key that makes a signal. The reader leaves raw mode
   * first. This returns if and when the process goes on: for {@link SpecialKey#SUSPEND}, once it is
   * in the foreground again.
   *
   * @param key {@link SpecialKey#INTERRUPT}, {@link SpecialKey#QUIT} or {@link SpecialKey#SUSPEND}
   */
  default void signal(SpecialKey key) {}

  /**
   * Has a handler take the signal of Ctrl-C, ahead of any given earlier. By default that is the
   * process's SIGINT on a {@linkplain #isLocal local} terminal, and nothing on another.
   *
   * @param handler may be run in any thread
   * @return what takes the handler away again; running it twice does no harm
   */
  default Runnable catchInterrupts(Runnable handler) {
    return isLocal() ? InterruptRelay.install(handler) : () -> {};
  }

  /** {@return the clock by which timeouts run, as {@link System#nanoTime}} */
  default long nanoTime() {
    return System.nanoTime();
  }

  /** Leaves raw mode, ends a {@link #read} under way and frees what this object holds. */
  @Override
  void close();
}
