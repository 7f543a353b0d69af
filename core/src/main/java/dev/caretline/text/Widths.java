package dev.caretline.text;

/**
 * What can be said of a cluster's width when terminals disagree on it, as they do on emoji
 * sequences, Indic syllables and new characters. {@link Graphemes#width} is then only a guess.
 */
public final class Widths {
  private static final char SOFT_HYPHEN = 0xad;

  /** No script below this has a wide character. */
  private static final int FIRST_SYMBOL = 0x2000;

  private Widths() {}

  /** Whether terminals give this cluster different widths. */
  public static boolean isDisputed(String cluster) {
    if (cluster.length() == 1 && cluster.charAt(0) < Graphemes.FIRST_JOINING) {
      return cluster.charAt(0) == SOFT_HYPHEN;
    }
    for (int at = 0; at < cluster.length(); ) {
      int codePoint = cluster.codePointAt(at);
      if (Unicode.isDisputed(codePoint) || (at > 0 && Unicode.width(codePoint) > 0)) {
        return true;
      }
      at += Character.charCount(codePoint);
    }
    return false;
  }

  /** The most columns that a disputed cluster can take: a cell or two for each code point. */
  public static int most(String cluster) {
    int columns = 0;
    for (int at = 0; at < cluster.length(); ) {
      int codePoint = cluster.codePointAt(at);
      int width = Unicode.width(codePoint);
      boolean mayBeWide =
          width == 1
              && codePoint >= FIRST_SYMBOL
              && (Character.isSupplementaryCodePoint(codePoint) || Unicode.isDisputed(codePoint));
      columns += width == 2 || mayBeWide ? 2 : 1;
      at += Character.charCount(codePoint);
    }
    return columns;
  }

  /** The columns that a cluster takes on a terminal that adds up its code points. */
  public static int summed(String cluster) {
    int columns = 0;
    for (int at = 0; at < cluster.length(); ) {
      int codePoint = cluster.codePointAt(at);
      columns += Unicode.width(codePoint);
      at += Character.charCount(codePoint);
    }
    return columns;
  }

  /** The columns that a cluster takes on a terminal that goes by its first code point. */
  public static int ofBase(String cluster) {
    return Unicode.width(cluster.codePointAt(0));
  }
}
