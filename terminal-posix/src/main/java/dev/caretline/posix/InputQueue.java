package dev.caretline.posix;

import dev.caretline.spi.Terminal;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;

/**
 * Takes bytes from standard input, unbuffered, since what is not asked for may be meant for a child
 * process. The JDK's own stream does that at a fraction of the cost of a call through JNA.
 */
final class InputQueue {
  private static final FileInputStream STANDARD_INPUT = new FileInputStream(FileDescriptor.in);

  /** How many bytes the driver is known to hold, so that a paste costs one system call a byte. */
  private int waiting;

  /** How many of those may be an end-of-file key that Linux has stored as a zero, and that key. */
  private int cooked;

  private byte endOfFile;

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

  /** Whether at least one byte would be left after taking the next. */
  boolean hasSpare() {
    return waiting > 1 || count() > 1;
  }

  /** Notes that what is waiting was typed in the user's modes, with this end-of-file key. */
  void wasCooked(int endOfFileKey) {
    cooked = endOfFileKey < 0 ? 0 : count();
    endOfFile = (byte) endOfFileKey;
  }

  /** Returns the number of bytes, or {@link Terminal#END}. */
  int take(byte[] into, int most) {
    try {
      int count = STANDARD_INPUT.read(into, 0, most);
      waiting = count < 0 ? 0 : waiting - count;
      for (int i = 0; i < count && cooked > 0; i++, cooked--) {
        into[i] = into[i] == 0 ? endOfFile : into[i];
      }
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
