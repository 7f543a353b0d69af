package dev.caretline.history.store;

import dev.caretline.history.change.Change;
import java.util.ArrayList;
import java.util.List;

/** The changes that a storage has still to follow, oldest first. */
final class ChangeQueue {
  /** How many characters of new entries may wait for a storage that fails or hangs. */
  private static final long MOST = 16 << 20;

  private List<Change> changes = new ArrayList<>();
  private long weight;

  boolean isEmpty() {
    return changes.isEmpty();
  }

  int size() {
    return changes.size();
  }

  List<Change> toList() {
    return List.copyOf(changes);
  }

  void add(Change change) {
    changes.add(change);
    weight += change.weight();
  }

  /** Gives up about half if too much waits, but never a removal; true if it did. */
  boolean dropOldestIfFull() {
    if (weight <= MOST) {
      return false;
    }
    long excess = weight - MOST / 2;
    for (Change change : takeAll()) {
      if (excess > 0 && !change.isUrgent()) {
        excess -= change.weight();
      } else {
        add(change);
      }
    }
    return true;
  }

  /** An addition that went ahead is kept for as long as a change before it waits. */
  void dropWhatIsDone() {
    for (Change change : takeAll()) {
      boolean settled = isEmpty() && change instanceof Change.Addition added && added.isWritten();
      if (!settled && !change.isDone()) {
        add(change);
      }
    }
  }

  private List<Change> takeAll() {
    List<Change> all = changes;
    changes = new ArrayList<>();
    weight = 0;
    return all;
  }
}
