package dev.caretline.history.store;

import dev.caretline.history.History;
import dev.caretline.history.HistoryStore;
import dev.caretline.history.change.Change;
import dev.caretline.history.change.EntryTable;
import dev.caretline.history.change.Storage;
import dev.caretline.history.file.HistoryFile;
import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.LineFormat;
import dev.caretline.text.Charsets;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A history's entries: each change is made in memory, and then the storage follows it. */
public final class StoredEntries {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** How long the first reading has before someone who must not wait goes on without it. */
  private static final int GRACE_MILLIS = 250;

  private static final int ATTEMPTS = 5;
  private static final String TOO_LONG = "a line of more than 16 MiB is not kept in the history";

  private final EntryLog log;
  private final EntriesInMemory memory;
  private final @Nullable Storage storage;
  private final @Nullable Synchronizer synchronizer;
  private final Troubles troubles;
  private final TrimSchedule trims = new TrimSchedule();

  /** The removals whose tests are running. */
  private final List<Change.Selection> selections = new ArrayList<>();

  private volatile boolean ignoresDuplicates;
  private volatile boolean erasesDuplicates;
  private volatile boolean omitsTimes;
  private volatile boolean shared;
  private volatile boolean inBackground;
  private volatile boolean multiLine;

  private StoredEntries(long mostBytes, @Nullable Storage storage) {
    this.storage = storage;
    log = new EntryLog(mostBytes);
    troubles = new Troubles(storage == null ? null : storage.file());
    memory = new EntriesInMemory(log, troubles);
    synchronizer = storage == null ? null : new Synchronizer(storage, memory, troubles);
  }

  /** For an editor that was given no history, of which a server may have thousands. */
  public static StoredEntries byDefault() {
    return new StoredEntries(LineFormat.LONGEST, null);
  }

  public static StoredEntries inMemory() {
    return new StoredEntries(0, null).withRoom();
  }

  public static StoredEntries inFile(Path path) {
    return new StoredEntries(0, new HistoryFile(path)).withRoom();
  }

  public static StoredEntries in(HistoryStore store) {
    return new StoredEntries(0, new ApplicationStorage(store)).withRoom();
  }

  /** The entries that are in memory by now. */
  public EntryLog log() {
    return log;
  }

  public Troubles troubles() {
    return troubles;
  }

  /** Sets what is called, on any thread and under no lock, when work that nobody awaits fails. */
  public void onBackgroundFailure(Runnable action) {
    if (synchronizer != null) {
      synchronizer.onBackgroundFailure(action);
    }
  }

  public int limit() {
    synchronized (memory) {
      return memory.limit();
    }
  }

  public void setLimit(int entries) {
    synchronized (memory) {
      memory.setLimit(entries);
      trims.restart();
    }
  }

  /** Limits memory alone, as {@code history-size} does. */
  public void setMemoryLimit(int entries) {
    synchronized (memory) {
      memory.setMemoryLimit(entries);
    }
  }

  /** Notes whether a reader is open, which will trim the file when it closes. */
  public void setHasReader(boolean hasReader) {
    synchronized (memory) {
      trims.setHasReader(hasReader);
    }
  }

  public void ignoreDuplicates() {
    ignoresDuplicates = true;
  }

  public void eraseDuplicates() {
    erasesDuplicates = true;
  }

  public void omitTimes() {
    omitsTimes = true;
  }

  public void share() {
    shared = true;
  }

  public void workInBackground() {
    inBackground = true;
  }

  public boolean isInBackground() {
    return inBackground;
  }

  public void readMultiLineEntries() {
    multiLine = true;
    if (storage instanceof HistoryFile file && synchronizer != null) {
      file.readMultiLineEntries();
      if (!synchronizer.isUnopened()) {
        reload();
      }
    }
  }

  public boolean readsMultiLineEntries() {
    return multiLine;
  }

  /** Starts to read, for a new reader. One that may never block later gives that a moment now. */
  public void open(boolean mayBlock) {
    if (synchronizer != null) {
      synchronizer.open(mayBlock && !inBackground);
      if (!mayBlock) {
        synchronizer.awaitReading(GRACE_MILLIS);
      }
    }
  }

  /** Whether older entries are still on their way. */
  public boolean isReading() {
    return synchronizer != null && !synchronizer.hasRead();
  }

  /** Lets the older entries come, if a reader's thread may wait for them. */
  public void awaitOlder(boolean mayBlock) {
    if (mayBlock && !inBackground) {
      all();
    } else if (mayBlock && synchronizer != null) {
      synchronizer.open(false);
      synchronizer.awaitReading(GRACE_MILLIS);
    }
  }

  /** The entries, once all have been read. */
  public EntryLog all() {
    if (synchronizer != null && !synchronizer.hasRead()) {
      synchronizer.open(!inBackground);
      synchronizer.awaitReading();
    }
    return log;
  }

  /** Adds entries in one write, whatever their numbers, and tells how many were taken. */
  public int add(List<History.Entry> entries, boolean mayBlock) {
    if (synchronizer != null && mayBlock && !inBackground) {
      all();
      catchUp(true);
    }
    int added = 0;
    synchronized (memory) {
      if (synchronizer != null) {
        synchronizer.makeRoom();
      }
      for (History.Entry entry : erasesDuplicates ? eraseDuplicatesOf(entries) : entries) {
        added += addOne(entry) ? 1 : 0;
      }
      memory.fit();
      if (trims.isDueAfter(added, memory.limit())) {
        queueTrim(false);
      }
    }
    sync(mayBlock, false);
    return added;
  }

  /** Removes an entry or, given a text, puts that in its place. */
  public boolean edit(History.Entry entry, @Nullable String text) {
    all();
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
    sync(true, true);
    return true;
  }

  /** Runs a test once on each entry of the storage and of memory, and then removes its picks. */
  public void removeIf(Predicate<String> unwanted) {
    all();
    Change.Selection selection;
    List<History.Entry> entries;
    Change trim;
    synchronized (memory) {
      selection = new Change.Selection(timesHold());
      selections.add(selection);
      entries = log.entries();
      trim = isTrimmed() ? new Change.Trim(memory.limit(), true) : null;
    }
    boolean judged = false;
    try {
      judgeStored(selection, unwanted, trim);
      long[] keys = EntryTable.of(entries).keys(selection.usesTimes());
      for (int i = 0; i < keys.length; i++) {
        selection.judge(keys[i], entries.get(i).text(), unwanted);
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
    sync(true, true);
  }

  public void clear() {
    if (!inBackground) {
      all();
    }
    synchronized (memory) {
      log.clear();
      queue(new Change.Clear());
    }
    sync(true, true);
  }

  /** Takes in what others have done to a shared storage. */
  public void catchUp(boolean mayBlock) {
    if (shared && synchronizer != null) {
      synchronizer.askForNews(false);
      sync(mayBlock, false);
    }
  }

  /** Makes memory what the storage is. */
  public void reload() {
    if (synchronizer != null) {
      all();
      synchronizer.askForNews(true);
      sync(true, true);
    }
  }

  /** Writes what waits, and cuts the file to the limit if it has been added to. */
  public void finish(boolean mayBlock) {
    queueLastTrim();
    if (synchronizer != null && synchronizer.hasWaiting()) {
      sync(mayBlock, true);
    }
  }

  public void save() throws IOException {
    if (synchronizer != null) {
      synchronizer.open(!inBackground);
      queueLastTrim();
      synchronizer.save();
    }
  }

  private StoredEntries withRoom() {
    memory.makeRoom();
    return this;
  }

  private boolean addOne(History.Entry entry) {
    if (ignoresDuplicates && entry.text().equals(log.text(log.before(EntryLog.END)))) {
      return false;
    }
    Instant time = omitsTimes ? null : Objects.requireNonNullElse(entry.time(), Instant.now());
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
    if (erased || isReading() || (log.hasDropped() && log.size() < memory.limit())) {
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
        if (synchronizer.preview(trim, !inBackground).forEach(selection.usesTimes(), judge)) {
          return;
        }
      }
      throw new IOException("another program keeps changing it");
    } catch (IOException e) {
      troubles.startAfresh();
      synchronizer.lose("cannot remove entries from the history", e);
    }
  }

  private boolean timesHold() {
    return storage != null && storage.keepsTimes() && !omitsTimes;
  }

  private boolean isTrimmed() {
    return memory.limit() != UNLIMITED && storage instanceof HistoryFile;
  }

  private void queueLastTrim() {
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

  private void sync(boolean mayBlock, boolean patient) {
    if (synchronizer != null) {
      synchronizer.open(false);
      synchronizer.sync(mayBlock && !inBackground, patient);
    }
  }
}
