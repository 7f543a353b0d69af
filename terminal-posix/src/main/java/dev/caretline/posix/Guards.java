package dev.caretline.posix;

import dev.caretline.posix.RawMode.Hold;
import dev.caretline.process.ExitHook;
import java.util.List;

/**
 * The signal handlers that watch over raw mode. They are in place only during a read, so between
 * two reads the process's signals are all the application's.
 */
final class Guards {
  private final RawMode mode;
  private final Job job;
  private final Relay stop = new Stop();
  private final Relay continued = new Continued();
  private final Relay[] relays = {
    new Ending("INT"), new Ending("TERM"), new Ending("HUP"), new Resize(), stop, continued
  };

  Guards(RawMode mode, Job job) {
    this.mode = mode;
    this.job = job;
  }

  void install() {
    for (Relay relay : relays) {
      relay.install();
    }
    if (stop.wasIgnored()) {
      stop.remove();
    }
  }

  void remove() {
    for (Relay relay : relays) {
      relay.remove();
    }
  }

  /** The handler behind may halt the JVM, which runs no hook, so it gets the user's modes. */
  private final class Ending extends Relay {
    Ending(String name) {
      super(name);
    }

    @Override
    void onSignal() {
      List<Hold> paused = mode.pause(ExitHook.isExiting());
      try {
        passOn();
      } finally {
        mode.resume(paused, false);
      }
    }
  }

  private final class Resize extends Relay {
    Resize() {
      super("WINCH");
    }

    @Override
    void onSignal() {
      mode.resized();
      passOn();
    }
  }

  /** A stop from outside; the reader takes Ctrl-Z as a key. */
  private final class Stop extends Relay {
    Stop() {
      super("TSTP");
    }

    @Override
    void onSignal() {
      continued.remove();
      List<Hold> paused = mode.pause(false);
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
  private final class Continued extends Relay {
    Continued() {
      super("CONT");
    }

    @Override
    void onSignal() {
      // Waiting for the foreground takes another SIGCONT, which must not draw the line twice.
      remove();
      List<Hold> paused = mode.pause(false);
      passOn();
      job.awaitForeground();
      mode.installIfHeld(this);
      mode.resume(paused, true);
    }
  }
}
