package dev.caretline.history.store;

import dev.caretline.history.HistoryStore;
import dev.caretline.history.change.Storage;
import dev.caretline.history.file.HistoryFile;
import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.LineFormat;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A history's entries and its options, and when its storage is read and written. */
public final class StoredEntries {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** How long the first reading has before someone who must not wait goes on without it. */
  private static final int GRACE_MILLIS = 250;

  private final EntryLog log;
  private final EntriesInMemory memory;
  private final @Nullable Storage storage;
  private final @Nullable Synchronizer synchronizer;
  private final Troubles troubles;
  private final TrimSchedule trims = new TrimSchedule();

  private @Nullable EntryChanges changes;
  private volatile boolean ignoresDuplicates;
  private volatile boolean erasesDuplicates;
  private volatile boolean omitsTimes;
  private volatile boolean shared;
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

  /** This is made when it is first needed, which spares a launch its classes. */
  public EntryChanges changes() {
    synchronized (memory) {
      if (changes == null) {
        changes = new EntryChanges(this, memory, trims, storage, synchronizer);
      }
      return changes;
    }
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
    if (synchronizer != null) {
      synchronizer.workInBackground();
    }
  }

  public boolean isInBackground() {
    return synchronizer != null && synchronizer.isInBackground();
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
      synchronizer.open(mayBlock && !isInBackground());
      if (!mayBlock) {
        synchronizer.awaitReading(GRACE_MILLIS);
      }
    }
  }

  /** Notes that a reader is taking keys, and so reading the older entries slows no launch. */
  public void launchIsOver() {
    if (synchronizer != null) {
      synchronizer.hurry();
    }
  }

  /** Whether older entries are still on their way. */
  public boolean isReading() {
    return synchronizer != null && !synchronizer.hasRead();
  }

  /** Lets the older entries come, if a reader's thread may wait for them. */
  public void awaitOlder(boolean mayBlock) {
    if (mayBlock && !isInBackground()) {
      all();
    } else if (mayBlock && synchronizer != null) {
      synchronizer.open(false);
      synchronizer.awaitReading(GRACE_MILLIS);
    }
  }

  /** The entries, once all have been read. */
  public EntryLog all() {
    if (synchronizer != null && !synchronizer.hasRead()) {
      synchronizer.open(!isInBackground());
      synchronizer.awaitReading();
    }
    return log;
  }

  /** The same, but a storage that cannot be read is thrown and not taken to be empty. */
  public EntryLog allOrThrow() throws IOException {
    all();
    if (synchronizer != null) {
      synchronizer.requireRead();
    }
    return log;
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
    changes().queueLastTrim();
    if (synchronizer != null && synchronizer.hasWaiting()) {
      sync(mayBlock, true);
    }
  }

  public void save() throws IOException {
    if (synchronizer != null) {
      synchronizer.open(!isInBackground());
      changes().queueLastTrim();
      synchronizer.save();
    }
  }

  private StoredEntries withRoom() {
    memory.makeRoom();
    return this;
  }

  boolean ignoresDuplicates() {
    return ignoresDuplicates;
  }

  boolean erasesDuplicates() {
    return erasesDuplicates;
  }

  boolean omitsTimes() {
    return omitsTimes;
  }

  void sync(boolean mayBlock, boolean patient) {
    if (synchronizer != null) {
      synchronizer.open(false);
      synchronizer.sync(mayBlock && !isInBackground(), patient);
    }
  }
}
