package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Lines;
import dev.caretline.engine.Editor;
import org.jspecify.annotations.Nullable;

/** The words, quotations and brackets that {@code i} or {@code a} names after an operator. */
final class TextObjects {
  private TextObjects() {}

  /** The object that a key names, with what is around it if so asked; null if it names none. */
  static Range.@Nullable Finder named(int key, boolean around) {
    return switch (key) {
      case 'w', 'W' -> (editor, operator, count) -> words(editor, key == 'W', count, around);
      case '"', '\'', '`' -> (editor, operator, count) -> quoted(editor, (char) key, around);
      case '(', ')', 'b' -> bracketed('(', ')', around);
      case '[', ']' -> bracketed('[', ']', around);
      case '{', '}', 'B' -> bracketed('{', '}', around);
      case '<', '>' -> bracketed('<', '>', around);
      default -> null;
    };
  }

  /** Inside, a run of blanks counts as a word; around, each word brings one along. */
  private static @Nullable Range words(Editor editor, boolean big, int count, boolean around) {
    Buffer buffer = editor.buffer();
    int point = buffer.point();
    int lineEnd = Lines.end(editor);
    if (point == lineEnd || count < 1) {
      return null;
    }
    ViWords words = ViWords.of(editor, big);
    int start = Math.max(Lines.start(editor), words.runStart(point));
    int end = point;
    for (int left = count; left > 0 && end < lineEnd; left--) {
      end = Math.min(lineEnd, words.runEnd(around ? words.skipBlanks(end) : end));
    }
    return around && !words.isBlank(point) ? withBlanks(editor, start, end) : new Range(start, end);
  }

  /** Quotes pair off from the start of the line; off a quotation, the next one is meant. */
  private static @Nullable Range quoted(Editor editor, char quote, boolean around) {
    Buffer buffer = editor.buffer();
    int lineEnd = Lines.end(editor);
    int opening = -1;
    for (int at = Lines.start(editor); at < lineEnd; at++) {
      char c = buffer.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == quote && opening < 0) {
        opening = at;
      } else if (c == quote && at < buffer.point()) {
        opening = -1;
      } else if (c == quote) {
        return around
            ? withBlanks(editor, opening, buffer.step(at, 1))
            : new Range(buffer.step(opening, 1), at);
      }
    }
    return null;
  }

  /** A count reaches outwards; outside all brackets, the next pair on the line is meant. */
  private static Range.Finder bracketed(char opens, char closes, boolean around) {
    return (editor, operator, count) -> {
      Buffer buffer = editor.buffer();
      int point = buffer.point();
      boolean onClosing = !buffer.atEnd() && buffer.charAt(point) == closes;
      int from = onClosing || buffer.atEnd() ? point - 1 : point;
      int opening = Brackets.unmatched(buffer, from, -1, opens, closes);
      for (int left = count - 1; left > 0 && opening >= 0; left--) {
        opening = Brackets.unmatched(buffer, opening - 1, -1, opens, closes);
      }
      for (int at = point; opening < 0 && count == 1 && !Lines.isEnd(editor, at); at++) {
        opening = buffer.charAt(at) == opens ? at : -1;
      }
      int closing = opening < 0 ? -1 : Brackets.unmatched(buffer, opening + 1, 1, closes, opens);
      if (closing < 0) {
        return null;
      }
      return around
          ? new Range(opening, buffer.step(closing, 1))
          : new Range(buffer.step(opening, 1), closing);
    };
  }

  /** Adds the blanks after a range or, if there are none, those before it. */
  private static Range withBlanks(Editor editor, int start, int end) {
    ViWords words = ViWords.of(editor, true);
    int after = Math.min(Lines.end(editor), words.skipBlanks(end));
    boolean before = after == end && start > 0 && words.isBlank(start - 1);
    return new Range(
        before ? Math.max(Lines.start(editor), words.runStart(start - 1)) : start, after);
  }
}
