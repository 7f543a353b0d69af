package dev.caretline.display;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A bracket at the cursor and its partner. A bracket in quotes pairs only within them, and a quote
 * counts only if its line closes it, so that an apostrophe does no harm. Vi's {@code %} and {@code
 * blink-matching-paren} follow GNU Readline's other rules.
 */
record BracketPair(int opening, int closing) {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  /** The pair of the bracket under the cursor, or else of a closing one just before it; or null. */
  static @Nullable BracketPair near(CharSequence text, int point) {
    BracketPair pair = point < text.length() ? of(text, point) : null;
    boolean afterClosing = point > 0 && CLOSING.indexOf(text.charAt(point - 1)) >= 0;
    return pair == null && afterClosing ? of(text, point - 1) : pair;
  }

  private static @Nullable BracketPair of(CharSequence text, int bracket) {
    char c = text.charAt(bracket);
    int kind = Math.max(OPENING.indexOf(c), CLOSING.indexOf(c));
    return kind < 0 ? null : within(text.toString(), 0, text.length(), bracket, kind);
  }

  private static @Nullable BracketPair within(
      String text, int start, int end, int bracket, int kind) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      int quoteEnd = c == '"' || c == '\'' ? quoteEnd(text, at, end) : -1;
      if (at < bracket && bracket < quoteEnd) {
        return within(text, at + 1, quoteEnd, bracket, kind);
      } else if (quoteEnd >= 0 || c == '\\') {
        at = Math.max(quoteEnd, at + 1);
      } else if (c == OPENING.charAt(kind)) {
        open.push(at);
      } else if (c == CLOSING.charAt(kind) && !open.isEmpty()) {
        int opening = open.pop();
        if (opening == bracket || at == bracket) {
          return new BracketPair(opening, at);
        }
      }
    }
    return null;
  }

  private static int quoteEnd(String text, int start, int end) {
    for (int at = start + 1; at < end && text.charAt(at) != '\n'; at++) {
      if (text.charAt(at) == text.charAt(start)) {
        return at;
      }
      at += text.charAt(at) == '\\' ? 1 : 0;
    }
    return -1;
  }
}
