package dev.caretline.posix;

import dev.caretline.process.ExitHook;
import dev.caretline.spi.SpecialKey;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Sends the signal for a key such as Ctrl-C, and waits for its effect. The JVM handles a signal in
 * another thread, and without the wait the application would run on meanwhile.
 */
final class KeySignal extends Relay {
  /** An application's handler may itself be waiting for the read to return. */
  private static final long PATIENCE_MILLIS = 1000;

  private static final long STEP_MILLIS = 20;

  private final Job job;
  private final int number;
  private final boolean stops;
  private final CountDownLatch handled = new CountDownLatch(1);
  private volatile boolean arrived;

  private KeySignal(Job job, String name, int number) {
    super(name);
    this.job = job;
    this.number = number;
    stops = name.equals("TSTP");
  }

  static void send(SpecialKey key, Device device, PosixTerminal terminal) {
    Job job = device.job;
    switch (key) {
      case INTERRUPT -> new KeySignal(job, "INT", Libc.SIGINT).send(terminal);
      case SUSPEND -> new KeySignal(job, "TSTP", device.libc.abi.sigtstp()).send(terminal);
      case QUIT -> new KeySignal(job, "QUIT", Libc.SIGQUIT).send(terminal);
      default -> throw new IllegalArgumentException(key + " makes no signal");
    }
  }

  private void send(PosixTerminal terminal) {
    try {
      if (!install() || wasIgnored()) {
        // The JVM keeps SIGQUIT to itself, and gives no sign when it has printed its threads.
        remove();
        job.signal(number);
        Thread.sleep(wasIgnored() ? 0 : 10 * STEP_MILLIS);
      } else if (stops && wasDefault()) {
        // A signal to the job could stop this thread too late: after it has set raw mode again.
        whileIgnored(() -> job.signal(number));
        remove();
        job.stop();
      } else {
        job.signal(number);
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
  void onSignal() {
    arrived = true;
    try {
      passOn();
    } finally {
      handled.countDown();
    }
  }
}
