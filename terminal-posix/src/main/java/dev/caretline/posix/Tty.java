package dev.caretline.posix;

import dev.caretline.spi.SpecialKey;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The system's side of the terminal on standard input. {@link JnaTty} reaches it through the C
 * library and {@link SttyTty} with no native code; all else in this package is common to both.
 */
interface Tty {
  /** A time to wait that has no end. */
  long FOREVER = -1;

  /** The window's size as the driver has it, which may be zero. */
  record Window(int columns, int rows) {}

  /** One reader's way to sleep until there is input. */
  interface Waiter {
    /**
     * Waits for input and takes it, and may return early.
     *
     * @return the number of bytes, {@code Terminal.NOTHING} or {@code Terminal.END}
     */
    int read(byte[] into, int most, long millis) throws IOException;

    /** Ends the wait under way, or else the next one. */
    void wake();

    /** Ends all waiting. */
    void close();
  }

  /** Whether each change of modes starts a process. */
  boolean startsProcesses();

  /**
   * Sets raw mode, keeping what was typed ahead.
   *
   * @param known the user's modes, if they are not the ones in force
   * @return the user's modes
   */
  Termios enterRawMode(@Nullable Termios known) throws IOException;

  Termios modes() throws IOException;

  void restore(Termios userModes) throws IOException;

  Window window();

  /** The system has said that the window's size has changed. */
  default void windowChanged() {}

  Waiter newWaiter(InputQueue queue) throws IOException;

  /** Writes, but gives up if the terminal takes nothing for that long, as after Ctrl-S. */
  void write(byte[] bytes, long millis) throws IOException;

  /** Waits, if that can be known, until a write would not block. */
  default void awaitRoom(long millis) {}

  /** Frees a thread that is still stuck in {@link #write} after that long, if others need that. */
  default void abandonWrite(long millis) {}

  /** Whether the terminal, and so its modes, belong to another job for now. */
  boolean isInBackground();

  /** Stops the job as one that needs the terminal; false if that is of no more use. */
  boolean stopForTerminal(int attempt);

  /** Sends a key's signal to the whole job, or to this process if no terminal controls it. */
  void signalJob(SpecialKey key);

  /** Stops this process, and returns when it is continued. SIGTSTP must have no handler. */
  void stop();
}
