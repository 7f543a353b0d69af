package dev.caretline.posix;

import dev.caretline.process.ExitHook;
import dev.caretline.process.SignalRelay;
import dev.caretline.spi.SpecialKey;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Sends the signal for a key such as Ctrl-C, and waits for its effect. The JVM handles a signal in
 * another thread, and without the wait the application would run on meanwhile.
 */
final class KeySignal extends SignalRelay {
  /** An application's handler may itself be waiting for the read to return. */
  private static final long PATIENCE_MILLIS = 1000;

  private static final long STEP_MILLIS = 20;

  private final JobControl job;
  private final SpecialKey key;
  private final CountDownLatch handled = new CountDownLatch(1);
  private volatile boolean arrived;

  KeySignal(JobControl job, SpecialKey key) {
    super(nameOf(key));
    this.job = job;
    this.key = key;
  }

  /** The name of the key's signal, without its {@code SIG}. */
  static String nameOf(SpecialKey key) {
    return switch (key) {
      case INTERRUPT -> "INT";
      case SUSPEND -> "TSTP";
      case QUIT -> "QUIT";
      default -> throw new IllegalArgumentException(key + " makes no signal");
    };
  }

  void send(PosixTerminal terminal) {
    try {
      if (!install() || wasIgnored()) {
        // The JVM keeps SIGQUIT to itself, and gives no sign when it has printed its threads.
        remove();
        job.signal(key);
        Thread.sleep(wasIgnored() ? 0 : 10 * STEP_MILLIS);
      } else if (key == SpecialKey.SUSPEND && wasDefault()) {
        // A signal to the job could stop this thread too late: after it has set raw mode again.
        whileIgnored(() -> job.signal(key));
        remove();
        job.stop();
      } else {
        job.signal(key);
        awaitHandler(terminal);
      }
      job.awaitForeground();
      // A shutdown hook that waits for this thread closes the reader or interrupts it.
      while (ExitHook.isExiting() && !terminal.isReleased()) {
        Thread.sleep(STEP_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      remove();
    }
  }

  private void awaitHandler(PosixTerminal terminal) throws InterruptedException {
    // On a busy machine the handler's thread can be slow to start, which is not held against it.
    for (long left = 10 * PATIENCE_MILLIS; left > 0; left -= STEP_MILLIS) {
      if (handled.await(STEP_MILLIS, TimeUnit.MILLISECONDS) || terminal.isReleased()) {
        return;
      }
      left = arrived ? Math.min(left, PATIENCE_MILLIS) : left;
    }
  }

  @Override
  protected void onSignal() {
    arrived = true;
    try {
      passOn();
    } finally {
      handled.countDown();
    }
  }
}
