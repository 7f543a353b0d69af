package dev.caretline.posix;

import dev.caretline.posix.RawMode.Hold;
import dev.caretline.process.ExitHook;
import dev.caretline.process.SignalRelay;
import java.util.List;

/**
 * The signal handlers that watch over raw mode. They are in place only during a read, so between
 * two reads the process's signals are all the application's.
 */
final class SignalGuards {
  private final RawMode mode;
  private final JobControl job;
  private final SignalRelay stop = new Stop();
  private final SignalRelay continued = new Continued();
  private final SignalRelay[] relays = {
    new Ending("INT"), new Ending("TERM"), new Ending("HUP"), new Resize(), stop, continued
  };

  SignalGuards(RawMode mode, JobControl job) {
    this.mode = mode;
    this.job = job;
  }

  void install() {
    for (SignalRelay relay : relays) {
      relay.install();
    }
    if (stop.wasIgnored()) {
      stop.remove();
    }
  }

  void remove() {
    for (SignalRelay relay : relays) {
      relay.remove();
    }
  }

  /** The handler behind may halt the JVM, which runs no hook, so it gets the user's modes. */
  private final class Ending extends SignalRelay {
    Ending(String name) {
      super(name);
    }

    @Override
    protected void onSignal() {
      List<Hold> paused = mode.pause(ExitHook.isExiting(), true);
      try {
        passOn();
      } finally {
        mode.resume(paused, false);
      }
    }
  }

  private final class Resize extends SignalRelay {
    Resize() {
      super("WINCH");
    }

    @Override
    protected void onSignal() {
      mode.resized();
      passOn();
    }
  }

  /** A stop from outside; the reader takes Ctrl-Z as a key. */
  private final class Stop extends SignalRelay {
    Stop() {
      super("TSTP");
    }

    @Override
    protected void onSignal() {
      continued.remove();
      List<Hold> paused = mode.pause(false, true);
      remove();
      if (wasDefault()) {
        job.stop();
      } else {
        passOn();
      }
      job.awaitForeground();
      mode.installIfHeld(this);
      mode.installIfHeld(continued);
      mode.resume(paused, true);
    }
  }

  /** SIGSTOP cannot be seen coming, but the shell has had the terminal since. */
  private final class Continued extends SignalRelay {
    Continued() {
      super("CONT");
    }

    @Override
    protected void onSignal() {
      // Waiting for the foreground takes another SIGCONT, which must not draw the line twice.
      remove();
      List<Hold> paused = mode.pause(false, false);
      passOn();
      job.awaitForeground();
      mode.installIfHeld(this);
      mode.resume(paused, true);
    }
  }
}
