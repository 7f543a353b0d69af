package dev.caretline.history.store;

import dev.caretline.history.History;
import dev.caretline.history.HistoryStore;
import dev.caretline.history.change.Change;
import dev.caretline.history.change.EntryTable;
import dev.caretline.history.change.Storage;
import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.LineFormat;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Has the application's store follow each change, and gives it back the entries that it loaded. */
final class ApplicationStorage implements Storage {
  /** How many of the oldest entries may have left the store for the rest to keep their places. */
  private static final int MOST_SLID = 16;

  private final HistoryStore store;
  private boolean mayDiffer;

  ApplicationStorage(HistoryStore store) {
    this.store = store;
  }

  @Override
  public @Nullable String file() {
    return null;
  }

  @Override
  public boolean keepsTimes() {
    return false;
  }

  @Override
  public Reading read(int wanted, boolean inHurry) throws IOException {
    return reading(load(wanted), Extent.ALL);
  }

  @Override
  public @Nullable Reading readAgain(EntryLog memory, int wanted) throws IOException {
    mayDiffer = mayDiffer || call(store::hasChanged);
    if (!mayDiffer) {
      return null;
    }
    List<History.Entry> now = load(wanted);
    List<History.Entry> known = memory.entries();
    mayDiffer = false;
    int mostSlid = now.size() < wanted ? 0 : Math.min(MOST_SLID, known.size());
    for (int slid = 0; slid <= mostSlid; slid++) {
      int shared = known.size() - slid;
      if (shared <= now.size() && haveSameTexts(known.subList(slid, known.size()), now)) {
        return reading(now.subList(shared, now.size()), Extent.ADDED);
      }
    }
    return reading(now, Extent.ALL);
  }

  @Override
  public void forgetWhatWasRead() {
    mayDiffer = true;
  }

  @Override
  public void write(List<Change> changes, boolean patient) throws IOException {
    IOException refusal = null;
    for (Change change : changes) {
      try {
        follow(change);
      } catch (StoreFailure failure) {
        if (!(failure.getCause() instanceof IllegalArgumentException
            || failure.getCause() instanceof UnsupportedOperationException)) {
          throw failure;
        }
        refusal = failure;
      }
      change.markDone();
    }
    if (refusal != null) {
      throw refusal;
    }
  }

  @Override
  public Preview preview(List<Change> changes) throws IOException {
    List<History.Entry> entries = load(Integer.MAX_VALUE);
    EntryTable table = EntryTable.of(entries);
    table.apply(changes);
    return (withTimes, visitor) -> {
      long[] keys = table.keys(withTimes);
      for (int row = 0; row < entries.size(); row++) {
        Change.Addition other = table.replacement(row);
        if (table.isPresent(row)) {
          visitor.visit(keys[row], other == null ? entries.get(row).text() : other.text());
        }
      }
      return true;
    };
  }

  private void follow(Change change) throws StoreFailure {
    if (change instanceof Change.Addition addition) {
      History.Entry entry =
          new History.Entry(0, addition.text(), LineFormat.time(addition.seconds()));
      run(() -> store.add(entry));
    } else if (change instanceof Change.Clear) {
      run(store::clear);
    } else {
      List<History.Entry> entries = load(Integer.MAX_VALUE);
      EntryTable table = EntryTable.of(entries);
      table.apply(List.of(change));
      int row = table.lastChanged(entries.size());
      Change.Addition other = row < 0 ? null : table.replacement(row);
      if (other != null) {
        run(() -> store.replace(entries.get(row), other.text()));
      } else if (row >= 0) {
        run(() -> store.remove(table.removed().stream().mapToObj(entries::get).toList()));
      }
    }
  }

  private List<History.Entry> load(int wanted) throws StoreFailure {
    return call(
        () -> {
          List<History.Entry> entries =
              List.copyOf(Objects.requireNonNull(store.load(wanted), "load returned null"));
          entries.forEach(entry -> Objects.requireNonNull(entry.text(), "an entry has no text"));
          return entries;
        });
  }

  private static Reading reading(List<History.Entry> entries, Extent extent) {
    EntryLog log = new EntryLog(Runtime.getRuntime().maxMemory() / 2);
    boolean leftOut = false;
    for (History.Entry entry : entries) {
      leftOut |= !log.append(entry.text(), LineFormat.seconds(entry.time()));
    }
    return new Reading(log, extent, leftOut);
  }

  private static boolean haveSameTexts(List<History.Entry> start, List<History.Entry> whole) {
    for (int i = 0; i < start.size(); i++) {
      if (!start.get(i).text().equals(whole.get(i).text())) {
        return false;
      }
    }
    return true;
  }

  private interface StoreCall {
    void run() throws Exception;
  }

  private static void run(StoreCall task) throws StoreFailure {
    call(
        () -> {
          task.run();
          return true;
        });
  }

  private static <T> T call(Callable<T> task) throws StoreFailure {
    try {
      return task.call();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StoreFailure(e);
    } catch (Exception | StackOverflowError | LinkageError e) {
      throw new StoreFailure(e);
    }
  }
}
