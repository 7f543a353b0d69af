package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Lines;
import dev.caretline.engine.Editor;
import org.jspecify.annotations.Nullable;

/**
 * The text that an operator works on.
 *
 * @param lines whether it is whole lines, without the line break after the last
 */
record Range(int start, int end, boolean lines) {
  /** Finds a range around or from the point. */
  interface Finder {
    /** Null if there is none, in which case the operator rings and does nothing. */
    @Nullable Range find(Editor editor, Operator operator, int count);
  }

  Range(int start, int end) {
    this(start, end, false);
  }

  /** The text that a motion passes over. Only {@code c} is content with a motion that stays. */
  static Finder over(Motion motion) {
    return (editor, operator, count) -> {
      Motion.Target target = motion.aim(editor, count, true);
      int point = editor.buffer().point();
      boolean stays = target.offset() == point && target.kind() != Motion.Kind.LINES;
      boolean failed = stays && target.kind() == Motion.Kind.INCLUSIVE && target.bells() > 0;
      target.ring(editor);
      return (operator == Operator.CHANGE ? failed : stays) ? null : to(editor, operator, target);
    };
  }

  private static Range to(Editor editor, Operator operator, Motion.Target target) {
    Buffer buffer = editor.buffer();
    int point = buffer.point();
    int start = Math.min(point, target.offset());
    int end = Math.max(point, target.offset());
    return switch (target.kind()) {
      case EXCLUSIVE -> new Range(start, end);
      case INCLUSIVE -> new Range(start, start < point ? end : buffer.step(end, 1));
      case NEXT_WORD -> new Range(start, afterWords(editor, operator, start, end));
      case LINES -> ofLines(editor, start, end);
    };
  }

  /** The whole lines from one offset to a later one. */
  static Range ofLines(Editor editor, int first, int last) {
    int start = first;
    while (start > 0 && !Lines.isEnd(editor, start - 1)) {
      start--;
    }
    int end = last;
    while (!Lines.isEnd(editor, end)) {
      end++;
    }
    return new Range(start, end, true);
  }

  /** {@code cw} spares the blanks before the next word, and no operator takes the line's break. */
  private static int afterWords(Editor editor, Operator operator, int start, int nextWord) {
    Buffer buffer = editor.buffer();
    ViWords words = ViWords.of(editor, true);
    boolean spares = operator == Operator.CHANGE && nextWord < buffer.length();
    int end = nextWord;
    for (int at = nextWord - 1; at >= start && words.isBlank(at); at--) {
      end = spares || Lines.isEnd(editor, at) ? at : end;
    }
    return Math.max(end, Motions.stepInLine(editor, 1));
  }
}
