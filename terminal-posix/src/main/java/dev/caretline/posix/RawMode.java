package dev.caretline.posix;

import dev.caretline.process.ExitHook;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The terminal's modes, which the process has once however many readers it has. They are raw while
 * any {@link Hold} is active, and the user's own otherwise.
 */
final class RawMode implements Runnable {
  /** How long a dying process waits for a terminal that takes no output. */
  private static final long LAST_WORDS_MILLIS = 500;

  /** One reader's stay in raw mode. */
  static final class Hold {
    final PosixTerminal terminal;
    private final String setUp;
    private final String cleanUp;

    /** False while the process is stopped or exiting, or runs a handler that may end it. */
    volatile boolean active;

    /** The user's modes, as last found. */
    volatile @Nullable Termios userModes;

    /** Whether a shutdown hook is reading. */
    private boolean outlivesExit;

    Hold(PosixTerminal terminal, String setUp, String cleanUp) {
      this.terminal = terminal;
      this.setUp = setUp;
      this.cleanUp = cleanUp;
    }
  }

  private final Libc libc;
  private final Job job;
  private final Output output;
  private final Guards guards;
  private final ExitHook exitHook = new ExitHook(this);

  // Guarded by this. The saved modes are null whenever they are in force.
  private final List<Hold> holds = new ArrayList<>();
  private @Nullable Termios saved;

  RawMode(Libc libc, Job job, Output output) {
    this.libc = libc;
    this.job = job;
    this.output = output;
    guards = new Guards(this, job);
  }

  void enter(Hold hold) throws IOException {
    job.awaitForeground();
    output.awaitRoom(-1);
    synchronized (this) {
      holds.add(hold);
      guards.install();
      if (exitHook.arm()) {
        hold.outlivesExit = ExitHook.isExiting();
        activate(hold);
      }
    }
  }

  void leave(Hold hold) throws IOException {
    if (hold.active) {
      output.awaitRoom(ExitHook.isExiting() ? LAST_WORDS_MILLIS : -1);
    }
    synchronized (this) {
      try {
        if (holds.remove(hold) && hold.active) {
          deactivate(hold);
        }
      } finally {
        if (holds.isEmpty()) {
          guards.remove();
          exitHook.disarm();
        }
      }
    }
  }

  /** The JVM is exiting. */
  @Override
  public void run() {
    pause(true);
  }

  /** Gives the terminal back in the middle of a read, and returns the holds to {@link #resume}. */
  synchronized List<Hold> pause(boolean exiting) {
    List<Hold> paused = new ArrayList<>();
    for (int i = holds.size() - 1; i >= 0; i--) {
      Hold hold = holds.get(i);
      if (hold.active && !(exiting && hold.outlivesExit)) {
        paused.add(0, hold);
        try {
          deactivate(hold);
        } catch (IOException gone) {
          // There is nothing left to restore.
        }
      }
    }
    return paused;
  }

  /** Takes the terminal again for those readers that still want it. */
  void resume(List<Hold> paused, boolean redraw) {
    if (!paused.isEmpty()) {
      job.awaitForeground();
    }
    synchronized (this) {
      for (Hold hold : paused) {
        if (holds.contains(hold) && (hold.outlivesExit || !ExitHook.isExiting())) {
          try {
            activate(hold);
          } catch (IOException gone) {
            // The reader finds that out as soon as it looks for input.
            hold.active = true;
          }
          hold.terminal.resumed(redraw);
        }
      }
    }
  }

  synchronized void resized() {
    for (Hold hold : holds) {
      hold.terminal.resized();
    }
  }

  /** Changes the guards only while some reader needs them. */
  synchronized void installIfHeld(Relay relay) {
    if (!holds.isEmpty()) {
      relay.install();
    }
  }

  private void activate(Hold hold) throws IOException {
    if (saved == null) {
      saved = Termios.current(libc);
    }
    hold.userModes = saved;
    hold.active = true;
    saved.raw().apply(libc);
    output.write(hold.setUp);
  }

  private void deactivate(Hold hold) throws IOException {
    hold.active = false;
    if (job.isInBackground()) {
      // The modes are another job's now, and touching them would stop this one.
      return;
    }
    Termios modes = saved;
    if (modes != null && !isAnyActive()) {
      saved = null;
      modes.apply(libc);
    }
    if (output.awaitRoom(LAST_WORDS_MILLIS)) {
      output.write(hold.cleanUp);
    }
  }

  private boolean isAnyActive() {
    for (Hold hold : holds) {
      if (hold.active) {
        return true;
      }
    }
    return false;
  }
}
