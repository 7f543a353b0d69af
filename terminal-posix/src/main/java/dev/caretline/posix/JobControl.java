package dev.caretline.posix;

import dev.caretline.process.ExitHook;
import dev.caretline.spi.SpecialKey;
import java.util.concurrent.locks.LockSupport;

/** This process as a shell's job: in the foreground or not, running or stopped. */
final class JobControl {
  private static final int GRACE_STEPS = 25;
  private static final long STEP_NANOS = 20_000_000;

  private final TtyChoice choice;

  JobControl(TtyChoice choice) {
    this.choice = choice;
  }

  /** Stops, as any job does that needs the terminal, until it is in the foreground or exiting. */
  void awaitForeground() {
    Tty tty = choice.tty();
    // "kill %1" continues a stopped job so that it can die. Stopping again at once would come
    // before the JVM has even begun to shut down.
    for (int step = 0; tty.isInBackground() && !ExitHook.isExiting(); step++) {
      if (step < GRACE_STEPS) {
        LockSupport.parkNanos(STEP_NANOS);
      } else if (!tty.stopForTerminal(step - GRACE_STEPS)) {
        return;
      }
    }
  }

  /** As {@link Tty#signalJob}. */
  void signal(SpecialKey key) {
    choice.tty().signalJob(key);
  }

  /** As {@link Tty#stop}. */
  void stop() {
    choice.tty().stop();
  }
}
