package dev.caretline.buffer;

import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The changes made to one line, newest last. Each history entry that is edited has its own. */
public final class UndoLog {
  /** Readline undoes typing in runs of up to this many bytes. */
  private static final int RUN_BYTES = 20;

  /** What an entry costs beside its text, in chars. */
  private static final int ENTRY_COST = 32;

  /**
   * A change, as what reverses it: put {@code removed} in place of {@code start} to {@code end}.
   */
  static final class Entry {
    final int start;
    final String removed;

    /** Grows with a run of typing, so that most keys leave the collector nothing to track. */
    int end;

    /** The UTF-8 length of the text inserted, as far as it matters for joining. */
    private int bytes;

    private Entry(int start, int end, String removed, int bytes) {
      this.start = start;
      this.end = end;
      this.removed = removed;
      this.bytes = bytes;
    }
  }

  static final Entry BEGIN = new Entry(-1, -1, "", RUN_BYTES);
  static final Entry END = new Entry(-2, -2, "", RUN_BYTES);

  private final ArrayDeque<Entry> entries = new ArrayDeque<>(4);
  private long cost;
  private long height;

  /** Whether there is nothing to undo. */
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** About how many chars this holds. */
  public long cost() {
    return cost;
  }

  /** How many entries were added and not taken back, with those forgotten at the limit. */
  public long height() {
    return height;
  }

  /** Does nothing if a group is open among the entries, as after entering vi's insert mode. */
  void groupSince(long start, int limit) {
    ArrayDeque<Entry> later = new ArrayDeque<>();
    int depth = 0;
    while (height > start && depth >= 0 && !entries.isEmpty()) {
      Entry entry = Objects.requireNonNull(take());
      later.push(entry);
      depth += entry.start >= 0 ? 0 : isBegin(entry) ? -1 : 1;
    }
    boolean groups = depth == 0 && later.size() > 1;
    if (groups) {
      later.addFirst(BEGIN);
      later.addLast(END);
    }
    for (Entry entry : later) {
      add(entry, limit);
    }
  }

  static boolean isBegin(@Nullable Entry entry) {
    return entry != null && entry.start == BEGIN.start;
  }

  void record(int start, String removed, String inserted, int limit) {
    int end = start + inserted.length();
    int bytes = removed.isEmpty() ? bytes(inserted) : RUN_BYTES;
    Entry last = entries.peekLast();
    if (bytes == 1 && last != null && last.end == start && last.bytes < RUN_BYTES) {
      last.end = end;
      last.bytes++;
    } else {
      add(new Entry(start, end, removed, bytes), limit);
    }
  }

  void add(Entry entry, int limit) {
    entries.add(entry);
    height++;
    cost += cost(entry);
    while (cost > limit && entries.size() > 1) {
      cost -= cost(entries.removeFirst());
    }
  }

  UndoLog copy() {
    UndoLog copy = new UndoLog();
    copy.entries.addAll(entries);
    copy.cost = cost;
    // Only the last entry can still grow.
    Entry last = entries.peekLast();
    if (last != null) {
      copy.entries.removeLast();
      copy.entries.add(new Entry(last.start, last.end, last.removed, last.bytes));
    }
    return copy;
  }

  void clear() {
    entries.clear();
    height = 0;
    cost = 0;
  }

  @Nullable Entry last() {
    return entries.peekLast();
  }

  @Nullable Entry take() {
    Entry last = entries.pollLast();
    cost -= last == null ? 0 : cost(last);
    height -= last == null ? 0 : 1;
    return last;
  }

  private static int cost(Entry entry) {
    return ENTRY_COST + entry.removed.length();
  }

  private static int bytes(String text) {
    int bytes = 0;
    for (int i = 0; i < text.length() && bytes < RUN_BYTES; i++) {
      char c = text.charAt(i);
      bytes += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
    }
    return bytes;
  }
}
