package dev.caretline.posix;

import dev.caretline.process.ExitHook;
import java.util.concurrent.locks.LockSupport;

/** This process as a shell's job: in the foreground or not, running or stopped. */
final class Job {
  private static final int GRACE_STEPS = 25;
  private static final long STEP_NANOS = 20_000_000;

  private final Libc libc;

  Job(Libc libc) {
    this.libc = libc;
  }

  /** Whether the terminal, and so its modes, belong to another job for now. */
  boolean isInBackground() {
    int foreground = libc.tcgetpgrp(Libc.STDIN);
    return foreground > 0 && foreground != libc.getpgrp();
  }

  /** Stops, as any job does that needs the terminal, until it is in the foreground or exiting. */
  void awaitForeground() {
    // "kill %1" continues a stopped job so that it can die. Stopping again at once would come
    // before the JVM has even begun to shut down.
    for (int step = 0; isInBackground() && !ExitHook.isExiting(); step++) {
      if (step < GRACE_STEPS) {
        LockSupport.parkNanos(STEP_NANOS);
      } else if (libc.tcdrain(Libc.STDIN) == 0 || libc.errno() != Libc.EINTR) {
        // The driver stopped the job in that call, unless no shell is left to continue it.
        return;
      }
    }
  }

  /** Signals the whole job, or this process alone if the terminal does not control it. */
  void signal(int signal) {
    libc.kill(libc.tcgetpgrp(Libc.STDIN) > 0 ? 0 : libc.getpid(), signal);
  }

  /** Stops this process, and returns when it is continued. SIGTSTP must have no handler. */
  void stop() {
    libc.raise(libc.abi.sigtstp());
  }
}
