package dev.caretline.text;

import java.util.Arrays;

/** The width and the cluster-breaking class of each code point. */
final class Unicode {
  // Grapheme_Cluster_Break, with Extended_Pictographic and Indic_Conjunct_Break folded in.
  static final int OTHER = 0;
  static final int CONTROL = 1;
  static final int EXTEND = 2;
  static final int JOINER = 3;
  static final int LINKER = 4;
  static final int EXTEND_ENDING_CONJUNCT = 5;
  static final int SPACING_MARK = 6;
  static final int PREPEND = 7;
  static final int REGIONAL = 8;
  static final int PICTURE = 9;
  static final int CONSONANT = 10;
  static final int L = 11;
  static final int V = 12;
  static final int T = 13;
  static final int LV = 14;
  static final int LVT = 15;
  static final int LINKING_LETTER = 16;

  /** Ascending; each is {@code first code point << 8 | disputed << 7 | width << 5 | class}. */
  private static final int[] RANGES = decode(UnicodeTable.RANGES);

  private Unicode() {}

  static int breakClass(int codePoint) {
    int kind = properties(codePoint) & 0x1f;
    // The table has one range for all Hangul syllables, whose two kinds alternate.
    return kind == LVT && (codePoint - 0xac00) % 28 == 0 ? LV : kind;
  }

  static int width(int codePoint) {
    return (properties(codePoint) >> 5) & 3;
  }

  /** Whether terminals give this code point different widths. */
  static boolean isDisputed(int codePoint) {
    return (properties(codePoint) & 0x80) != 0;
  }

  private static int properties(int codePoint) {
    int found = Arrays.binarySearch(RANGES, codePoint << 8 | 0xff);
    return RANGES[-found - 2] & 0xff;
  }

  private static int[] decode(String table) {
    int[] ranges = new int[table.length() / 9];
    for (int i = 0; i < ranges.length; i++) {
      ranges[i] = Integer.parseInt(table, 9 * i, 9 * i + 8, 16);
    }
    return ranges;
  }
}
