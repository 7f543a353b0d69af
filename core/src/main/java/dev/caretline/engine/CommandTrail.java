package dev.caretline.engine;

import dev.caretline.buffer.KillRing;
import dev.caretline.input.Stroke;
import org.jspecify.annotations.Nullable;

/**
 * Which command is running on a line, and which ran before it. Each is known twice, since an
 * application's command may run others: as the last of those, and as the one that the key ran.
 */
public final class CommandTrail {
  private final KillRing killRing;
  private @Nullable Action previous;
  private @Nullable Action running;
  private @Nullable Action previousByKey;
  private @Nullable Action runningByKey;
  private @Nullable Runnable takeOver;

  CommandTrail(KillRing killRing) {
    this.killRing = killRing;
  }

  /** The command that the previous key ran, whatever others that one ran; null after an abort. */
  public @Nullable Action previousByKey() {
    return previousByKey;
  }

  /**
   * Lets a command take the running one's place, so that the next sees it as the previous.
   *
   * @param afterAnother whether the running command has already run another, which ends here
   */
  public void continueAs(Action action, boolean afterAnother) {
    if (afterAnother) {
      previous = running;
      killRing.endCommand();
    }
    running = action;
  }

  /**
   * Comes before each change by the application. A command from outside starts only with its first,
   * so that one that changes nothing leaves no trace.
   */
  public void beforeChange() {
    Runnable first = takeOver;
    takeOver = null;
    if (first != null) {
      first.run();
    }
  }

  /** Sets what the next {@link #beforeChange} does, and tells whether an earlier one was unused. */
  boolean onFirstChange(@Nullable Runnable next) {
    boolean unused = takeOver != null;
    takeOver = next;
    return unused;
  }

  @Nullable Action previous() {
    return previous;
  }

  /** The command that is running or waiting. */
  @Nullable Action running() {
    return running;
  }

  /** If an application's command ran the one that waits, its key means that one: C-r goes on. */
  Stroke asSeenByWaiting(Stroke stroke) {
    return runningByKey != null && stroke.runs(runningByKey)
        ? new Stroke(stroke.keys(), running)
        : stroke;
  }

  /** Forgets the commands that have run since these were the previous. */
  void restorePrevious(@Nullable Action last, @Nullable Action lastByKey) {
    previous = last;
    previousByKey = lastByKey;
  }

  void startLine() {
    previous = null;
    previousByKey = null;
    killRing.endCommand();
  }

  /** Notes the start of a command. A macro's, for null, leaves the previous command as it is. */
  void start(@Nullable Action action) {
    running = action == null ? previous : action;
    runningByKey = action == null ? previousByKey : action;
  }

  void finish(boolean aborted) {
    previous = aborted ? null : running;
    previousByKey = aborted ? null : runningByKey;
    if (!aborted) {
      killRing.endCommand();
    }
  }
}
