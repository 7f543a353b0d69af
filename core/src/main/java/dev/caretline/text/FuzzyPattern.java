package dev.caretline.text;

import org.jspecify.annotations.Nullable;

/** A word to find in texts by its characters, in order and with any gaps between them. */
public final class FuzzyPattern {
  /** What a jump costs if it lands at the start of a part, as in {@code a_b} or {@code aB}. */
  private static final int TO_PART = 1;

  private static final int TO_MIDDLE = 3;

  private final int[] wanted;
  private final boolean lenient;

  /** A lenient pattern ignores case, and takes {@code -} and {@code _} for the same. */
  public FuzzyPattern(String word, boolean lenient) {
    this.lenient = lenient;
    wanted = new int[word.codePointCount(0, word.length())];
    for (int i = 0, at = 0; i < wanted.length; i++, at = word.offsetByCodePoints(at, 1)) {
      wanted[i] = fold(word.codePointAt(at));
    }
  }

  /**
   * The offset in a text of each code point of the word, or null if they are not all there. They
   * are together if they can be.
   */
  public int @Nullable [] placesIn(String text) {
    int end = 0;
    for (int c : wanted) {
      end = indexOf(c, text, end) + 1;
      if (end == 0) {
        return null;
      }
    }
    int[] places = new int[wanted.length];
    if (wanted.length == 0 || findTogether(text, places)) {
      return places;
    }
    for (int i = 0; i < places.length; i++) {
      places[i] = indexOf(wanted[i], text, i == 0 ? 0 : places[i - 1] + 1);
    }
    int[] tight = tighten(text, places);
    return cost(text, tight) < cost(text, places) ? tight : places;
  }

  /** How far some places are from being the start of a text: 0 if they are. */
  public static int cost(String text, int[] places) {
    return (places.length == 0 || places[0] == 0 ? 0 : jump(text, places[0]))
        + gapCost(text, places);
  }

  /** How far some places are from being together, wherever they start: 0 if they are. */
  public static int gapCost(String text, int[] places) {
    int cost = 0;
    for (int i = 1; i < places.length; i++) {
      cost += places[i] == after(text, places[i - 1]) ? 0 : jump(text, places[i]);
    }
    return cost;
  }

  private boolean findTogether(String text, int[] places) {
    for (int start = indexOf(wanted[0], text, 0);
        start >= 0;
        start = indexOf(wanted[0], text, start + 1)) {
      int found = 0;
      for (int at = start; at < text.length() && isAt(wanted[found], text, at); ) {
        places[found++] = at;
        if (found == wanted.length) {
          return true;
        }
        at = after(text, at);
      }
    }
    return false;
  }

  /** Going back from the first place where the word can end finds its shortest form there. */
  private int[] tighten(String text, int[] earliest) {
    int[] places = earliest.clone();
    for (int i = places.length - 2; i >= 0; i--) {
      places[i] = places[i + 1] - 1;
      while (!isAt(wanted[i], text, places[i])) {
        places[i]--;
      }
    }
    return places;
  }

  private int indexOf(int c, String text, int from) {
    for (int at = from; at < text.length(); at++) {
      if (isAt(c, text, at)) {
        return at;
      }
    }
    return -1;
  }

  private boolean isAt(int c, String text, int at) {
    return fold(text.codePointAt(at)) == c;
  }

  private int fold(int c) {
    return !lenient ? c : c == '_' ? '-' : Character.toLowerCase(c);
  }

  private static int after(String text, int at) {
    return at + Character.charCount(text.codePointAt(at));
  }

  private static int jump(String text, int to) {
    int before = text.codePointBefore(to);
    boolean startsPart =
        !Character.isLetterOrDigit(before)
            || (Character.isLowerCase(before) && Character.isUpperCase(text.codePointAt(to)));
    return startsPart ? TO_PART : TO_MIDDLE;
  }
}
