package dev.caretline.history.change;

import dev.caretline.history.History;
import dev.caretline.history.list.LineFormat;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row for each entry of a file, a store or a list, on which changes are tried to learn what they
 * come to. A row has a fingerprint in place of its text, so that a huge file makes a small table.
 */
public final class EntryTable {
  private final boolean knowsTexts;
  private final BitSet removed = new BitSet();

  /** The rows that are too long to read. Only clearing removes them. */
  private final BitSet unreadable = new BitSet();

  /** The rows of additions whose turn has not come. */
  private final BitSet early = new BitSet();

  private final Map<Integer, Change.Addition> replacements = new HashMap<>();
  private final Map<Change.Addition, Integer> additionRows = new HashMap<>();
  private long[] texts = {};
  private long[] times = {};
  private int size;

  /** Without fingerprints, the table takes no room and serves only changes that need none. */
  public EntryTable(boolean knowsTexts) {
    this.knowsTexts = knowsTexts;
  }

  public static EntryTable of(List<History.Entry> entries) {
    EntryTable table = new EntryTable(true);
    for (History.Entry entry : entries) {
      table.add(entry.text(), LineFormat.seconds(entry.time()));
    }
    return table;
  }

  /** Adds a row; for an entry that is too long to read, with no text. */
  public void add(@Nullable String text, long seconds) {
    unreadable.set(size, text == null);
    if (knowsTexts && size == texts.length) {
      texts = Arrays.copyOf(texts, 16 + size + size / 2);
      times = Arrays.copyOf(times, texts.length);
    }
    if (knowsTexts && text != null) {
      texts[size] = Fingerprints.of(text);
      times[size] = seconds;
    }
    size++;
  }

  public int size() {
    return size;
  }

  /** Tries changes in order. Each addition that is not among the rows yet gets one. */
  public void apply(List<Change> changes) {
    int from = size - 1;
    for (int i = changes.size() - 1; i >= 0; i--) {
      if (changes.get(i) instanceof Change.Addition addition && addition.isWritten()) {
        int row = find(addition.text(), null, 0, from);
        if (row >= 0) {
          early.set(row);
          additionRows.put(addition, row);
          from = row - 1;
        }
      }
    }
    for (Change change : changes) {
      change.applyTo(this);
    }
  }

  public BitSet removed() {
    return removed;
  }

  /** What takes a row's place, if anything does. */
  public Change.@Nullable Addition replacement(int row) {
    return removed.get(row) ? null : replacements.get(row);
  }

  /** The last row before a limit that is removed or replaced, or -1. */
  public int lastChanged(int limit) {
    int last = removed.previousSetBit(limit - 1);
    for (int row : replacements.keySet()) {
      last = row < limit ? Math.max(last, row) : last;
    }
    return last;
  }

  /** What the changes have made of an addition that was not written: null if they removed it. */
  public Change.@Nullable Addition outcome(Change.Addition addition) {
    Integer row = additionRows.get(addition);
    return row == null || removed.get(row) ? null : replacements.getOrDefault(row, addition);
  }

  /** Makes an addition that was not written its {@link #outcome}, or done if it has none. */
  public void settle(Change.Addition addition) {
    Change.Addition outcome = outcome(addition);
    if (outcome == null) {
      addition.markDone();
    } else {
      addition.become(outcome);
    }
  }

  /** Whether a row is an entry that the changes so far have left. */
  public boolean isPresent(int row) {
    return !removed.get(row) && !unreadable.get(row) && !early.get(row);
  }

  public boolean hasText(int row, String text) {
    return texts[row] == Fingerprints.of(text);
  }

  /**
   * A key for each row that is present, made of its text, perhaps its time, and how many newer rows
   * have the same. So an entry has the same key in memory and in the file, although either may hold
   * entries that the other lacks.
   */
  public long[] keys(boolean withTimes) {
    return keys(withTimes, new Counts(size), null);
  }

  /**
   * As if the rows that have a negative count so far, from the newest back, were not there; and
   * perhaps only for the rows with some texts.
   */
  long[] keys(boolean withTimes, Counts newer, @Nullable Counts only) {
    long[] keys = new long[size];
    for (int row = size - 1; row >= 0; row--) {
      if (isPresent(row) && (only == null || only.get(texts[row]) > 0)) {
        long identity = identity(texts[row], times[row], withTimes);
        keys[row] = Fingerprints.combine(identity, newer.add(identity, 1));
      }
    }
    return keys;
  }

  static long identity(long text, long seconds, boolean withTime) {
    return withTime ? Fingerprints.combine(text, seconds) : text;
  }

  long fingerprint(int row) {
    return texts[row];
  }

  /** The newest row up to one that has a text and perhaps a time, but for so many; or -1. */
  int find(String text, @Nullable Long seconds, int skipped, int from) {
    long wanted = Fingerprints.of(text);
    int left = skipped;
    for (int row = from; row >= 0; row--) {
      boolean same = texts[row] == wanted && (seconds == null || times[row] == seconds);
      if (same && isPresent(row) && left-- == 0) {
        return row;
      }
    }
    return -1;
  }

  void reach(Change.Addition addition) {
    if (!addition.isWritten()) {
      additionRows.put(addition, size);
      add(addition.text(), addition.seconds());
    } else if (additionRows.containsKey(addition)) {
      early.clear(additionRows.get(addition));
    }
  }

  void remove(int row) {
    removed.set(row);
  }

  void removeAll() {
    removed.set(0, size);
    removed.andNot(early);
  }

  void replace(int row, Change.Addition entry) {
    replacements.put(row, entry);
    texts[row] = Fingerprints.of(entry.text());
    times[row] = entry.seconds();
  }
}
