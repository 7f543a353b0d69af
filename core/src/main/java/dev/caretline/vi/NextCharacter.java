package dev.caretline.vi;

import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.input.Stroke;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Waits for the character that a command such as {@code f} or {@code r} needs. A paste gives its
 * first character; an arrow or the like counts as ESC, and then does what it usually does.
 */
record NextCharacter(Editor editor, IntFunction<Step> then) implements Step.AwaitBinding {
  static final int ESCAPE = 0x1b;

  @Override
  public @Nullable Step onFirstKey(int key) {
    return key == ESCAPE ? null : then.apply(key);
  }

  @Override
  public Step onBinding(Stroke stroke) {

    if (stroke.keys().length() > 1) {
      editor.input().pushBack(stroke.keys());
    }
    return then.apply(ESCAPE);
  }

  @Override
  public Step onPaste(String text) {
    return then.apply(text.isEmpty() ? ESCAPE : text.codePointAt(0));
  }

  @Override
  public boolean expandsMacros() {
    return false;
  }
}
