package dev.caretline.history.store;

/** When to cut a file to its limit. That rewrites it, so it may run over for a while. */
final class TrimSchedule {
  /** A file may pass its limit by this fraction of it or, if that is more, by a small batch. */
  private static final int SLACK = 16;

  private static final int SMALL_BATCH = 32;

  /** With no reader to close, a file that is this cheap to rewrite is kept to its limit. */
  private static final int SMALL_LIMIT = 100;

  private boolean hasReader;

  /** The first addition trims, since a program may add only a few and never close its reader. */
  private boolean hasTrimmed;

  private long addedSinceTrim;

  void setHasReader(boolean hasReader) {
    this.hasReader = hasReader;
  }

  void restart() {
    hasTrimmed = false;
  }

  /** Counts some additions, and tells whether a trim should follow them. */
  boolean isDueAfter(int added, int limit) {
    addedSinceTrim += added;
    int slack =
        !hasReader && limit <= SMALL_LIMIT
            ? 0
            : Math.min(limit, Math.max(SMALL_BATCH, limit / SLACK));
    return added > 0 && (!hasTrimmed || addedSinceTrim > slack);
  }

  /** Whether anything has been added since the last trim. */
  boolean isOwed() {
    return addedSinceTrim > 0;
  }

  void noteTrim() {
    hasTrimmed = true;
    addedSinceTrim = 0;
  }
}
