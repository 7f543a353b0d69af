package dev.caretline.posix;

import dev.caretline.process.ExitHook;
import dev.caretline.process.SignalRelay;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The terminal's modes, which the process has once however many readers it has. They are raw while
 * any {@link Hold} is active, and the user's own otherwise.
 *
 * <p>Where a change of modes starts a process, a long burst of lines is read in the user's own
 * modes: such a hold is <em>deferred</em> until its reader is about to run out of input.
 */
final class RawMode implements Runnable {
  /** How long a dying process waits for a terminal that takes no output. */
  private static final long LAST_WORDS_MILLIS = 500;

  /** It is a burst when this many reads in a row have found their input waiting. */
  private static final int BURST = 32;

  /** One reader's stay in raw mode. */
  static final class Hold {
    final PosixTerminal terminal;
    private final String setUp;
    private final String cleanUp;

    /** False while the process is stopped or exiting, or runs a handler that may end it. */
    volatile boolean active;

    /** Whether the modes have yet to be set; see {@link RawMode#catchUp}. */
    volatile boolean deferred;

    /** The user's modes, as last found. */
    volatile @Nullable Termios userModes;

    /** What takes the editor's extras off the screen if the read is cut short. */
    volatile String parting = "";

    /** Whether that text has been written, so that the line must be drawn again. */
    private boolean parted;

    /** Whether a shutdown hook is reading. */
    private boolean outlivesExit;

    Hold(PosixTerminal terminal, String setUp, String cleanUp) {
      this.terminal = terminal;
      this.setUp = setUp;
      this.cleanUp = cleanUp;
    }
  }

  private final TtyChoice choice;
  private final JobControl job;
  private final Charset charset;
  private final SignalGuards guards;
  private final ExitHook exitHook = new ExitHook(this);

  // Guarded by this. The saved modes are null whenever they are in force.
  private final List<Hold> holds = new ArrayList<>();
  private @Nullable Termios saved;
  private @Nullable Termios lastFound;
  private int readsInBurst;

  RawMode(TtyChoice choice, JobControl job, Charset charset) {
    this.choice = choice;
    this.job = job;
    this.charset = charset;
    guards = new SignalGuards(this, job);
  }

  void enter(Hold hold, InputQueue queue) throws IOException {
    hold.deferred = isInBurst(queue);
    if (!hold.deferred) {
      job.awaitForeground();
      choice.tty().awaitRoom(Tty.FOREVER);
    }
    synchronized (this) {
      holds.add(hold);
      guards.install();
      if (exitHook.arm()) {
        hold.outlivesExit = ExitHook.isExiting();
        activate(hold);
      }
    }
  }

  private synchronized boolean isInBurst(InputQueue queue) {
    if (!holds.isEmpty()) {
      return false;
    }
    choice.beforeRead();
    boolean waiting = choice.tty().startsProcesses() && queue.count() > 1;
    readsInBurst = waiting ? Math.min(readsInBurst + 1, BURST) : 0;
    return readsInBurst == BURST;
  }

  /** Sets the modes of a deferred hold. */
  void catchUp(Hold hold) throws IOException {
    job.awaitForeground();
    synchronized (this) {
      if (hold.active && hold.deferred) {
        hold.deferred = false;
        setRaw(hold);
      }
    }
  }

  void leave(Hold hold) throws IOException {
    long patience = ExitHook.isExiting() ? LAST_WORDS_MILLIS : Tty.FOREVER;
    if (hold.active) {
      choice.tty().awaitRoom(patience);
    }
    if (patience != Tty.FOREVER) {
      choice.tty().abandonWrite(patience);
    }
    synchronized (this) {
      try {
        if (holds.remove(hold) && hold.active) {
          deactivate(hold, "", patience);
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
    pause(true, true);
  }

  /**
   * Gives the terminal back in the middle of a read, and returns the holds to {@link #resume}.
   *
   * @param tidy false if others have used the screen since the line was drawn
   */
  List<Hold> pause(boolean exiting, boolean tidy) {
    choice.tty().abandonWrite(LAST_WORDS_MILLIS);
    List<Hold> paused = new ArrayList<>();
    synchronized (this) {
      for (int i = holds.size() - 1; i >= 0; i--) {
        Hold hold = holds.get(i);
        if (hold.active && !(exiting && hold.outlivesExit)) {
          // Only the innermost read knows where the cursor is.
          String parting = tidy && paused.isEmpty() ? hold.parting : "";
          hold.parting = "";
          hold.parted = !parting.isEmpty();
          paused.add(0, hold);
          hold.active = false;
          hold.terminal.paused();
          try {
            deactivate(hold, parting, LAST_WORDS_MILLIS);
          } catch (IOException gone) {
            // There is nothing left to restore.
          }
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
            hold.deferred = false;
            activate(hold);
          } catch (IOException gone) {
            // The reader finds that out as soon as it looks for input.
            hold.active = true;
          }
          hold.terminal.resumed(redraw || hold.parted);
        }
      }
    }
  }

  synchronized void resized() {
    choice.tty().windowChanged();
    for (Hold hold : holds) {
      hold.terminal.resized();
    }
  }

  /** Changes the guards only while some reader needs them. */
  synchronized void installIfHeld(SignalRelay relay) {
    if (!holds.isEmpty()) {
      relay.install();
    }
  }

  private void activate(Hold hold) throws IOException {
    if (hold.deferred) {
      hold.userModes = lastFound;
    } else {
      setRaw(hold);
    }
    hold.active = true;
    choice.tty().write(hold.setUp.getBytes(charset), Tty.FOREVER);
  }

  private void setRaw(Hold hold) throws IOException {
    try {
      saved = choice.tty().enterRawMode(saved);
    } catch (IOException e) {
      // Modes that stty has described are not whole enough for JNA to restore.
      if (saved != null || holds.size() > 1 || !choice.moveToJna("stty failed")) {
        throw e;
      }
      saved = choice.tty().enterRawMode(null);
    }
    lastFound = saved;
    hold.userModes = saved;
  }

  private void deactivate(Hold hold, String parting, long patience) throws IOException {
    Tty tty = choice.tty();
    hold.active = false;
    if (!hold.deferred && tty.isInBackground()) {
      // The modes are another job's now, and touching them would stop this one.
      return;
    }
    Termios modes = saved;
    if (modes != null && !isAnyActive()) {
      tty.restore(modes);
      saved = null;
    }
    tty.write((parting + hold.cleanUp).getBytes(charset), patience);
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
