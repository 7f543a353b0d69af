package dev.caretline.history.store;

import dev.caretline.history.History;
import dev.caretline.history.HistoryStore;
import dev.caretline.history.change.Change;
import dev.caretline.history.change.EntryTable;
import dev.caretline.history.list.LineFormat;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the application's store follow some changes: first the removals, and then the additions
 * that they have left. So an entry that is removed while it waits never reaches the store.
 */
final class StoreWriter {
  /** After so many entries in a row have failed, the fault is taken to be the store's. */
  private static final int MOST_PASSED_OVER = 8;

  /** A store that has taken this long to fail is not tried with the next entry. */
  private static final long SLOW_NANOS = 1_000_000_000;

  private final GuardedStore store;

  /** Why a change was given up. It is thrown once all the others are done. */
  private @Nullable StoreFailure refusal;

  StoreWriter(GuardedStore store) {
    this.store = store;
  }

  void write(List<Change> changes) throws StoreFailure {
    List<Change.Addition> additions = new ArrayList<>();
    for (Change change : changes) {
      if (change instanceof Change.Addition addition) {
        additions.add(addition);
      } else {
        follow(change, additions);
        additions.removeIf(Change::isDone);
      }
    }
    addAll(additions);
    StoreFailure refused = refusal;
    refusal = null;
    if (refused != null) {
      throw refused;
    }
  }

  /** Applies a change to the store, and to the earlier additions that the store still lacks. */
  private void follow(Change change, List<Change.Addition> earlier) throws StoreFailure {
    boolean clears = change instanceof Change.Clear;
    List<History.Entry> entries = clears ? List.of() : store.load(Integer.MAX_VALUE);
    EntryTable table = EntryTable.of(entries);
    table.apply(List.copyOf(earlier));
    table.apply(List.of(change));
    int row = table.lastChanged(entries.size());
    Change.Addition other = row < 0 ? null : table.replacement(row);
    if (clears) {
      update(HistoryStore::clear);
    } else if (other != null) {
      update(own -> own.replace(entries.get(row), other.text()));
    } else if (row >= 0) {
      List<History.Entry> removed =
          table.removed().get(0, entries.size()).stream().mapToObj(entries::get).toList();
      update(own -> own.remove(removed));
    }
    earlier.forEach(table::settle);
    change.markDone();
  }

  /**
   * A store seldom tells an outage from an entry that it will never take, such as one too long for
   * its column. So an entry is given up if it fails both before and after a later one is taken.
   */
  private void addAll(List<Change.Addition> additions) throws StoreFailure {
    List<Change.Addition> passedOver = new ArrayList<>();
    for (int i = 0; i < additions.size(); i++) {
      Change.Addition addition = additions.get(i);
      long start = System.nanoTime();
      StoreFailure failure = add(addition);
      if (failure == null) {
        addOrGiveUp(passedOver);
      } else if (i == additions.size() - 1
          || passedOver.size() == MOST_PASSED_OVER
          || System.nanoTime() - start > SLOW_NANOS) {
        throw failure;
      } else if (!passedOver.isEmpty() || add(addition) != null) {
        // The second try keeps the order in a store that only had to connect again.
        passedOver.add(addition);
      }
    }
  }

  private void addOrGiveUp(List<Change.Addition> passedOver) {
    for (Change.Addition addition : passedOver) {
      StoreFailure failure = add(addition);
      refusal = failure == null ? refusal : failure;
      addition.markDone();
    }
    passedOver.clear();
  }

  /** Gives the failure, if the entry is still to be added. */
  private @Nullable StoreFailure add(Change.Addition addition) {
    History.Entry entry =
        new History.Entry(0, addition.text(), LineFormat.time(addition.seconds()));
    try {
      update(own -> own.add(entry));
      addition.markDone();
      return null;
    } catch (StoreFailure failure) {
      return failure;
    }
  }

  /** Throws only what may work another time. */
  private void update(GuardedStore.Update update) throws StoreFailure {
    try {
      store.update(update);
    } catch (StoreFailure failure) {
      if (!(failure.getCause() instanceof IllegalArgumentException
          || failure.getCause() instanceof UnsupportedOperationException)) {
        throw failure;
      }
      refusal = failure;
    }
  }
}
