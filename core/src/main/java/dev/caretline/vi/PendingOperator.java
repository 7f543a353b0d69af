package dev.caretline.vi;

import dev.caretline.Limit;
import dev.caretline.commands.Arguments;
import dev.caretline.display.View;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.engine.WholeSequence;
import dev.caretline.input.Stroke;
import dev.caretline.settings.LimitExceeded;
import org.jspecify.annotations.Nullable;

/** An operator that waits for its motion or text object, and perhaps for a second count. */
final class PendingOperator implements Step.AwaitBinding {
  private static final int NO_DIGITS = -1;

  private final Editor editor;
  private final Operator operator;
  private final Action command;
  private final Invocation call;
  private int digits = NO_DIGITS;

  PendingOperator(Editor editor, Operator operator, Action command, Invocation call) {
    this.editor = editor;
    this.operator = operator;
    this.command = command;
    this.call = call;
  }

  /** The second {@code d} of {@code dd} acts at once, even if longer bindings start with it. */
  @Override
  public @Nullable Step onFirstKey(int key) {
    if (digits != NO_DIGITS && isDigit(key)) {
      return addDigit(key);
    }
    return call.keys().equals(Character.toString(key)) ? over(Motions.WHOLE_LINES) : null;
  }

  @Override
  public Step onBinding(Stroke stroke) {
    int key = stroke.key();
    if (stroke.runs(command) && stroke.keys().equals(call.keys())) {
      return over(Motions.WHOLE_LINES);
    }
    if (isDigit(key)
        && (stroke.runs(ViChanging.VI_ARG_DIGIT) || stroke.runs(Arguments.DIGIT_ARGUMENT))) {
      return addDigit(key);
    }
    Invocation asked =
        new Invocation(stroke.keys(), count(), call.counted() || digits != NO_DIGITS);
    Step motion = Motions.read(editor, stroke.binding(), asked, this::over);
    if (motion != null) {
      return motion;
    }
    boolean around = stroke.runs(ViChanging.VI_APPEND_MODE) || stroke.keys().equals("a");
    if (around || stroke.runs(ViChanging.VI_INSERTION_MODE) || stroke.keys().equals("i")) {
      return new NextCharacter(editor, name -> onObject(name, around));
    }
    if (stroke.binding() instanceof WholeSequence) {
      return new Step.HandBack(stroke);
    }
    return Step.doneIf(digits == NO_DIGITS);
  }

  @Override
  public void show(View view) {
    if (digits != NO_DIGITS) {
      view.showArgument(digits);
    }
  }

  private Step over(Motion motion) {
    return operator.apply(editor, Range.over(motion), count());
  }

  private Step onObject(int name, boolean around) {
    Range.Finder object = TextObjects.named(name, around);
    return object == null
        ? Step.doneIf(name == NextCharacter.ESCAPE)
        : operator.apply(editor, object, count());
  }

  private int count() {
    return digits == NO_DIGITS ? call.count() : call.count() * digits;
  }

  private Step addDigit(int key) {
    long next = Math.max(0, digits) * 10L + key - '0';
    int limit = editor.options().limit(Limit.COUNT);
    if (next > limit || next * Math.abs(call.count()) > limit) {
      throw new LimitExceeded("the numeric argument", Limit.COUNT, limit);
    }
    digits = (int) next;
    return this;
  }

  static boolean isDigit(int key) {
    return key >= '0' && key <= '9';
  }
}
