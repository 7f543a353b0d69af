package dev.caretline.engine;

import dev.caretline.display.View;
import dev.caretline.input.Stroke;
import org.jspecify.annotations.Nullable;

/** Reads to the end of something that the terminal sent, while a command may be waiting. */
abstract class SequenceReader implements Step.AwaitKey, Remainder.Source {
  final Editor editor;
  private final Step.@Nullable AwaitBinding waiting;

  SequenceReader(Editor editor, Step.@Nullable AwaitBinding waiting) {
    this.editor = editor;
    this.waiting = waiting;
  }

  @Override
  public void show(View view) {
    if (waiting != null) {
      waiting.show(view);
    }
  }

  @Override
  public void cancel() {
    if (waiting != null) {
      waiting.cancel();
    }
  }

  /** Hands over what was read: a paste's text, or null for something that is dropped. */
  Step finish(String keys, @Nullable String pasted) {
    WholeSequence whole = new WholeSequence(pasted);
    if (waiting == null) {
      return whole.run(editor, Invocation.by(keys));
    }
    Step step = pasted == null ? waiting.onUnknownSequence() : waiting.onPaste(pasted);
    return step != null ? step : waiting.onBinding(new Stroke(keys, whole));
  }
}
