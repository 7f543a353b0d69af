package dev.caretline.inputrc.load;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that was meant. */
final class Spelling {
  private static final int MOST_SLIPS = 3;
  private static final int LETTERS_PER_SLIP = 5;

  private Spelling() {}

  /** The closest of the names, or null if none is within a few slips of the finger. */
  static @Nullable String nearest(String written, List<String> names) {
    String plain = written.toLowerCase(Locale.ROOT).replace('_', '-');
    int allowed = Math.max(1, Math.min(MOST_SLIPS, plain.length() / LETTERS_PER_SLIP));
    String nearest = null;
    for (int slips = 0; slips <= allowed && nearest == null; slips++) {
      for (String name : names) {
        if (nearest == null && isWithin(slips, plain, 0, name.toLowerCase(Locale.ROOT), 0)) {
          nearest = name;
        }
      }
    }
    return nearest;
  }

  /**
   * Whether so many letters added, dropped, changed or swapped make one text's rest the other's.
   */
  private static boolean isWithin(int slips, String a, int i, String b, int j) {
    if (Math.abs((a.length() - i) - (b.length() - j)) > slips) {
      return false;
    }
    while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
      i++;
      j++;
    }
    if (i == a.length() || j == b.length()) {
      return true;
    }
    boolean swapped = a.regionMatches(i, b, j + 1, 1) && a.regionMatches(i + 1, b, j, 1);
    return slips > 0
        && (isWithin(slips - 1, a, i + 1, b, j + 1)
            || isWithin(slips - 1, a, i + 1, b, j)
            || isWithin(slips - 1, a, i, b, j + 1)
            || (swapped && isWithin(slips - 1, a, i + 2, b, j + 2)));
  }
}
