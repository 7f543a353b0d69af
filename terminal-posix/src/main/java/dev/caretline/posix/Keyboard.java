package dev.caretline.posix;

import dev.caretline.spi.Terminal;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;

/**
 * Takes bytes from standard input, unbuffered, since what is not asked for may be meant for a child
 * process. The JDK's own stream does that at a fraction of the cost of a call through JNA.
 */
final class Keyboard {
  private static final FileInputStream STANDARD_INPUT = new FileInputStream(FileDescriptor.in);

  /** How many bytes the driver is known to hold, so that a paste costs one system call a byte. */
  private int waiting;

  /** Whether {@link #take} is sure not to block. */
  boolean hasInput() {
    if (waiting <= 0) {
      try {
        waiting = STANDARD_INPUT.available();
      } catch (IOException hungUp) {
        return true;
      }
    }
    return waiting > 0;
  }

  /** How many bytes the driver holds now. */
  int count() {
    recount();
    return hasInput() ? Math.max(0, waiting) : 0;
  }

  /** Returns the number of bytes, or {@link Terminal#END}. */
  int take(byte[] into, int most) {
    try {
      int count = STANDARD_INPUT.read(into, 0, most);
      waiting = count < 0 ? 0 : waiting - count;
      return count < 0 ? Terminal.END : count;
    } catch (IOException hungUp) {
      return Terminal.END;
    }
  }

  /** Forgets the count, when others may have had the terminal. */
  void recount() {
    waiting = 0;
  }
}
