package dev.caretline.completion.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches a word's characters in order, with gaps, whatever their case. */
public final class Fuzzy {
  private record Scored(Match match, int cost) {}

  private Fuzzy() {}

  /** Where in a text each character of a word is: together if they can be; null if they are not. */
  public static int @Nullable [] places(String text, String word) {
    int[] places = new int[word.length()];
    int at = 0;
    for (int i = 0; i < places.length; i++) {
      char wanted = Query.foldFully(word.charAt(i));
      while (at < text.length() && Query.foldFully(text.charAt(at)) != wanted) {
        at++;
      }
      if (at == text.length()) {
        return null;
      }
      places[i] = at++;
    }
    for (int start = 0; start + places.length <= text.length(); start++) {
      if (text.regionMatches(true, start, word, 0, places.length)) {
        for (int i = 0; i < places.length; i++) {
          places[i] = start + i;
        }
        break;
      }
    }
    return places;
  }

  static List<Match> among(Collection<? extends CharSequence> candidates, Query query) {
    List<Match> found = new ArrayList<>();
    for (CharSequence candidate : candidates) {
      Match match = Match.of(candidate);
      if (cost(match, query) >= 0) {
        found.add(match);
      }
    }
    return found;
  }

  /** The closest first; equals keep their order. */
  static List<Match> rank(List<Match> matches, Query query) {
    return matches.stream()
        .map(match -> new Scored(match, cost(match, query)))
        .sorted(Comparator.comparingInt(Scored::cost))
        .map(Scored::match)
        .toList();
  }

  /** Each jump costs, and less if it lands at the start of a part; negative for no match. */
  private static int cost(Match match, Query query) {
    String text = match.file() == null ? match.text() : match.display();
    int[] places = places(text, query.partFor(match));
    if (places == null) {
      return -1;
    }
    int cost = 0;
    int next = 0;
    for (int place : places) {
      cost += place == next ? 0 : startsPart(text, place) ? 1 : 3;
      next = place + 1;
    }
    return cost;
  }

  private static boolean startsPart(String text, int index) {
    char before = text.charAt(index - 1);
    return !Character.isLetterOrDigit(before)
        || (Character.isLowerCase(before) && Character.isUpperCase(text.charAt(index)));
  }
}
