package dev.caretline.commands;

import dev.caretline.Limit;
import dev.caretline.display.View;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.input.Stroke;
import dev.caretline.settings.LimitExceeded;
import org.jspecify.annotations.Nullable;

/** Commands that start a numeric argument. */
public enum Arguments implements Action {
  DIGIT_ARGUMENT("Starts an argument with the key's digit, or a negative one with its minus."),
  UNIVERSAL_ARGUMENT("Starts an argument of 4, multiplies it by 4, or ends its digits.");

  private final String description;

  Arguments(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    PendingArgument pending = new PendingArgument(editor, call);
    if (this == UNIVERSAL_ARGUMENT) {
      return pending.set(pending.size * 4L);
    }
    Step step = pending.onFirstKey(call.key());
    if (step != null) {
      return step;
    }
    // As in Readline, a key that adds nothing runs as itself: M-3 M-- types three minus signs.
    String key = call.key() < 0 ? "" : Character.toString(call.key());
    Stroke stroke = new Stroke(key, editor.keymaps().get(editor.mode()).at(key).binding());
    return key.isEmpty() || stroke.runs(this) ? Step.BELL : pending.onBinding(stroke);
  }

  /** An argument being typed. M-3 M-4 is two commands, the second of which takes over the 3. */
  private static final class PendingArgument implements Step.AwaitBinding {
    private final Editor editor;
    private int size;
    private boolean negative;
    private boolean hasDigits;
    private boolean ended;

    PendingArgument(Editor editor, Invocation call) {
      this.editor = editor;
      size = Math.abs(call.count());
      negative = call.count() < 0;
      hasDigits = call.counted();
    }

    @Override
    public @Nullable Step onFirstKey(int key) {
      if (!ended && key >= '0' && key <= '9') {
        long next = (hasDigits ? size * 10L : 0) + key - '0';
        hasDigits = true;
        return set(next);
      }
      if (!ended && key == '-' && !hasDigits) {
        negative = true;
        return set(1);
      }
      return null;
    }

    @Override
    public Step onBinding(Stroke stroke) {
      if (stroke.runs(UNIVERSAL_ARGUMENT) && !ended && stroke.keys().length() == 1) {
        ended = hasDigits;
        return hasDigits ? this : set(size * 4L);
      }
      // A lone minus counts as given, which is why M-- M-5 is -15.
      boolean counted = hasDigits || negative;
      return new Step.Run(stroke.binding(), new Invocation(stroke.keys(), value(), counted));
    }

    @Override
    public boolean expandsMacros() {
      return false;
    }

    @Override
    public void show(View view) {
      view.showArgument(value());
    }

    Step set(long next) {
      int limit = editor.options().limit(Limit.COUNT);
      if (next > limit) {
        throw new LimitExceeded("the numeric argument", Limit.COUNT, limit);
      }
      size = (int) next;
      return this;
    }

    private int value() {
      return negative ? -size : size;
    }
  }
}
