package dev.caretline.process;

import java.util.concurrent.TimeUnit;

/** Runs an action when a time has passed, in a daemon thread that ends soon after its last use. */
public final class Alarm implements Runnable {
  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long LONGEST_MILLIS = TimeUnit.DAYS.toMillis(365);

  private final Runnable action;

  // Guarded by this. While the alarm is not set, the time is that at which the thread ends.
  private long due;
  private boolean set;
  private boolean hasThread;

  /** Takes the action, which may still run just after {@link #cancel}. */
  public Alarm(Runnable action) {
    this.action = action;
  }

  /** Has the action run once, this much later. */
  public synchronized void set(long millis) {
    due = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(Math.min(millis, LONGEST_MILLIS));
    set = true;
    notifyAll();
    if (!hasThread) {
      Thread thread = new Thread(null, this, "caretline-alarm", 0, false);
      thread.setDaemon(true);
      thread.start();
      hasThread = true;
    }
  }

  /** Forgets the time that was set. */
  public synchronized void cancel() {
    set = false;
    due = System.nanoTime() + IDLE_NANOS;
    notifyAll();
  }

  @Override
  public void run() {
    while (awaitDue()) {
      action.run();
    }
  }

  private synchronized boolean awaitDue() {
    for (long left; (left = due - System.nanoTime()) > 0; ) {
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        // A read still depends on this thread to end it.
      }
    }
    hasThread = set;
    cancel();
    return hasThread;
  }
}
