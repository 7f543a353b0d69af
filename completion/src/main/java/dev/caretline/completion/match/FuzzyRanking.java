package dev.caretline.completion.match;

import dev.caretline.completion.Candidate;
import dev.caretline.text.FuzzyPattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Says how close a candidate is that has a word's characters in order, with gaps. */
public final class FuzzyRanking {
  // A search can cost the product of the two lengths.
  private static final int LONGEST_WORD = 256;
  private static final int LONGEST_TEXT = 4096;

  private FuzzyRanking() {}

  /** Where in a text a word's characters are, whatever their case; nowhere if some are not. */
  public static BitSet places(String text, String word) {
    BitSet marks = new BitSet();
    int[] places = find(text, word);
    for (int i = 0; places != null && i < places.length; i++) {
      marks.set(places[i]);
    }
    return marks;
  }

  /** The closest first; equals keep their order. */
  static List<Candidate> rank(List<Candidate> matches, ToIntFunction<Candidate> cost) {
    long[] costAndIndex = new long[matches.size()];
    for (int i = 0; i < costAndIndex.length; i++) {
      costAndIndex[i] = (long) cost.applyAsInt(matches.get(i)) << Integer.SIZE | i;
    }
    Arrays.sort(costAndIndex);
    List<Candidate> ranked = new ArrayList<>(matches.size());
    for (long both : costAndIndex) {
      ranked.add(matches.get((int) both));
    }
    return ranked;
  }

  /** How far a text is from starting with a word; negative for no match. */
  static int cost(String text, String word) {
    int[] places = find(text, word);
    return places == null ? -1 : FuzzyPattern.cost(text, places);
  }

  private static int @Nullable [] find(String text, String word) {
    if (word.length() > Math.min(text.length(), LONGEST_WORD)) {
      return null;
    }
    String searched = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    return new FuzzyPattern(word, true).placesIn(searched);
  }
}
