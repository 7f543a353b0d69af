package dev.caretline.process;

import dev.caretline.process.SystemShell.Standing;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Turns the echo of the process's terminal off for a while, and leaves its other modes alone. That
 * hides a secret even if another program reads the keys and passes them on through a pipe.
 */
public final class EchoOff implements Runnable {
  private static final String TERMINAL = "test -t 0 || exec </dev/tty; ";

  /** Prints a word if the echo was on. */
  private static final String TURN_OFF =
      "case $(\"$0\" -a) in *[[:space:]]-echo[[:space:]]*) ;; *) echo on; exec \"$0\" -echo;; esac";

  private final SystemShell shell;
  private final ExitHook exitHook = new ExitHook(this);
  private final SignalRelay continued = new Continued();

  // Guarded by this.
  private boolean wasOn;
  private boolean ended;

  private EchoOff(SystemShell shell) {
    this.shell = shell;
  }

  /** {@return whether {@link #begin} would find a terminal} */
  public static boolean isPossible() {
    try {
      SystemShell shell = SystemShell.find();
      return shell.standing() != Standing.BACKGROUND
          && !shell.run(TERMINAL + "\"$0\" -g").isEmpty();
    } catch (IOException noTerminal) {
      return false;
    }
  }

  /**
   * {@return what turns the echo on again when it is run, or null if no terminal can be reached}
   */
  public static @Nullable Runnable begin() {
    try {
      EchoOff echo = new EchoOff(SystemShell.find());
      return echo.start() ? echo : null;
    } catch (IOException noStty) {
      return null;
    }
  }

  private synchronized boolean start() {
    continued.install();
    if (exitHook.arm() && turnOff()) {
      return true;
    }
    run();
    return false;
  }

  private synchronized boolean turnOff() {
    try {
      if (ended || shell.standing() == Standing.BACKGROUND) {
        return false;
      }
      wasOn |= !shell.run(TERMINAL + TURN_OFF).isEmpty();
      return true;
    } catch (IOException noTerminal) {
      return false;
    }
  }

  /** Puts the echo back as it was. */
  @Override
  public synchronized void run() {
    try {
      if (!ended && wasOn && shell.standing() != Standing.BACKGROUND) {
        shell.run(TERMINAL + "exec \"$0\" echo");
      }
    } catch (IOException gone) {
      // There is nothing left to restore.
    }
    ended = true;
    continued.remove();
    exitHook.disarm();
  }

  /** The shell has had the terminal since Ctrl-Z, and has turned the echo on. */
  private final class Continued extends SignalRelay {
    Continued() {
      super("CONT");
    }

    @Override
    protected void onSignal() {
      turnOff();
      passOn();
    }
  }
}
