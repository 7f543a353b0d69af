package dev.caretline.vi;

import dev.caretline.commands.Changing;
import dev.caretline.commands.Keys;
import dev.caretline.commands.Miscellany;
import dev.caretline.commands.Paste;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.engine.Stroke;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Waits for the character that a command such as {@code f} or {@code r} needs. A paste gives its
 * first character and any other escape sequence counts as ESC, so that no part of either is run.
 */
record NextCharacter(Editor editor, IntFunction<Step> then) implements Step.AwaitBinding {
  static final int ESCAPE = 0x1b;

  @Override
  public @Nullable Step onFirstKey(int key) {
    return key == ESCAPE ? null : then.apply(key);
  }

  @Override
  public Step onBinding(Stroke stroke) {
    if (stroke.runs(Changing.BRACKETED_PASTE_BEGIN)) {
      return new Paste(
          editor, text -> then.apply(text.isEmpty() ? ESCAPE : text.codePointAt(0)), Step.DONE);
    }
    if (stroke.runs(Miscellany.SKIP_CSI_SEQUENCE)) {
      return Keys.restOfSequence(editor, rest -> then.apply(ESCAPE));
    }
    return then.apply(ESCAPE);
  }

  @Override
  public boolean expandsMacros() {
    return false;
  }
}
