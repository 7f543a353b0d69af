package dev.caretline.agent.launch;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Watches what the program prints on the terminal. Between reads it remembers the end, which holds
 * the prompt. During a read it hands the output to the editor instead.
 */
public final class Transcript {
  /** How many of the last bytes are remembered, and so the longest prompt. */
  public static final int KEPT = 4096;

  /** Takes output while a line is being edited. */
  public interface Diversion {
    /** {@return false if the read is over, so that the bytes must be written as usual} */
    boolean take(byte[] bytes, int offset, int length);
  }

  private final byte[] recent = new byte[2 * KEPT];
  private int size;
  private volatile @Nullable Diversion diversion;

  void write(OutputStream original, byte[] bytes, int offset, int length) throws IOException {
    for (Diversion refused = null; ; ) {
      Diversion current;
      synchronized (this) {
        current = diversion;
        if (current == null || current == refused) {
          original.write(bytes, offset, length);
          remember(bytes, offset, length);
          return;
        }
      }
      // Outside the lock, since the editor has one of its own.
      if (current.take(bytes, offset, length)) {
        return;
      }
      refused = current;
    }
  }

  /** Notes bytes that are on the screen. */
  public synchronized void remember(byte[] bytes, int offset, int length) {
    int count = Math.min(length, KEPT);
    if (size + count > recent.length) {
      System.arraycopy(recent, size - KEPT, recent, 0, KEPT);
      size = KEPT;
    }
    System.arraycopy(bytes, offset + length - count, recent, size, count);
    size += count;
  }

  /** {@return the last bytes printed since the last line of input} */
  public synchronized byte[] recent() {
    return Arrays.copyOfRange(recent, Math.max(0, size - KEPT), size);
  }

  /** Whether those bytes end in an unfinished row. */
  synchronized boolean hasPrompt() {
    return size > 0 && recent[size - 1] != '\n';
  }

  /** Forgets what was printed, since the user's Enter has moved on from it. */
  public synchronized void forget() {
    size = 0;
  }

  /** Diverts output from now on, and returns and forgets what {@link #recent} had. */
  public synchronized byte[] divert(Diversion next) {
    byte[] printed = recent();
    forget();
    diversion = next;
    return printed;
  }

  /** Ends a diversion. */
  public void resume() {
    diversion = null;
  }
}
