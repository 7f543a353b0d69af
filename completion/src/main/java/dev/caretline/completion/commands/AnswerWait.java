package dev.caretline.completion.commands;

import static dev.caretline.settings.ColorVariable.NOTICE_COLOR;

import dev.caretline.completion.Completion;
import dev.caretline.completion.match.Matches;
import dev.caretline.display.View;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.input.Stroke;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Waits for a background completer. Keys that are typed ahead wait too, for a short while, so that
 * they do what they would have done after the answer. Past that, a key gives the answer up.
 *
 * <p>A reader that may block does so, and leaves the keys in the terminal, where those after an
 * Enter may be for a child process. A session keeps them in its queue.
 */
abstract class AnswerWait implements Step.AwaitBinding {
  /** An answer sooner than this comes with no notice, which would only flicker. */
  private static final long NOTICE_MILLIS = 150;

  /** How long keys wait for an answer. */
  private static final long PATIENCE_MILLIS = 300;

  /** How often a session that holds keys looks at the time, which its input does not put off. */
  private static final long TICK_MILLIS = 25;

  /** A call that starts this soon after one was overtaken belongs to the same burst of input. */
  private static final long BURST_NANOS = 100_000_000;

  /** When a key last went on without its answer. The rest of its burst does not wait at all. */
  private record Overtaken(long nanoTime) {}

  private final Editor editor;
  private final BackgroundCall call;
  private final long version;
  private final int point;
  private boolean slow;
  private boolean patient;

  AnswerWait(Editor editor, BackgroundCall call) {
    this.editor = editor;
    this.call = call;
    version = editor.buffer().version();
    point = editor.buffer().point();
    Overtaken last = editor.stateOf(Completion.class).find(Overtaken.class);
    patient = last == null || System.nanoTime() - last.nanoTime > BURST_NANOS;
  }

  /** Goes on with the answer, which is null if the completer failed. */
  abstract Step answered(@Nullable Matches matches);

  /** Goes on without the answer, because a key is next; null to wait and see which. */
  @Nullable Step overtaken() {
    return null;
  }

  @Override
  public Step onPosted() {
    if (version != editor.buffer().version() || point != editor.buffer().point()) {
      cancel();
      return DONE;
    }
    return call.isDone() ? answered(call.answer(editor, true)) : this;
  }

  @Override
  public boolean holdsKeys() {
    return patient && !editor.host().mayBlock();
  }

  @Override
  public Step beforeKey() {
    if (patient && editor.host().mayBlock()) {
      call.awaitUntilAge(PATIENCE_MILLIS);
    }
    patient = holdsKeys() && call.ageMillis() < PATIENCE_MILLIS;
    if (call.isDone() || patient) {
      return onPosted();
    }
    editor.stateOf(Completion.class).put(new Overtaken(System.nanoTime()));
    Step next = overtaken();
    return next == null ? this : next;
  }

  @Override
  public Step onBinding(Stroke stroke) {
    cancel();
    return new Step.HandBack(stroke);
  }

  @Override
  public long timeoutMillis() {
    if (holdsKeys()) {
      return TICK_MILLIS;
    }
    return slow ? FOREVER : NOTICE_MILLIS;
  }

  @Override
  public Step onTimeout() {
    slow = !holdsKeys() || call.ageMillis() >= NOTICE_MILLIS;
    if (holdsKeys() && !editor.input().hasNext()) {
      patient = call.ageMillis() < PATIENCE_MILLIS;
    }
    return onPosted();
  }

  @Override
  public void show(View view) {
    if (slow) {
      view.insertBelow(List.of(view.palette().paint(NOTICE_COLOR, "completing...")));
    }
  }

  @Override
  public void cancel() {
    call.cancel(true);
  }
}
