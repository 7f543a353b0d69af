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
import org.jspecify.annotations.Nullable;

/** Has the application's store follow each change, and gives it back the entries that it loaded. */
final class ApplicationStorage implements Storage {
  /** How many of the oldest entries may have left the store for the rest to keep their places. */
  private static final int MOST_SLID = 16;

  private final GuardedStore store;
  private final StoreWriter writer;
  private boolean mayDiffer;

  ApplicationStorage(HistoryStore store) {
    this.store = new GuardedStore(store);
    writer = new StoreWriter(this.store);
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
    return reading(store.load(wanted), Extent.ALL);
  }

  @Override
  public @Nullable Reading readAgain(EntryLog memory, int wanted) throws IOException {
    mayDiffer = mayDiffer || store.hasChanged();
    if (!mayDiffer) {
      return null;
    }
    List<History.Entry> now = store.load(wanted);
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
    writer.write(changes);
  }

  @Override
  public Preview preview(List<Change> changes) throws IOException {
    List<History.Entry> entries = store.load(Integer.MAX_VALUE);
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
}
