package dev.caretline.text;

import static dev.caretline.text.Unicode.CONSONANT;
import static dev.caretline.text.Unicode.CONTROL;
import static dev.caretline.text.Unicode.EXTEND;
import static dev.caretline.text.Unicode.JOINER;
import static dev.caretline.text.Unicode.L;
import static dev.caretline.text.Unicode.LINKER;
import static dev.caretline.text.Unicode.LV;
import static dev.caretline.text.Unicode.LVT;
import static dev.caretline.text.Unicode.PICTURE;
import static dev.caretline.text.Unicode.PREPEND;
import static dev.caretline.text.Unicode.REGIONAL;
import static dev.caretline.text.Unicode.SPACING_MARK;
import static dev.caretline.text.Unicode.T;
import static dev.caretline.text.Unicode.V;

/**
 * Extended grapheme clusters (Unicode Standard Annex 29) and their widths. CR LF counts as two,
 * because each is shown by itself.
 */
public final class Graphemes {
  /** Two characters below this never join, so Latin text needs no table. */
  public static final char FIRST_JOINING = 0x300;

  private Graphemes() {}

  /** The end of the cluster that starts at {@code index}; the text's length at its end. */
  public static int next(CharSequence text, int index) {
    int length = text.length();
    if (index + 1 >= length) {
      return length;
    }
    if (text.charAt(index) < FIRST_JOINING && text.charAt(index + 1) < FIRST_JOINING) {
      return index + 1;
    }
    int codePoint = Character.codePointAt(text, index);
    int before = Unicode.breakClass(codePoint);
    int base = before; // the last class that was no extender
    boolean linked = isLinker(before);
    int regionals = before == REGIONAL ? 1 : 0;
    int at = index + Character.charCount(codePoint);
    for (; at < length; at += Character.charCount(codePoint)) {
      codePoint = Character.codePointAt(text, at);
      int kind = Unicode.breakClass(codePoint);
      boolean joined =
          alwaysJoin(before, kind)
              || (kind == PICTURE && base == PICTURE && before == JOINER)
              || (kind == CONSONANT && linked)
              || (kind == REGIONAL && before == REGIONAL && regionals == 1);
      if (!joined) {
        break;
      }
      if (!isExtender(kind) || before == JOINER) {
        base = kind;
      }
      linked = isLinker(kind) || (linked && (kind == EXTEND || kind == JOINER));
      regionals += kind == REGIONAL ? 1 : 0;
      before = kind;
    }
    return at;
  }

  /** The start of the cluster that holds the character before {@code index}; 0 at the start. */
  public static int previous(CharSequence text, int index) {
    if (index <= 1) {
      return 0;
    }
    int start = index - 1;
    while (!isBoundary(text, start)) {
      start--;
    }
    return start;
  }

  /**
   * Where Backspace at {@code index} deletes to. That is the cluster's start, but as in Readline a
   * syllable loses one letter or spacing vowel at a time, with the marks that sit on it.
   */
  public static int lastPart(CharSequence text, int index) {
    int at = index;
    while (at > 0) {
      int codePoint = Character.codePointBefore(text, at);
      at -= Character.charCount(codePoint);
      if (standsInSyllable(codePoint) || isBoundary(text, at)) {
        break;
      }
    }
    return at;
  }

  /** The last boundary at or before {@code index}. */
  public static int floor(CharSequence text, int index) {
    return index >= text.length() ? text.length() : previous(text, index + 1);
  }

  /** The columns that one cluster takes. Control characters take none. */
  public static int width(CharSequence text, int start, int end) {
    char first = text.charAt(start);
    if (end == start + 1 && first < FIRST_JOINING) {
      return Character.isISOControl(first) ? 0 : 1;
    }
    int base = Character.codePointAt(text, start);
    boolean picture = Unicode.breakClass(base) == PICTURE;
    int width = 0;
    for (int at = start; at < end; ) {
      int codePoint = Character.codePointAt(text, at);
      if (codePoint == 0xfe0f && (picture || base == '#' || base == '*' || isDigit(base))) {
        return 2;
      }
      width += Unicode.width(codePoint);
      at += Character.charCount(codePoint);
    }
    return picture ? Math.min(width, 2) : width;
  }

  /** The columns that a text without control characters takes. */
  public static int width(CharSequence text) {
    int width = 0;
    for (int at = 0, end; at < text.length(); at = end) {
      end = next(text, at);
      width += width(text, at, end);
    }
    return width;
  }

  private static boolean isDigit(int codePoint) {
    return codePoint >= '0' && codePoint <= '9';
  }

  /** Whether a cluster starts or ends at {@code index}. This looks no further back than it must. */
  public static boolean isBoundary(CharSequence text, int index) {
    if (index <= 0 || index >= text.length()) {
      return true;
    }
    char left = text.charAt(index - 1);
    char right = text.charAt(index);
    if (left < FIRST_JOINING && right < FIRST_JOINING) {
      return true;
    }
    if (Character.isSurrogatePair(left, right)) {
      return false;
    }
    int before = Unicode.breakClass(Character.codePointBefore(text, index));
    int kind = Unicode.breakClass(Character.codePointAt(text, index));
    return !alwaysJoin(before, kind)
        && !(kind == PICTURE && before == JOINER && followsPicture(text, index - 1))
        && !(kind == CONSONANT && followsLinker(text, index))
        && !(kind == REGIONAL && before == REGIONAL && RegionalRun.isOddBefore(text, index));
  }

  private static boolean followsPicture(CharSequence text, int index) {
    for (int at = index; at > 0; at = Character.offsetByCodePoints(text, at, -1)) {
      int kind = Unicode.breakClass(Character.codePointBefore(text, at));
      if (kind == JOINER || !isExtender(kind)) {
        return kind == PICTURE;
      }
    }
    return false;
  }

  private static boolean followsLinker(CharSequence text, int index) {
    for (int at = index; at > 0; at = Character.offsetByCodePoints(text, at, -1)) {
      int kind = Unicode.breakClass(Character.codePointBefore(text, at));
      if (kind != EXTEND && kind != JOINER) {
        return isLinker(kind);
      }
    }
    return false;
  }

  /** Whether this takes a place of its own, as no part of an emoji, a flag or Hangul does. */
  private static boolean standsInSyllable(int codePoint) {
    int kind = Unicode.breakClass(codePoint);
    if (isExtender(kind)) {
      int type = Character.getType(codePoint);
      return type == Character.COMBINING_SPACING_MARK || type == Character.MODIFIER_LETTER;
    }
    return kind == Unicode.OTHER || kind == CONSONANT || kind == SPACING_MARK || isLinker(kind);
  }

  private static boolean alwaysJoin(int before, int kind) {
    if (before == CONTROL || kind == CONTROL) {
      return false;
    }
    return isExtender(kind)
        || kind == SPACING_MARK
        || before == PREPEND
        || (before == L && (kind == L || kind == V || kind == LV || kind == LVT))
        || ((before == LV || before == V) && (kind == V || kind == T))
        || ((before == LVT || before == T) && kind == T);
  }

  private static boolean isLinker(int kind) {
    return kind == LINKER || kind == Unicode.LINKING_LETTER;
  }

  private static boolean isExtender(int kind) {
    return kind >= EXTEND && kind < SPACING_MARK;
  }
}
