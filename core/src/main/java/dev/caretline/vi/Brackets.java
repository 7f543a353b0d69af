package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Lines;
import dev.caretline.engine.Editor;
import dev.caretline.vi.Motion.Target;

/** Finds the bracket that belongs to another. Quotes hide none, as in Readline. */
final class Brackets {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private Brackets() {}

  /** The motion of {@code %}, from the bracket under the cursor or the next one if that opens. */
  static Target match(Editor editor, boolean pastLast) {
    Buffer buffer = editor.buffer();
    int point = buffer.point();
    int at = buffer.atEnd() && !pastLast ? Motions.stepInLine(editor, -1) : point;
    while (!Lines.isEnd(editor, at) && (OPENING + CLOSING).indexOf(buffer.charAt(at)) < 0) {
      at++;
    }
    if (Lines.isEnd(editor, at)) {
      return new Target(point, Motion.Kind.INCLUSIVE, 2);
    }
    char bracket = buffer.charAt(at);
    int opens = OPENING.indexOf(bracket);
    if (opens < 0 && at != point) {
      return Target.through(point).ringingIf(true);
    }
    int other =
        opens >= 0
            ? unmatched(buffer, at + 1, 1, CLOSING.charAt(opens), bracket)
            : unmatched(buffer, at - 1, -1, OPENING.charAt(CLOSING.indexOf(bracket)), bracket);
    return Target.through(other < 0 ? at : other).ringingIf(other < 0);
  }

  /**
   * The first {@code wanted} in a direction that no {@code partner} on the way pairs off; or -1.
   */
  static int unmatched(Buffer buffer, int from, int direction, char wanted, char partner) {
    int depth = 0;
    for (int at = from; at >= 0 && at < buffer.length(); at += direction) {
      char c = buffer.charAt(at);
      if (c == partner) {
        depth++;
      } else if (c == wanted && depth-- == 0) {
        return at;
      }
    }
    return -1;
  }
}
