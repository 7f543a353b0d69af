package dev.caretline.posix;

import dev.caretline.process.InterruptHook;
import dev.caretline.spi.Terminal;
import java.io.IOException;

/** Sleeps in the caller's thread until there is input, or until a byte in a pipe wakes it. */
final class SelectWaiter implements Tty.Waiter, Runnable {
  private final Libc libc;
  private final InputQueue queue;
  private final int readEnd;
  private final int writeEnd;
  private final InterruptHook hook = new InterruptHook(this);

  // Guarded by this. The pipe holds one byte at most, so neither of its ends ever blocks.
  private boolean woken;
  private boolean waiting;
  private boolean closed;

  SelectWaiter(Libc libc, InputQueue queue) throws IOException {
    this.queue = queue;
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

  @Override
  public int read(byte[] into, int most, long millis) throws IOException {
    return await(millis) ? queue.take(into, most) : Terminal.NOTHING;
  }

  /** Tells whether standard input has input or has ended. */
  private boolean await(long millis) throws IOException {
    synchronized (this) {
      if (closed) {
        return false;
      }
      waiting = true;
    }
    long[] ready = Libc.setOf(readEnd);
    long input = 1L << Libc.STDIN;
    ready[0] |= input;
    int count;
    boolean wasWoken;
    try {
      hook.begin();
      count = libc.select(readEnd + 1, ready, null, millis);
      if (count < 0 && libc.errno() != Libc.EINTR) {
        throw libc.failure("cannot wait for the terminal");
      }
    } finally {
      hook.end();
      wasWoken = finishWaiting();
    }
    return count > 0 && (ready[0] & input) != 0 && !wasWoken;
  }

  /** Tells whether the wait was woken, in which case the input may be another's by now. */
  private synchronized boolean finishWaiting() {
    boolean wasWoken = woken;
    waiting = false;
    if (closed) {
      closePipe();
    } else if (woken) {
      woken = false;
      libc.read(readEnd, new byte[1]);
    }
    return wasWoken;
  }

  @Override
  public synchronized void wake() {
    if (!woken && !closed) {
      woken = libc.write(writeEnd, new byte[1]) == 1;
    }
  }

  /** The waiting thread was interrupted. */
  @Override
  public void run() {
    wake();
  }

  /** The pipe stays open until a thread that waits on it has returned. */
  @Override
  public synchronized void close() {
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
