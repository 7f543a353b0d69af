package dev.caretline.buffer;

import java.util.Arrays;
import java.util.Objects;

/** Characters with a gap at the last edit, so that the next one nearby moves almost nothing. */
final class GapText {
  private static final int SMALL = 64;

  private char[] chars = new char[SMALL];
  private int gapStart;
  private int gapEnd = SMALL;

  int length() {
    return chars.length - (gapEnd - gapStart);
  }

  char charAt(int index) {
    return chars[index < gapStart ? index : index + gapEnd - gapStart];
  }

  String substring(int start, int end) {
    Objects.checkFromToIndex(start, end, length());
    if (end <= gapStart) {
      return new String(chars, start, end - start);
    }
    if (start < gapStart) {
      moveGap(start);
    }
    return new String(chars, start + gapEnd - gapStart, end - start);
  }

  void replace(int start, int end, String text) {
    moveGap(start);
    gapEnd += end - start;
    if (text.length() > gapEnd - gapStart) {
      grow(length() + text.length());
    }
    text.getChars(0, text.length(), chars, gapStart);
    gapStart += text.length();
  }

  /** Empties the text and leaves no copy of it, since it may have been a secret. */
  void wipe() {
    Arrays.fill(chars, '\0');
    if (chars.length > 16 * SMALL) {
      chars = new char[SMALL];
    }
    gapStart = 0;
    gapEnd = chars.length;
  }

  private void moveGap(int to) {
    if (to < gapStart) {
      System.arraycopy(chars, to, chars, gapEnd - (gapStart - to), gapStart - to);
    } else if (to > gapStart) {
      System.arraycopy(chars, gapEnd, chars, gapStart, to - gapStart);
    }
    gapEnd += to - gapStart;
    gapStart = to;
  }

  private void grow(int needed) {
    char[] larger = new char[(int) Math.min(Integer.MAX_VALUE - 8, needed * 5L / 4 + SMALL)];
    int tail = chars.length - gapEnd;
    System.arraycopy(chars, 0, larger, 0, gapStart);
    System.arraycopy(chars, gapEnd, larger, larger.length - tail, tail);
    Arrays.fill(chars, '\0');
    chars = larger;
    gapEnd = larger.length - tail;
  }
}
