package dev.caretline.history.store;

import dev.caretline.process.ExitHook;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs rounds of work one at a time, on the thread that asks or on one of its own, which ends when
 * there is nothing left to do. A round runs under no lock, and serves all who asked before it
 * began.
 */
final class Worker implements Runnable {
  static final long FOREVER = Long.MAX_VALUE;

  /** How long the end of the process waits for work that is under way. */
  private static final int AT_EXIT_MILLIS = 3000;

  private final Runnable round;
  private long asked;
  private long finished;
  private @Nullable Thread runner;
  private @Nullable ExitHook exitHook;
  private long delayMillis;

  Worker(Runnable round) {
    this.round = round;
  }

  /** Has a round run on this thread, unless another is at work, and gives its number. */
  long runHere() {
    long number;
    synchronized (this) {
      number = ask();
      if (runner != null) {
        return number;
      }
      runner = Thread.currentThread();
    }
    run();
    return number;
  }

  /** Has a round run on another thread, and gives its number. */
  synchronized long runElsewhere() {
    long number = ask();
    if (runner == null) {
      Thread thread = new Thread(null, this, "caretline-history", 0, false);
      thread.setDaemon(true);
      thread.start();
      runner = thread;
    }
    return number;
  }

  /** The same after a while, or as soon as someone else asks. */
  synchronized void runLater(long millis) {
    runElsewhere();
    delayMillis = millis;
  }

  /** Ends the while of {@link #runLater}. */
  synchronized void hurry() {
    delayMillis = 0;
    notifyAll();
  }

  /** Makes the end of the process wait a little for the rounds that have been asked for. */
  synchronized void finishBeforeExit() {
    if (runner != null) {
      if (exitHook == null) {
        exitHook = new ExitHook(() -> await(latest(), AT_EXIT_MILLIS));
      }
      exitHook.arm();
    }
  }

  synchronized boolean isCaller() {
    return Thread.currentThread().equals(runner);
  }

  /** Waits for a round, through any interrupt; false if time ran out, or the caller is in one. */
  synchronized boolean await(long number, long millis) {
    long start = System.nanoTime();
    boolean interrupted = false;
    for (long left = millis; finished < number && left > 0 && !isCaller(); ) {
      try {
        wait(left);
      } catch (InterruptedException e) {
        interrupted = true;
      }
      left = millis - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return finished >= number;
  }

  synchronized long latest() {
    return asked;
  }

  @Override
  public void run() {
    boolean more = true;
    try {
      while (more) {
        long number = begin();
        round.run();
        more = end(number);
      }
    } finally {
      if (more) {
        abandon();
      }
    }
  }

  private long ask() {
    hurry();
    return ++asked;
  }

  private synchronized long begin() {
    long start = System.nanoTime();
    try {
      for (long left = delayMillis; left > 0; ) {
        wait(left);
        left = delayMillis - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      }
    } catch (InterruptedException e) {
      // The work then starts at once.
    }
    delayMillis = 0;
    return asked;
  }

  /** Tells whether another round has been asked for. */
  private synchronized boolean end(long number) {
    finished = number;
    notifyAll();
    if (finished == asked) {
      runner = null;
      if (exitHook != null) {
        exitHook.disarm();
      }
    }
    return finished < asked;
  }

  /** After an {@code Error}, nobody must be left waiting. */
  private synchronized void abandon() {
    end(asked);
  }
}
