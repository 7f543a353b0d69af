package dev.caretline.application;

import dev.caretline.engine.Editor;
import dev.caretline.engine.LoneEscape;
import dev.caretline.engine.Step;
import dev.caretline.input.Stroke;
import dev.caretline.text.Escapes;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Waits for one key, as a person counts them: an arrow's whole sequence, or ESC by itself. */
final class KeyRequest implements Step.AwaitBinding {
  private final Editor editor;
  private final Function<String, Step> then;
  private boolean inSequence;

  KeyRequest(Editor editor, Function<String, Step> then) {
    this.editor = editor;
    this.then = then;
  }

  @Override
  public @Nullable Step onFirstKey(int key) {
    if (key != Escapes.ESC) {
      return then.apply(Character.toString(key));
    }
    return inSequence
        ? null
        : new LoneEscape(editor, this, () -> inSequence = true, () -> then.apply("\033"));
  }

  @Override
  public Step onBinding(Stroke stroke) {
    return then.apply(stroke.keys());
  }

  @Override
  public Step onPaste(String text) {
    return then.apply(text);
  }

  @Override
  public boolean expandsMacros() {
    return false;
  }
}
