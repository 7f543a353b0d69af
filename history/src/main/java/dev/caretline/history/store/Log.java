package dev.caretline.history.store;

import dev.caretline.history.History;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The entries in memory, for any thread.
 *
 * <p>An entry's id is its offset in all the bytes ever appended. So ids are in the entries' order,
 * are never used again, and are known without counting. Any id may be passed anywhere, also one
 * whose entry has gone.
 */
public final class Log {
  /** The id before every entry's. */
  public static final long START = -1;

  /** The id after every entry's. */
  public static final long END = Long.MAX_VALUE;

  /** A new entry is copied together with a last block that is smaller than this. */
  private static final int SMALL_BLOCK = 4096;

  private static final int UNCOUNTED = -1;

  private final List<Block> blocks = new ArrayList<>();
  private long mostBytes;
  private long bytes;
  private long nextId;
  private long firstId;
  private int size;
  private int dropped;
  private long version;

  Log(long mostBytes) {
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

  synchronized @Nullable Instant time(long id) {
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

  /** A number that grows with every change. */
  public synchronized long version() {
    return version;
  }

  public synchronized List<History.Entry> entries() {
    return new EntryList(List.copyOf(blocks), dropped + 1);
  }

  /** Makes room for so many bytes beyond those held, and for at least so many in all. */
  synchronized void setRoom(long more, long atLeast) {
    mostBytes = Math.max(bytes + more, atLeast);
  }

  /** Whether there have been entries for which there is no longer room. */
  synchronized boolean hasDropped() {
    return dropped > 0;
  }

  synchronized void append(Block block) {
    blocks.add(block.at(nextId));
    size = UNCOUNTED;
    grow(block.bytes.length);
  }

  /** Appends one entry's lines, in UTF-8. */
  synchronized void append(byte[] entry) {
    Block last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
    if (last != null
        && last.bytes.length + entry.length <= SMALL_BLOCK
        && last.base + last.bytes.length == nextId
        && last.charset.equals(StandardCharsets.UTF_8)) {
      blocks.set(blocks.size() - 1, last.with(entry));
    } else {
      blocks.add(new Block(nextId, entry, StandardCharsets.UTF_8));
    }
    size = size == UNCOUNTED ? size : size + 1;
    grow(entry.length);
  }

  synchronized void keepNewest(int most) {
    // An entry takes two bytes or more, which often saves the counting.
    while (bytes / 2 > most && size() > most) {
      int excess = size - most;
      if (blocks.get(0).count() <= excess) {
        dropFirstBlock();
      } else {
        blocks.set(0, blocks.get(0).withoutFirst(excess));
        size -= excess;
        dropped += excess;
      }
      version++;
    }
  }

  synchronized void remove(long id) {
    Block block = holder(id);
    if (block != null) {
      BitSet entry = new BitSet();
      entry.set(offset(block, id));
      removeFrom(indexOf(id), entry);
    }
  }

  synchronized void removeIf(Predicate<String> unwanted) {
    for (int i = blocks.size() - 1; i >= 0; i--) {
      Block block = blocks.get(i);
      BitSet entries = new BitSet();
      for (int at = block.firstFrom(0); at != Block.NONE; at = block.firstFrom(at + 1)) {
        entries.set(at, unwanted.test(block.text(at)));
      }
      if (!entries.isEmpty()) {
        removeFrom(i, entries);
      }
    }
  }

  synchronized void clear() {
    blocks.clear();
    firstId = nextId;
    bytes = 0;
    size = 0;
    dropped = 0;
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
    dropped += first.count();
    size = size == UNCOUNTED ? size : size - first.count();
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
