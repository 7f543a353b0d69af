package dev.caretline.history.store;

import dev.caretline.history.change.Change;
import dev.caretline.history.change.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a storage in step with memory. Each round reads it if that is still to do, writes the
 * changes that wait, and takes in what others have done if someone asked. What fails waits for the
 * next round. The monitor of the {@link EntriesInMemory} guards the state here, and no round holds
 * it while it uses the storage.
 */
final class Synchronizer implements Runnable {
  private static final class PreviewRequest {
    final @Nullable Change extra;
    Storage.@Nullable Preview preview;
    IOException failure = new IOException("it could not be read");

    PreviewRequest(@Nullable Change extra) {
      this.extra = extra;
    }
  }

  private static final String CANNOT_SAVE = "cannot save the history";
  private static final String CANNOT_REMOVE = "cannot remove entries from the history";

  /** How long a caller waits for the application's store, which may want a lock that it holds. */
  private static final int STORE_MILLIS = 10_000;

  /** The older part of a file waits for the first key or for this, so as not to slow the launch. */
  private static final int AFTER_LAUNCH_MILLIS = 300;

  /** A store that took a while to fail is left alone for so many times as long. */
  private static final int REST_FACTOR = 10;

  private static final long SLOW_NANOS = 100_000_000;

  /** A round costs as much as there is waiting, so one that failed with this many also rests. */
  private static final int MANY_CHANGES = 100;

  private final Storage storage;
  private final EntriesInMemory memory;
  private final Troubles troubles;
  private final Worker worker = new Worker(this);
  private final ChangeQueue waiting = new ChangeQueue();
  private final List<PreviewRequest> previews = new ArrayList<>();
  private volatile boolean inBackground;
  private boolean opened;
  private long openedAt;

  /** Whether the first reading has been made, or has failed. */
  private volatile boolean readingEnded;

  private boolean read;
  private boolean inHurry;
  private boolean wantsNews;
  private boolean wantsAll;
  private boolean patient;
  private boolean unattended;
  private long restUntil = System.nanoTime();

  /** Why the last round failed, and a change that was given up since the last save. */
  private @Nullable IOException failure;

  private @Nullable IOException loss;

  /** Why a test saw none of the stored entries. No save holds until another removal has. */
  private @Nullable IOException blindRemoval;

  private volatile @Nullable Runnable onFailure;

  /** Of the round that is running: what to call its failure, and whether it gave a change up. */
  private String doing = "";

  private boolean gaveUp;

  Synchronizer(Storage storage, EntriesInMemory memory, Troubles troubles) {
    this.storage = storage;
    this.memory = memory;
    this.troubles = troubles;
  }

  boolean isFile() {
    return storage.file() != null;
  }

  /** From now on no round runs on its caller's thread, even if the caller waits for it. */
  void workInBackground() {
    inBackground = true;
  }

  boolean isInBackground() {
    return inBackground;
  }

  boolean hasRead() {
    return readingEnded;
  }

  boolean isUnopened() {
    synchronized (memory) {
      return !opened;
    }
  }

  boolean hasWaiting() {
    synchronized (memory) {
      return !waiting.isEmpty();
    }
  }

  /** Sets what is called, under no lock, after a round that failed with nobody waiting. */
  void onBackgroundFailure(Runnable action) {
    onFailure = action;
  }

  /** Starts the first reading. A caller that may wait has at least the newest entries after it. */
  void open(boolean mayWait) {
    synchronized (memory) {
      if (opened) {
        return;
      }
      opened = true;
      openedAt = System.nanoTime();
      inHurry = mayWait;
      unattended |= !mayWait;
    }
    if (mayWait) {
      worker.runHere();
    } else {
      worker.runElsewhere();
    }
    if (mayWait && !readingEnded) {
      worker.runLater(AFTER_LAUNCH_MILLIS);
    }
  }

  /** Has the first reading go on now, if it is waiting for the launch to be over. */
  void hurry() {
    if (!readingEnded) {
      worker.hurry();
    }
  }

  /** Waits for the first reading to end, for as long as any caller should. */
  void awaitReading() {
    // The round that is under way may be reading only the newest entries.
    for (int rounds = 0; rounds < 2 && !readingEnded; rounds++) {
      if (!worker.await(isFile() ? worker.runElsewhere() : worker.latest(), patience())) {
        return;
      }
    }
  }

  /** Waits for the first reading until it has had so long. */
  void awaitReading(long millisFromItsStart) {
    long spent;
    synchronized (memory) {
      spent = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - openedAt);
    }
    if (!readingEnded) {
      worker.hurry();
      worker.await(worker.latest(), millisFromItsStart - spent);
    }
  }

  /** Queues a change. The caller has the monitor, and has made the same change to memory. */
  void queue(Change change) {
    if (change.isUrgent()) {
      troubles.startAfresh();
    }
    blindRemoval = change instanceof Change.Clear ? null : blindRemoval;
    waiting.add(change);
  }

  /** Gives up the oldest new entries if too many wait. The caller has the monitor. */
  void makeRoom() {
    if (waiting.dropOldestIfFull()) {
      loss = troubles.fail(CANNOT_SAVE, new IOException("too many entries have been waiting"));
    }
  }

  /** Notes whether a removal's test could go through the storage, or why not. */
  void noteJudging(@Nullable IOException cause) {
    synchronized (memory) {
      if (cause == null) {
        blindRemoval = null;
      } else if (read) {
        loss = troubles.fail(CANNOT_REMOVE, cause);
      } else {
        blindRemoval = troubles.fail(CANNOT_REMOVE + " until removeIf is called again", cause);
      }
    }
  }

  /** Has the next round take in what others have done or, if {@code all}, read everything anew. */
  void askForNews(boolean all) {
    synchronized (memory) {
      wantsNews = true;
      wantsAll |= all;
    }
  }

  /** Has a round run, if it has anything to do; a patient one tries harder. False if it is late. */
  boolean sync(boolean mayWait, boolean beingPatient) {
    boolean writes;
    synchronized (memory) {
      writes = !waiting.isEmpty();
      boolean rests = !beingPatient && System.nanoTime() - restUntil < 0;
      if (rests || (!writes && !(wantsNews && readingEnded) && (read || !beingPatient))) {
        return true;
      }
      patient |= beingPatient;
      unattended |= !mayWait;
    }
    long round = start(mayWait);
    if (writes) {
      worker.finishBeforeExit();
    }
    return mayWait && (isFile() || beingPatient) && worker.await(round, patience());
  }

  /** Writes all that waits, or throws. */
  void save() throws IOException {
    boolean inTime = sync(true, true);
    synchronized (memory) {
      IOException lost = loss == null ? blindRemoval : loss;
      loss = null;
      if (!inTime) {
        throw new IOException(CANNOT_SAVE + ": its store has not answered");
      } else if (lost != null) {
        throw new IOException(lost.getMessage(), lost.getCause());
      } else if (failure != null && (!read || !waiting.isEmpty())) {
        throw new IOException(failure.getMessage(), failure.getCause());
      }
    }
  }

  /** Throws unless memory has the storage's entries. One that has failed is tried once more. */
  void requireRead() throws IOException {
    sync(true, true);
    synchronized (memory) {
      if (!read) {
        throw failure == null
            ? new IOException("cannot read the history: its store has not answered")
            : new IOException(failure.getMessage(), failure.getCause());
      }
    }
  }

  /** The storage's entries as they will be after what waits, and after one more change. */
  Storage.Preview preview(@Nullable Change extra) throws IOException {
    PreviewRequest request = new PreviewRequest(extra);
    synchronized (memory) {
      previews.add(request);
    }
    if (!worker.await(start(true), patience())) {
      throw new IOException("its store has not answered");
    } else if (request.preview == null) {
      throw request.failure;
    }
    return request.preview;
  }

  /** One round. */
  @Override
  public void run() {
    long start = System.nanoTime();
    IOException failed = null;
    Runnable action;
    synchronized (memory) {
      action = unattended ? onFailure : null;
      unattended = false;
    }
    try {
      doing = "cannot read the history, so it is kept in memory only";
      if (!readFirst()) {
        return;
      }
      write();
      doing = "cannot read the history";
      readNews();
    } catch (IOException e) {
      failed = troubles.fail(doing, e);
    } catch (RuntimeException e) {
      failed = troubles.fail(doing, new StoreFailure(e));
    }
    makePreviews();
    long took = System.nanoTime() - start;
    synchronized (memory) {
      if (failed == null && failure != null) {
        troubles.startAfresh();
      }
      failure = failed;
      loss = failed != null && gaveUp ? failed : loss;
      gaveUp = false;
      boolean costly = waiting.size() > MANY_CHANGES || (!isFile() && took > SLOW_NANOS);
      boolean rests = failed != null && costly;
      restUntil = System.nanoTime() + (rests ? REST_FACTOR * took : 0);
    }
    if (failed != null && action != null) {
      action.run();
    }
  }

  /** False if only the newest entries have been read. */
  private boolean readFirst() throws IOException {
    boolean hurried;
    int wanted;
    synchronized (memory) {
      if (read) {
        return true;
      }
      hurried = inHurry;
      inHurry = false;
      wanted = memory.limit();
    }
    boolean whole = true;
    try {
      Storage.Reading reading = storage.read(wanted, hurried);
      whole = reading.extent() != Storage.Extent.NEWEST;
      synchronized (memory) {
        memory.takeFirst(reading, waiting.toList());
        read = whole;
      }
      return whole;
    } finally {
      readingEnded = whole;
    }
  }

  private void write() throws IOException {
    List<Change> changes;
    boolean beingPatient;
    synchronized (memory) {
      changes = waiting.toList();
      beingPatient = patient;
      patient = false;
    }
    if (changes.isEmpty()) {
      return;
    }
    doing = changes.stream().anyMatch(Change::isUrgent) ? CANNOT_REMOVE : CANNOT_SAVE;
    try {
      storage.write(changes, beingPatient);
    } finally {
      // If all is done and yet it failed, something has been refused for good.
      gaveUp = changes.stream().allMatch(Change::isDone);
      synchronized (memory) {
        waiting.dropWhatIsDone();
      }
    }
    gaveUp = false;
  }

  /** Memory takes the news only if it has nothing that the storage lacks. */
  private void readNews() throws IOException {
    long version;
    int wanted;
    synchronized (memory) {
      if (!wantsNews || !waiting.isEmpty()) {
        return;
      } else if (wantsAll) {
        storage.forgetWhatWasRead();
      }
      wantsNews = false;
      wantsAll = false;
      version = memory.log().version();
      wanted = memory.limit();
    }
    Storage.Reading reading = storage.readAgain(memory.log(), wanted);
    synchronized (memory) {
      if (reading != null && version == memory.log().version()) {
        memory.takeLater(reading);
      } else if (reading != null) {
        storage.forgetWhatWasRead();
      }
    }
  }

  private void makePreviews() {
    while (true) {
      PreviewRequest request;
      List<Change> changes;
      synchronized (memory) {
        if (previews.isEmpty()) {
          return;
        }
        request = previews.remove(0);
        changes = new ArrayList<>(waiting.toList());
      }
      if (request.extra != null) {
        changes.add(request.extra);
      }
      try {
        request.preview = storage.preview(changes);
      } catch (IOException e) {
        request.failure = e;
      }
    }
  }

  private long start(boolean mayRunHere) {
    return mayRunHere && !inBackground && !isFile() ? worker.runHere() : worker.runElsewhere();
  }

  private long patience() {
    return isFile() ? Worker.FOREVER : STORE_MILLIS;
  }
}
