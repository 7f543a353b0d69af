package dev.caretline.history.store;

import dev.caretline.history.History;
import dev.caretline.history.change.Change;
import dev.caretline.history.change.EntryTable;
import dev.caretline.history.change.Storage;
import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.Needle;
import java.util.List;
import java.util.Objects;

/**
 * The side of a history that is in memory, within its limits. Callers hold its monitor, so that a
 * change is made here and queued for the storage in one step. Nobody holds that monitor while a
 * file is used or the application's code runs.
 */
final class EntriesInMemory {
  /** What a reader at its default limits may need for itself. */
  private static final long READER_HEAP = 256 << 20;

  private final EntryLog log;
  private final Troubles troubles;
  private int limit = Integer.MAX_VALUE;
  private int memoryLimit = Integer.MAX_VALUE;

  EntriesInMemory(EntryLog log, Troubles troubles) {
    this.log = log;
    this.troubles = troubles;
  }

  EntryLog log() {
    return log;
  }

  int limit() {
    return limit;
  }

  void setLimit(int entries) {
    limit = entries;
    fit();
  }

  void setMemoryLimit(int entries) {
    memoryLimit = entries;
    fit();
  }

  /** Takes a reading from before any change was written; some may be waiting. */
  void takeFirst(Storage.Reading reading, List<Change> waiting) {
    EntryLog older = reading.entries();
    if (!waiting.isEmpty() && !waiting.stream().allMatch(Change.Addition.class::isInstance)) {
      // Memory has had these changes while it lacked the entries that they may remove.
      int rows = older.size();
      EntryTable table = EntryTable.of(older.entries());
      table.apply(waiting.stream().filter(change -> !(change instanceof Change.Trim)).toList());
      older.removeAll(table.removed().get(0, rows));
    }
    log.putBefore(older, reading.extent() != Storage.Extent.ALL);
    makeRoom();
    finishReading(reading);
  }

  void takeLater(Storage.Reading reading) {
    if (reading.extent() == Storage.Extent.ALL) {
      log.clear();
      log.setRoom(Runtime.getRuntime().maxMemory() / 2, 0);
      log.append(reading.entries());
      makeRoom();
    } else {
      log.append(reading.entries());
    }
    finishReading(reading);
  }

  /** What users add must leave a small heap enough for editing the longest lines. */
  void makeRoom() {
    long heap = Runtime.getRuntime().maxMemory();
    log.setRoom(heap / 16, (heap - READER_HEAP) / 2);
  }

  void fit() {
    log.keepNewest(Math.min(limit, memoryLimit));
  }

  Change.Edit.Position positionOf(long id, History.Entry entry, boolean timesHold) {
    Needle needle = new Needle(entry.text(), true, false);
    int sameText = 0;
    int sameTime = 0;
    for (long at = log.findAfter(id, needle); at != EntryLog.END; at = log.findAfter(at, needle)) {
      if (entry.text().equals(log.text(at))) {
        sameText++;
        sameTime += Objects.equals(entry.time(), log.time(at)) ? 1 : 0;
      }
    }
    return new Change.Edit.Position(sameText, sameTime, timesHold);
  }

  /** Removes the entries that have a text, and tells whether there were any. */
  boolean erase(String text) {
    Needle needle = new Needle(text, true, false);
    boolean found = false;
    for (long id = log.findBefore(EntryLog.END, needle);
        id != EntryLog.START;
        id = log.findBefore(id, needle)) {
      if (text.equals(log.text(id))) {
        log.remove(id);
        found = true;
      }
    }
    return found;
  }

  boolean apply(Change removal) {
    EntryTable table = EntryTable.of(log.entries());
    table.apply(List.of(removal));
    log.removeAll(table.removed());
    return !table.removed().isEmpty();
  }

  private void finishReading(Storage.Reading reading) {
    if (reading.leftOut()) {
      troubles.note("a line of more than 16 MiB is left out of the history", null);
    } else if (reading.entries().hasDropped() && limit == Integer.MAX_VALUE) {
      troubles.note(
          "the oldest entries do not fit in memory, and stay where they are stored", null);
    }
    fit();
  }
}
