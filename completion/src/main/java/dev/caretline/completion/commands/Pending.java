package dev.caretline.completion.commands;

import dev.caretline.Style;
import dev.caretline.completion.match.Matches;
import dev.caretline.display.View;
import dev.caretline.engine.Step;
import dev.caretline.input.Stroke;
import java.util.List;

/** Waits for a slow completer. Any other command drops the request, and runs at once. */
final class Pending implements Step.AwaitBinding {
  /** An answer sooner than this comes with no notice, which would only flicker. */
  private static final long NOTICE_MILLIS = 150;

  private final Attempt attempt;
  private final Request request;
  private boolean slow;

  Pending(Attempt attempt, Request request) {
    this.attempt = attempt;
    this.request = request;
  }

  @Override
  public Step onPosted() {
    if (!request.isDone()) {
      return this;
    }
    Matches matches = request.answer(attempt.editor);
    return matches == null ? Step.BELL : attempt.use(matches);
  }

  @Override
  public Step onBinding(Stroke stroke) {
    if (stroke.runs(attempt.command)) {
      attempt.insist();
      return onPosted();
    }
    cancel();
    return new Step.HandBack(stroke);
  }

  @Override
  public long timeoutMillis() {
    return slow ? FOREVER : NOTICE_MILLIS;
  }

  @Override
  public Step onTimeout() {
    slow = true;
    return onPosted();
  }

  @Override
  public void show(View view) {
    if (slow) {
      view.insertBelow(List.of(Style.DIM.paint("completing...")));
    }
  }

  @Override
  public void cancel() {
    request.cancel(true);
  }
}
