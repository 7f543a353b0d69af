package dev.caretline.vi;

import dev.caretline.Limit;
import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Changing;
import dev.caretline.commands.Clipboard;
import dev.caretline.commands.Killing;
import dev.caretline.commands.Lines;
import dev.caretline.display.View;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.input.Stroke;
import dev.caretline.settings.LimitExceeded;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Visual mode: motions move one end of a selection, and an operator takes it. */
final class Visual implements Step.AwaitBinding {
  /** So many characters from the cursor on, which is also what {@code .} takes. */
  private static final Range.Finder CHARACTERS =
      (editor, operator, count) ->
          new Range(editor.buffer().point(), editor.buffer().step(editor.buffer().point(), count));

  private final Editor editor;
  private final Buffer buffer;
  private int anchor;
  private boolean wholeLines;

  /** The count being typed; 0 for none. */
  private int digits;

  private Visual(Editor editor, boolean wholeLines) {
    this.editor = editor;
    this.wholeLines = wholeLines;
    buffer = editor.buffer();
    anchor = buffer.point();
  }

  static Step start(Editor editor, boolean wholeLines) {
    return editor.isSecret() || editor.mode().types()
        ? Step.BELL
        : editor.lineState().put(new Visual(editor, wholeLines));
  }

  void showSelection(View view) {
    Range range = range();
    view.select(range.start(), range.end());
  }

  @Override
  public void show(View view) {
    if (digits > 0) {
      view.showArgument(digits);
    }
  }

  @Override
  public Step onUnknownSequence() {
    return this;
  }

  @Override
  public Step onPaste(String text) {
    return replaceWith(text);
  }

  @Override
  public @Nullable Step onFirstKey(int key) {
    if (!PendingOperator.isDigit(key) || (key == '0' && digits == 0)) {
      return null;
    }
    long next = digits * 10L + key - '0';
    int limit = editor.options().limit(Limit.COUNT);
    if (next > limit) {
      throw new LimitExceeded("the numeric argument", Limit.COUNT, limit);
    }
    digits = (int) next;
    return this;
  }

  @Override
  public Step onBinding(Stroke stroke) {
    Invocation call = new Invocation(stroke.keys(), Math.max(1, digits), digits > 0);
    digits = 0;
    int direction = Motions.verticalDirection(stroke.binding());
    if (direction != 0) {
      return goOn(Lines.move(editor, direction * call.count()));
    }
    Step motion = Motions.read(editor, stroke.binding(), call, found -> move(found, call.count()));
    return motion != null ? motion : onKeyOfItsOwn(stroke, call.count());
  }

  /** These keys mean something else outside visual mode, so they have no command to go by. */
  private Step onKeyOfItsOwn(Stroke stroke, int count) {
    return switch (stroke.keys()) {
      case "\033" -> Step.DONE;
      case "o", "O" -> swapEnds();
      case "u" -> recase(Character::toLowerCase);
      case "U" -> recase(Character::toUpperCase);
      case "i", "a" ->
          new NextCharacter(editor, name -> selectObject(name, stroke.key() == 'a', count));
      default -> onCommand(stroke);
    };
  }

  private Step onCommand(Stroke stroke) {
    boolean capital = stroke.keys().length() == 1 && Character.isUpperCase(stroke.key());
    if (!(stroke.binding() instanceof ViChanging command)) {
      if (stroke.runs(Changing.DELETE_CHAR)) {
        return apply(Operator.DELETE, false);
      }
      if (stroke.runs(Killing.COPY_TO_CLIPBOARD)) {
        Range range = range();
        buffer.moveTo(range.start());
        return Clipboard.copy(editor, range.start(), range.end());
      }
      return stroke.binding() == null ? goOn(false) : new Step.HandBack(stroke);
    }
    return switch (command) {
      case VI_VISUAL_MODE -> {
        boolean same = capital == wholeLines;
        wholeLines = capital;
        yield same ? Step.DONE : this;
      }
      case VI_DELETE_TO, VI_DELETE, VI_RUBOUT -> apply(Operator.DELETE, capital);
      case VI_CHANGE_TO, VI_SUBST, VI_REPLACE -> apply(Operator.CHANGE, capital);
      case VI_YANK_TO -> apply(Operator.YANK, capital);
      case VI_CHANGE_CASE ->
          recase(
              c -> Character.isUpperCase(c) ? Character.toLowerCase(c) : Character.toUpperCase(c));
      case VI_CHANGE_CHAR -> new NextCharacter(editor, this::fill);
      case VI_PUT -> put();
      case VI_JOIN_LINES -> {
        int lines = lineCount(range());
        buffer.moveTo(range().start());
        yield Edits.join(editor, lines);
      }
      case VI_MOVEMENT_MODE -> Step.DONE;
      default -> new Step.HandBack(stroke);
    };
  }

  private Step move(Motion motion, int count) {
    Motion.Target target = motion.aim(editor, count, false);
    target.ring(editor);
    buffer.moveTo(target.offset());
    Lines.keepOnCharacter(editor);
    return this;
  }

  private Step swapEnds() {
    int other = anchor;
    anchor = buffer.point();
    buffer.moveTo(other);
    return this;
  }

  private Step selectObject(int name, boolean around, int count) {
    Range.Finder object = TextObjects.named(name, around);
    Range found = object == null ? null : object.find(editor, Operator.YANK, count);
    if (found == null || found.start() >= found.end()) {
      return goOn(name == NextCharacter.ESCAPE);
    }
    anchor = found.start();
    buffer.moveTo(buffer.step(found.end(), -1));
    wholeLines = false;
    return this;
  }

  private Step apply(Operator operator, boolean capital) {
    wholeLines |= capital;
    Range range = range();
    buffer.moveTo(range.start());
    return wholeLines
        ? operator.apply(editor, Range.over(Motions.WHOLE_LINES), lineCount(range))
        : operator.apply(editor, CHARACTERS, characterCount(range));
  }

  private Step recase(IntUnaryOperator change) {
    StringBuilder changed = new StringBuilder();
    text(range()).codePoints().map(change).forEach(changed::appendCodePoint);
    return rewrite(changed.toString());
  }

  private Step fill(int key) {
    if (key == NextCharacter.ESCAPE || key == 0) {
      return this;
    }
    Range range = range();
    StringBuilder filled = new StringBuilder();
    for (int at = range.start(); at < range.end(); at = buffer.step(at, 1)) {
      filled.appendCodePoint(Lines.isEnd(editor, at) ? '\n' : key);
    }
    return rewrite(filled.toString());
  }

  private Step rewrite(String text) {
    Range range = range();
    buffer.replace(range.start(), range.end(), text);
    buffer.moveTo(range.start());
    return Step.DONE;
  }

  /** As in vi, the text that is put over becomes the latest kill. */
  private Step put() {
    String text = editor.killRing().top();
    if (text == null) {
      return goOn(false);
    }
    Range range = range();
    editor.copy(range.start(), range.end());
    return replaceWith(text);
  }

  private Step replaceWith(String text) {
    Range range = range();
    buffer.replace(range.start(), range.end(), text);
    buffer.moveTo(Math.max(range.start(), buffer.step(buffer.point(), -1)));
    return Step.DONE;
  }

  private Step goOn(boolean succeeded) {
    if (!succeeded) {
      editor.screen().ring();
    }
    return this;
  }

  private Range range() {
    int other = Math.min(anchor, buffer.length());
    int first = Math.min(other, buffer.point());
    int last = Math.max(other, buffer.point());
    return wholeLines ? Range.ofLines(editor, first, last) : new Range(first, buffer.step(last, 1));
  }

  private String text(Range range) {
    return buffer.subSequence(range.start(), range.end());
  }

  private int lineCount(Range range) {
    return 1 + (int) text(range).chars().filter(c -> c == '\n').count();
  }

  private int characterCount(Range range) {
    int count = 0;
    for (int at = range.start(); at < range.end(); at = buffer.step(at, 1)) {
      count++;
    }
    return count;
  }
}
