package dev.caretline.history.list;

import dev.caretline.history.History;
import dev.caretline.text.TextEncoding;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The entries in memory, for any thread.
 *
 * <p>An entry's id is its offset in all the bytes ever appended. So ids are in the entries' order,
 * are never used again, and are known without counting. Any id may be passed anywhere, also one
 * whose entry has gone.
 */
public final class EntryLog {
  /** The id before every entry's. */
  public static final long START = -1;

  /** The id after every entry's. */
  public static final long END = Long.MAX_VALUE;

  /** A new entry is copied together with a last block that is smaller than this. */
  private static final int SMALL_BLOCK = 4096;

  private static final int UNCOUNTED = -1;

  /** The first id given out. What is put before the other entries later has ids below it. */
  private static final long ORIGIN = 1L << 60;

  /** More ids than the blocks of any heap can take. */
  private static final long ERA = 1L << 48;

  private static final TextEncoding UTF_8 = new TextEncoding(StandardCharsets.UTF_8, 0, 1);

  private final List<Block> blocks = new ArrayList<>();
  private long mostBytes;
  private long bytes;
  private long nextId = ORIGIN;
  private long firstId;
  private int size;
  private int dropped;
  private int droppedAppended;
  private long version;

  public EntryLog(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  /** The id of the entry before an id, or {@link #START}. */
  public synchronized long before(long id) {
    return findBefore(id, null);
  }

  /** The id of the entry after an id, or {@link #END}. */
  public synchronized long after(long id) {
    return findAfter(id, null);
  }

  /** As {@link #before}, among the entries that match. */
  public synchronized long findBefore(long id, @Nullable Needle needle) {
    for (int i = indexOf(id); i >= 0; i--) {
      Block block = blocks.get(i);
      int offset = offset(block, id);
      int entry = needle == null ? block.lastBefore(offset) : needle.lastIn(block, offset);
      if (entry != Block.NONE) {
        return block.base + entry;
      }
    }
    return START;
  }

  /** As {@link #after}, among the entries that match. */
  public synchronized long findAfter(long id, @Nullable Needle needle) {
    for (int i = Math.max(0, indexOf(id)); i < blocks.size() && id != END; i++) {
      Block block = blocks.get(i);
      int offset = offset(block, id + 1);
      int entry = needle == null ? block.firstFrom(offset) : needle.firstIn(block, offset);
      if (entry != Block.NONE) {
        return block.base + entry;
      }
    }
    return END;
  }

  /** An entry's text, or null if it has gone. */
  public synchronized @Nullable String text(long id) {
    Block block = holder(id);
    return block == null ? null : block.text(offset(block, id));
  }

  public synchronized @Nullable Instant time(long id) {
    Block block = holder(id);
    return block == null ? null : block.time(offset(block, id));
  }

  public synchronized boolean contains(long id) {
    return holder(id) != null;
  }

  /** Whether an id is from before the log was last emptied, and so tells nothing of a place. */
  public synchronized boolean isOutdated(long id) {
    return id < firstId;
  }

  public synchronized int size() {
    if (size == UNCOUNTED) {
      size = 0;
      for (Block block : blocks) {
        size += block.count();
      }
    }
    return size;
  }

  /** The number of the first entry at or after an id; for {@link #END}, of the next to come. */
  public synchronized int number(long id) {
    int number = dropped + 1;
    for (Block block : blocks) {
      int offset = offset(block, id);
      number += offset == block.bytes.length ? block.count() : block.countBefore(offset);
    }
    return number;
  }

  /** The id of the entry with a number; {@link #START} or {@link #END} for one out of range. */
  public synchronized long withNumber(long number) {
    long index = number - dropped - 1;
    for (int i = 0; i < blocks.size() && index >= 0; i++) {
      Block block = blocks.get(i);
      if (index < block.count()) {
        return block.base + block.nth((int) index);
      }
      index -= block.count();
    }
    return index < 0 ? START : END;
  }

  /** The id of the oldest of so many newest entries; {@link #START} if there are fewer. */
  public synchronized long oldestOfNewest(int entries) {
    int left = entries;
    for (int i = blocks.size() - 1; i >= 0 && left > 0; i--) {
      Block block = blocks.get(i);
      if (left <= block.count()) {
        return block.base + block.nth(block.count() - left);
      }
      left -= block.count();
    }
    return left == 0 ? END : START;
  }

  /** At most how many bytes lie between two ids, which is what a search between them reads. */
  public synchronized long distance(long one, long other) {
    long from = Math.max(Math.min(one, other), blocks.isEmpty() ? nextId : blocks.get(0).base);
    return Math.max(0, Math.min(bytes, Math.min(Math.max(one, other), nextId) - from));
  }

  /** Whether an entry has more than so many characters. */
  public synchronized boolean isLonger(long id, int length) {
    Block block = holder(id);
    return block != null
        && block.bytes.length > length
        && block.text(offset(block, id)).length() > length;
  }

  /** A number that grows with every change. */
  public synchronized long version() {
    return version;
  }

  public synchronized List<History.Entry> entries() {
    return new EntryList(List.copyOf(blocks), dropped + 1);
  }

  /** The entry with an id, or null if it has gone. */
  public synchronized History.@Nullable Entry entry(long id) {
    String text = text(id);
    return text == null ? null : new History.Entry(number(id), text, time(id));
  }

  /** Makes room for so many bytes beyond those held, and for at least so many in all. */
  public synchronized void setRoom(long more, long atLeast) {
    mostBytes = Math.max(bytes + more, atLeast);
  }

  /** Whether there have been entries for which there is no longer room. */
  public synchronized boolean hasDropped() {
    return dropped > 0;
  }

  public synchronized void append(Block block) {
    blocks.add(block.at(nextId));
    size = UNCOUNTED;
    grow(block.bytes.length);
  }

  /** Appends the entries of another log, which is not used again. */
  public synchronized void append(EntryLog newer) {
    dropped += newer.dropped;
    for (Block block : newer.blocks) {
      append(block);
    }
  }

  /** Appends an entry, unless it is too long. */
  public synchronized boolean append(String text, long seconds) {
    byte[] entry = LineFormat.encode(text, seconds, StandardCharsets.UTF_8, "\n");
    if (entry == null) {
      return false;
    }
    Block last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
    if (last != null
        && last.bytes.length + entry.length <= SMALL_BLOCK
        && last.base + last.bytes.length == nextId
        && last.isUtf8()) {
      blocks.set(blocks.size() - 1, last.with(entry));
    } else {
      blocks.add(new Block(entry, UTF_8).at(nextId));
    }
    size = size == UNCOUNTED ? size : size + 1;
    grow(entry.length);
    return true;
  }

  /**
   * Puts the entries of another log, which is not used again, before all that were appended. They
   * take the place of any put there earlier, which keep their ids if both end with the same bytes.
   */
  public synchronized void putBefore(EntryLog older, boolean endsTheSame) {
    while (!blocks.isEmpty() && blocks.get(0).base < ORIGIN) {
      bytes -= blocks.remove(0).bytes.length;
    }
    long shift = (endsTheSame ? ORIGIN : ORIGIN - ERA) - older.nextId;
    List<Block> moved = new ArrayList<>();
    for (Block block : older.blocks) {
      moved.add(block.at(block.base + shift));
    }
    // What has been dropped from among the appended is newer than all of these.
    boolean hasGap = droppedAppended > 0;
    dropped = older.dropped + droppedAppended + (hasGap ? older.size() : 0);
    if (!hasGap) {
      blocks.addAll(0, moved);
      bytes += older.bytes;
    }
    size = UNCOUNTED;
    version++;
  }

  /** Changes an entry, unless the text is too long. It and all after it get new ids. */
  public synchronized boolean replace(long id, String text, long seconds) {
    Block block = holder(id);
    byte[] entry = LineFormat.encode(text, seconds, StandardCharsets.UTF_8, "\n");
    if (block == null || entry == null) {
      return false;
    }
    int offset = offset(block, id);
    List<Block> rest = blocks.subList(indexOf(id), blocks.size());
    List<Block> later = List.copyOf(rest.subList(1, rest.size()));
    for (Block old : rest) {
      bytes -= old.bytes.length;
    }
    rest.clear();
    Block head = block.slice(block.start, block.stamp(offset));
    if (head.count() > 0) {
      blocks.add(head);
      bytes += head.bytes.length;
    }
    append(new Block(entry, UTF_8));
    Block tail = block.slice(block.newline(offset) + 1, block.bytes.length);
    if (tail.count() > 0) {
      append(tail);
    }
    later.forEach(this::append);
    return true;
  }

  public synchronized void keepNewest(int most) {
    // An entry takes two bytes or more, which often saves the counting.
    while (bytes / 2 > most && size() > most) {
      int excess = size - most;
      if (blocks.get(0).count() <= excess) {
        dropFirstBlock();
      } else {
        blocks.set(0, blocks.get(0).withoutFirst(excess));
        size -= excess;
        countDropped(blocks.get(0), excess);
      }
      version++;
    }
  }

  public synchronized void remove(long id) {
    Block block = holder(id);
    if (block != null) {
      BitSet entry = new BitSet();
      entry.set(offset(block, id));
      removeFrom(indexOf(id), entry);
    }
  }

  /** Removes the entries at some indices of {@link #entries}. */
  public synchronized void removeAll(BitSet indices) {
    int end = size();
    for (int i = blocks.size() - 1; i >= 0; i--) {
      Block block = blocks.get(i);
      end -= block.count();
      BitSet entries = new BitSet();
      int index = end;
      for (int at = block.firstFrom(0); at != Block.NONE; at = block.firstFrom(at + 1)) {
        entries.set(at, indices.get(index++));
      }
      if (!entries.isEmpty()) {
        removeFrom(i, entries);
      }
    }
  }

  public synchronized void clear() {
    blocks.clear();
    firstId = nextId;
    bytes = 0;
    size = 0;
    dropped = 0;
    droppedAppended = 0;
    version++;
  }

  private void removeFrom(int index, BitSet entries) {
    Block rest = blocks.get(index).without(entries);
    blocks.set(index, rest);
    if (rest.count() == 0) {
      bytes -= blocks.remove(index).bytes.length;
    }
    size = UNCOUNTED;
    version++;
  }

  private void grow(int length) {
    nextId += length;
    bytes += length;
    version++;
    while (bytes > mostBytes && blocks.size() > 1) {
      dropFirstBlock();
    }
  }

  private void dropFirstBlock() {
    Block first = blocks.remove(0);
    bytes -= first.bytes.length;
    countDropped(first, first.count());
    size = size == UNCOUNTED ? size : size - first.count();
  }

  private void countDropped(Block from, int entries) {
    dropped += entries;
    droppedAppended += from.base < ORIGIN ? 0 : entries;
  }

  private @Nullable Block holder(long id) {
    int index = indexOf(id);
    Block block = index < 0 ? null : blocks.get(index);
    if (block == null || id < block.base + block.start || id >= block.base + block.bytes.length) {
      return null;
    }
    return block.isEntry(offset(block, id)) ? block : null;
  }

  /** The last block that starts at or before an id, or -1. */
  private int indexOf(long id) {
    int low = 0;
    for (int high = blocks.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (blocks.get(middle).base <= id) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  private static int offset(Block block, long id) {
    return (int) Math.max(0, Math.min(block.bytes.length, id - block.base));
  }
}
