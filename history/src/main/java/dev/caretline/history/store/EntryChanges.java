package dev.caretline.history.store;

import dev.caretline.history.History;
import dev.caretline.history.change.Change;
import dev.caretline.history.change.EntryTable;
import dev.caretline.history.change.Storage;
import dev.caretline.history.file.HistoryFile;
import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.LineFormat;
import dev.caretline.text.Charsets;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adds, replaces and removes entries: in memory first, and then the storage follows. */
public final class EntryChanges {
  private static final int ATTEMPTS = 5;
  private static final String TOO_LONG = "a line of more than 16 MiB is not kept in the history";

  private final StoredEntries store;
  private final EntriesInMemory memory;
  private final EntryLog log;
  private final Troubles troubles;
  private final TrimSchedule trims;
  private final @Nullable Storage storage;
  private final @Nullable Synchronizer synchronizer;

  /** The removals whose tests are running. */
  private final List<Change.Selection> selections = new ArrayList<>();

  EntryChanges(
      StoredEntries store,
      EntriesInMemory memory,
      TrimSchedule trims,
      @Nullable Storage storage,
      @Nullable Synchronizer synchronizer) {
    this.store = store;
    this.memory = memory;
    this.trims = trims;
    this.storage = storage;
    this.synchronizer = synchronizer;
    log = store.log();
    troubles = store.troubles();
  }

  /** Adds entries in one write, whatever their numbers, and tells how many were taken. */
  public int add(List<History.Entry> added, boolean mayBlock) {
    if (synchronizer != null && mayBlock && !store.isInBackground()) {
      store.all();
      store.catchUp(true);
    }
    int taken = 0;
    synchronized (memory) {
      if (synchronizer != null) {
        synchronizer.makeRoom();
      }
      for (History.Entry entry : store.erasesDuplicates() ? eraseDuplicatesOf(added) : added) {
        taken += addOne(entry) ? 1 : 0;
      }
      memory.fit();
      if (trims.isDueAfter(taken, memory.limit())) {
        queueTrim(false);
      }
    }
    store.sync(mayBlock, false);
    return taken;
  }

  /** Removes an entry or, given a text, puts that in its place. */
  public boolean edit(History.Entry entry, @Nullable String text) {
    store.all();
    synchronized (memory) {
      long id = log.withNumber(entry.number());
      if (!entry.text().equals(log.text(id)) || !Objects.equals(entry.time(), log.time(id))) {
        return false;
      }
      Change.Edit.Position position = memory.positionOf(id, entry, timesHold());
      Change.Addition replacement = text == null ? null : replacementOf(entry, text);
      if (replacement == null) {
        log.remove(id);
      } else if (!log.replace(id, replacement.text(), replacement.seconds())) {
        troubles.note(TOO_LONG, null);
        return false;
      }
      queueTrim(false);
      // A file that keeps only some times has the present for those, which tells nothing.
      boolean misleads = storage instanceof HistoryFile && !timesHold();
      History.Entry wanted = misleads ? new History.Entry(0, entry.text(), null) : entry;
      queue(new Change.Edit(wanted, position, replacement));
    }
    store.sync(true, true);
    return true;
  }

  /** Runs a test once on each entry of the storage and of memory, and then removes its picks. */
  public void removeIf(Predicate<String> unwanted) {
    store.all();
    Change.Selection selection;
    List<History.Entry> entries;
    Change trim;
    synchronized (memory) {
      selection = new Change.Selection(timesHold(), log.size());
      selections.add(selection);
      entries = log.entries();
      trim = isTrimmed() ? new Change.Trim(memory.limit(), true) : null;
    }
    boolean judged = false;
    try {
      judgeStored(selection, unwanted, trim);
      long[] keys = EntryTable.of(entries).keys(selection.usesTimes());
      for (int i = 0; i < keys.length; i++) {
        if (!selection.hasJudged(keys[i])) {
          selection.judge(keys[i], entries.get(i).text(), unwanted);
        }
      }
      judged = true;
    } finally {
      synchronized (memory) {
        selections.remove(selection);
        if (judged) {
          queueTrim(true);
        }
        if (judged && !selection.isEmpty()) {
          memory.apply(selection);
          queue(selection);
        }
      }
    }
    store.sync(true, true);
  }

  public void clear() {
    if (!store.isInBackground()) {
      store.all();
    }
    synchronized (memory) {
      log.clear();
      queue(new Change.Clear());
    }
    store.sync(true, true);
  }

  private boolean addOne(History.Entry entry) {
    if (store.ignoresDuplicates() && entry.text().equals(log.text(log.before(EntryLog.END)))) {
      return false;
    }
    Instant time =
        store.omitsTimes() ? null : Objects.requireNonNullElse(entry.time(), Instant.now());
    Change.Addition addition = new Change.Addition(entry.text(), LineFormat.seconds(time));
    if (!log.append(addition.text(), addition.seconds())) {
      troubles.note(TOO_LONG, null);
      return false;
    }
    for (Change.Selection selection : selections) {
      selection.spare(addition);
    }
    queue(addition);
    return true;
  }

  /** In a file, escapes can only follow a time. */
  private Change.Addition replacementOf(History.Entry entry, String text) {
    boolean needsTime =
        entry.time() == null && timesHold() && !LineFormat.isPlain(text, Charsets.ofLocale());
    return new Change.Addition(text, LineFormat.seconds(needsTime ? Instant.now() : entry.time()));
  }

  /** Removes what some new entries repeat, and gives the last of each text among them. */
  private Collection<History.Entry> eraseDuplicatesOf(List<History.Entry> entries) {
    Map<String, History.Entry> last = new LinkedHashMap<>();
    for (History.Entry entry : entries) {
      last.remove(entry.text());
      last.put(entry.text(), entry);
    }
    Change erasure = new Change.EraseDuplicates(last.keySet());
    boolean erased =
        entries.size() == 1 ? memory.erase(entries.get(0).text()) : memory.apply(erasure);
    if (erased) {
      queueTrim(false);
    }
    if (erased || store.isReading() || (log.hasDropped() && log.size() < memory.limit())) {
      queue(erasure);
    }
    return last.values();
  }

  private void judgeStored(
      Change.Selection selection, Predicate<String> unwanted, @Nullable Change trim) {
    if (synchronizer == null) {
      return;
    }
    Storage.Visitor judge = (key, text) -> selection.judge(key, text, unwanted);
    try {
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        if (synchronizer.preview(trim).forEach(selection.usesTimes(), judge)) {
          synchronizer.noteJudging(null);
          return;
        }
      }
      throw new IOException("another program keeps changing it");
    } catch (IOException e) {
      troubles.startAfresh();
      synchronizer.noteJudging(e);
    }
  }

  private boolean timesHold() {
    return storage != null && storage.keepsTimes() && !store.omitsTimes();
  }

  private boolean isTrimmed() {
    return memory.limit() != StoredEntries.UNLIMITED && storage instanceof HistoryFile;
  }

  /** Has the file cut to the limit, if it has been added to. */
  void queueLastTrim() {
    synchronized (memory) {
      if (trims.isOwed()) {
        queueTrim(false);
      }
    }
  }

  /** Every removal comes after one, or entries that are past the limit would take the room. */
  private void queueTrim(boolean urgent) {
    trims.noteTrim();
    if (isTrimmed()) {
      queue(new Change.Trim(memory.limit(), urgent));
    }
  }

  private void queue(Change change) {
    if (synchronizer != null) {
      synchronizer.queue(change);
    }
  }
}
