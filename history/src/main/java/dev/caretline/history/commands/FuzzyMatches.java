package dev.caretline.history.commands;

import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.Needle;
import dev.caretline.text.FuzzyPattern;
import dev.caretline.text.Graphemes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The best entries for a query, each once. An entry matches if it has the letters of each word of
 * the query in order; case counts only if the query has a capital.
 *
 * <p>The history is gone through from the newest entry, a slice at a time, so that keys are taken
 * between slices however long it is.
 */
final class FuzzyMatches {
  /** An entry, with no more than the start of a long text, and the offsets that matched. */
  record Match(long id, String text, @Nullable Instant time, long cost, BitSet hits) {}

  private static final int MOST = 200;

  /** The work in a slice, in characters, and what each entry counts for besides its own. */
  private static final int SLICE = 1 << 20;

  private static final int EACH = 32;

  /** Only so much of a long entry is looked at and kept. */
  private static final int REACH = 4096;

  private final EntryLog log;
  private final long floor;
  private final int longest;
  private final List<FuzzyPattern> words = new ArrayList<>();

  /** The closest first and, among equals, the newest. */
  private final List<Match> best = new ArrayList<>();

  private final Set<String> listed = new HashSet<>();
  private long place = EntryLog.END;

  /** For the entries from an id on that are no longer than a line may be. */
  FuzzyMatches(EntryLog log, long floor, int longest, String query) {
    this.log = log;
    this.floor = floor;
    this.longest = longest;
    boolean lenient = Needle.fold(query).equals(query);
    for (String word : query.split("\\s", 0)) {
      if (!word.isEmpty()) {
        words.add(new FuzzyPattern(word, lenient));
      }
    }
  }

  List<Match> best() {
    return best;
  }

  boolean hasStarted() {
    return place != EntryLog.END;
  }

  /** Whether there may be more matches than are listed. */
  boolean isFull() {
    return best.size() == MOST;
  }

  /** Whether no older entry could get into the list. */
  boolean isFinished() {
    return isFinal(MOST - 1);
  }

  /** Whether no older entry could change the list up to an index. */
  boolean isFinal(int index) {
    int last = Math.min(index, MOST - 1);
    return place == EntryLog.START || (last < best.size() && best.get(last).cost == 0);
  }

  /** Goes on for a while, and tells how many characters that took. */
  long searchSlice() {
    long work = 0;
    while (work < SLICE && !isFinished()) {
      place = log.before(place);
      place = place < floor ? EntryLog.START : place;
      String text = log.text(place);
      work += EACH + (text == null ? 0 : (long) text.length() * Math.max(1, words.size()));
      if (text != null && text.length() <= longest) {
        consider(text.length() > REACH ? text.substring(0, Graphemes.floor(text, REACH)) : text);
      }
    }
    return work;
  }

  private void consider(String text) {
    BitSet hits = new BitSet(0);
    long cost = 0;
    for (FuzzyPattern word : words) {
      int[] places = word.placesIn(text);
      if (places == null) {
        return;
      }
      int jumps = FuzzyPattern.gapCost(text, places);
      cost += jumps == 0 ? 0 : (long) jumps * REACH + places[places.length - 1] - places[0];
      for (int offset : places) {
        hits.set(offset);
      }
    }
    int index = best.size();
    while (index > 0 && best.get(index - 1).cost > cost) {
      index--;
    }
    if (index < MOST && listed.add(text)) {
      best.add(index, new Match(place, text, log.time(place), cost, hits));
      if (best.size() > MOST) {
        listed.remove(best.remove(MOST).text);
      }
    }
  }
}
