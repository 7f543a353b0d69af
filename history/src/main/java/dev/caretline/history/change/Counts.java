package dev.caretline.history.change;

/** A count for each hash, 0 at first, with no object for each: there may be millions. */
final class Counts {
  private long[] hashes;
  private int[] counts;
  private int size;

  /** With room for so many hashes at first. */
  Counts(int expected) {
    hashes = new long[Math.max(8, 2 * Integer.highestOneBit(expected + expected / 3))];
    counts = new int[hashes.length];
  }

  int get(long hash) {
    return counts[slot(hash)];
  }

  /** Adds to a count, and gives what it was. */
  int add(long hash, int more) {
    if (4L * size > 3L * hashes.length) {
      grow();
    }
    int slot = slot(hash);
    size += hashes[slot] == 0 ? 1 : 0;
    hashes[slot] = hash | 1;
    counts[slot] += more;
    return counts[slot] - more;
  }

  /** The lowest bit is given up, to tell a slot that is taken. */
  private int slot(long hash) {
    int slot = (int) (hash >>> 1) & (hashes.length - 1);
    while (hashes[slot] != 0 && hashes[slot] != (hash | 1)) {
      slot = (slot + 1) & (hashes.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldHashes = hashes;
    int[] oldCounts = counts;
    hashes = new long[2 * oldHashes.length];
    counts = new int[hashes.length];
    for (int i = 0; i < oldHashes.length; i++) {
      if (oldHashes[i] != 0) {
        int slot = slot(oldHashes[i]);
        hashes[slot] = oldHashes[i];
        counts[slot] = oldCounts[i];
      }
    }
  }
}
