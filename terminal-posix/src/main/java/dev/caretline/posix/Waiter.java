package dev.caretline.posix;

import dev.caretline.process.InterruptHook;
import java.io.IOException;

/** Sleeps in the caller's thread until there is input, or until a byte in a pipe wakes it. */
final class Waiter implements Runnable {
  private final Libc libc;
  private final int readEnd;
  private final int writeEnd;
  private final InterruptHook hook = new InterruptHook(this);

  // Guarded by this. The pipe holds one byte at most, so neither of its ends ever blocks.
  private boolean woken;
  private boolean waiting;
  private boolean closed;

  Waiter(Libc libc) throws IOException {
    this.libc = libc;
    int[] ends = new int[2];
    if (libc.pipe(ends) != 0) {
      throw libc.failure("cannot make a pipe");
    }
    readEnd = ends[0];
    writeEnd = ends[1];
    libc.closeOnExec(readEnd);
    libc.closeOnExec(writeEnd);
  }

  /**
   * Waits, for ever if the time is negative, and may return early.
   *
   * @return whether standard input was watched and has input or has ended
   */
  boolean await(boolean watchInput, long millis) throws IOException {
    synchronized (this) {
      if (closed) {
        return false;
      }
      waiting = true;
    }
    long[] ready = Libc.setOf(readEnd);
    long input = watchInput ? 1L << Libc.STDIN : 0;
    ready[0] |= input;
    try {
      hook.begin();
      int count = libc.select(readEnd + 1, ready, null, millis);
      if (count < 0 && libc.errno() != Libc.EINTR) {
        throw libc.failure("cannot wait for the terminal");
      }
      return count > 0 && (ready[0] & input) != 0;
    } finally {
      hook.end();
      finishWaiting();
    }
  }

  private synchronized void finishWaiting() {
    waiting = false;
    if (closed) {
      closePipe();
    } else if (woken) {
      woken = false;
      libc.read(readEnd, new byte[1]);
    }
  }

  /** Ends the wait under way, or else the next one. */
  synchronized void wake() {
    if (!woken && !closed) {
      woken = libc.write(writeEnd, new byte[1]) == 1;
    }
  }

  /** The waiting thread was interrupted. */
  @Override
  public void run() {
    wake();
  }

  /** Ends all waiting. The pipe stays open until a thread that waits on it has returned. */
  synchronized void close() {
    if (waiting) {
      wake();
    } else if (!closed) {
      closePipe();
    }
    closed = true;
  }

  private void closePipe() {
    libc.close(readEnd);
    libc.close(writeEnd);
  }
}
