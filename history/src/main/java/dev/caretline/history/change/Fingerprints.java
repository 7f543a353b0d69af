package dev.caretline.history.change;

import java.util.concurrent.ThreadLocalRandom;

/** Hashes of 64 bits that stand for texts. Each process has its own, so none can be foreseen. */
final class Fingerprints {
  private static final long SEED = ThreadLocalRandom.current().nextLong();

  private Fingerprints() {}

  static long of(String text) {
    long hash = combine(SEED, text.length());
    long four = 0;
    for (int i = 0; i < text.length(); i++) {
      four = four << Character.SIZE | text.charAt(i);
      hash = i % 4 == 3 ? combine(hash, four) : hash;
    }
    return combine(hash, four);
  }

  /** Each bit of either argument changes about half of the result's. */
  static long combine(long hash, long more) {
    long mixed = (hash ^ more) * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ mixed >>> 32) * 0xbf58476d1ce4e5b9L;
    return (mixed ^ mixed >>> 29) + SEED;
  }
}
