package dev.caretline.history.commands;

import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.Needle;
import dev.caretline.text.Graphemes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The best entries for a query, each once. An entry matches if it has the letters of each word of
 * the query in order; case counts only if the query has a capital.
 *
 * <p>The history is gone through from the newest entry, a slice at a time, so that keys are taken
 * between slices however long it is.
 */
final class FuzzyMatches {
  /** An entry, and the offsets of its characters that matched. */
  record Match(long id, String text, int gaps, BitSet hits) {}

  private static final int MOST = 200;
  private static final int SLICE = 20_000;

  /** Only so much of a long entry is looked at and kept. */
  private static final int REACH = 4096;

  private final Browser browser;
  private final List<String> words;
  private final boolean ignoreCase;

  /** The closest first and, among equals, the newest. */
  private final List<Match> best = new ArrayList<>();

  private long place = EntryLog.END;

  FuzzyMatches(Browser browser, String query) {
    this.browser = browser;
    words = Arrays.stream(query.split(" ", 0)).filter(word -> !word.isEmpty()).toList();
    ignoreCase = Needle.fold(query).equals(query);
  }

  List<Match> best() {
    return best;
  }

  /** Whether no older entry could get into the list. */
  boolean isFinished() {
    return place == EntryLog.START || (best.size() == MOST && best.get(MOST - 1).gaps == 0);
  }

  void searchSlice() {
    for (int left = SLICE; left > 0 && !isFinished(); left--) {
      place = browser.before(place);
      String text = place == EntryLog.START ? null : browser.log().text(place);
      if (text != null) {
        consider(text.length() > REACH ? text.substring(0, Graphemes.floor(text, REACH)) : text);
      }
    }
  }

  private void consider(String text) {
    String searched = ignoreCase && !words.isEmpty() ? Needle.fold(text) : text;
    BitSet hits = new BitSet(0);
    int gaps = 0;
    for (String word : words) {
      int more = match(word, searched, hits);
      if (more < 0) {
        return;
      }
      gaps += more;
    }
    int index = best.size();
    while (index > 0 && best.get(index - 1).gaps > gaps) {
      index--;
    }
    if (index < MOST && best.stream().noneMatch(match -> match.text.equals(text))) {
      best.add(index, new Match(place, text, gaps, hits));
      best.subList(Math.min(MOST, best.size()), best.size()).clear();
    }
  }

  /** Marks a word's letters, and gives how many others lie between them; -1 if it is not there. */
  private static int match(String word, String text, BitSet hits) {
    int end = 0;
    for (int i = 0; i < word.length(); i += Character.charCount(word.codePointAt(i))) {
      end = text.indexOf(word.codePointAt(i), end) + 1;
      if (end == 0) {
        return -1;
      }
    }
    int whole = text.indexOf(word);
    if (whole >= 0) {
      hits.set(whole, whole + word.length());
      return 0;
    }
    // Going back from the first place where the word can end finds its shortest form there.
    int start = end;
    for (int i = word.length(); i > 0; i -= Character.charCount(word.codePointBefore(i))) {
      start = text.lastIndexOf(word.codePointBefore(i), start - 1);
      hits.set(start);
    }
    return Math.max(1, end - start - word.length());
  }
}
