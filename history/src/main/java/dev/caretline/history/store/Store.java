package dev.caretline.history.store;

import dev.caretline.Diagnostic;
import dev.caretline.history.History;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A log with its file and its limit. A failure of the file is kept for a reader to report. */
public final class Store {

  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** The file may pass a large limit by this fraction of it, so that few additions rewrite it. */
  private static final int SLACK = 16;

  private static final int LARGE_LIMIT = 1000;

  /** What a reader at its default limits may need for itself. */
  private static final long READER_HEAP = 256 << 20;

  /** How many characters wait for a file that cannot be written just now. */
  private static final int MOST_UNSAVED = 1 << 16;

  private final Log log;
  private final List<HistoryFile.Addition> unsaved = new ArrayList<>();
  private @Nullable HistoryFile file;
  private boolean loaded;
  private boolean shared;
  private int limit = UNLIMITED;
  private int memoryLimit = UNLIMITED;
  private boolean ignoresDuplicates;
  private boolean erasesDuplicates;

  /** The first addition trims, since a program may add only a few and never close its reader. */
  private long additionsUntilTrim;

  private boolean untrimmed;

  /** All that has gone wrong, each thing once, since it would be the same at every prompt. */
  private final List<Diagnostic> troubles = new ArrayList<>();

  private int troublesTaken;

  private Store(long mostBytes, @Nullable HistoryFile file) {
    log = new Log(mostBytes);
    this.file = file;
  }

  /** For an editor that was given no history, of which a server may have thousands. */
  public static Store byDefault() {
    return new Store(Format.LONGEST, null);
  }

  public static Store inMemory() {
    Store store = new Store(0, null);
    store.allowGrowth();
    return store;
  }

  public static Store inFile(Path path) {
    return new Store(Runtime.getRuntime().maxMemory() / 2, new HistoryFile(path));
  }

  /** The entries, which the first call reads. */
  public synchronized Log log() {
    if (!loaded && file != null) {
      loaded = true;
      load(file);
      allowGrowth();
    }
    return log;
  }

  public synchronized void setLimit(int entries) {
    limit = entries;
    additionsUntilTrim = 0;
    fit();
  }

  /** Limits memory alone, as {@code history-size} does. */
  public synchronized void setMemoryLimit(int entries) {
    memoryLimit = entries;
    fit();
  }

  public synchronized void ignoreDuplicates() {
    ignoresDuplicates = true;
  }

  public synchronized void eraseDuplicates() {
    erasesDuplicates = true;
  }

  public synchronized void share() {
    shared = true;
  }

  /** Adds an entry, unless it is a duplicate to ignore or too long. */
  public synchronized boolean add(String text, Instant time) {
    return addAll(List.of(new History.Entry(0, text, time))) > 0;
  }

  /** Adds entries in one write, whatever their numbers, and tells how many were taken. */
  public synchronized int addAll(List<History.Entry> entries) {
    log();
    catchUp();
    int added = 0;
    for (History.Entry entry : erasesDuplicates ? eraseDuplicatesOf(entries) : entries) {
      added += addToMemory(entry) ? 1 : 0;
    }
    fit();
    if (added > 0 && file != null && save(file)) {
      untrimmed = true;
      additionsUntilTrim -= added;
      if (additionsUntilTrim < 0) {
        trim();
      }
    }
    return added;
  }

  public synchronized boolean remove(History.Entry entry) {
    long id = log().withNumber(entry.number());

    BiPredicate<String, @Nullable Instant> same =
        (text, time) -> text.equals(entry.text()) && Objects.equals(time, entry.time());
    String found = log.text(id);
    if (found == null || !same.test(found, log.time(id))) {
      return false;
    }
    Needle needle = new Needle(entry.text(), true, false);
    int newer = 0;
    for (long at = log.findAfter(id, needle); at != Log.END; at = log.findAfter(at, needle)) {
      newer += same.test(Objects.requireNonNull(log.text(at)), log.time(at)) ? 1 : 0;
    }
    log.remove(id);
    unsaved.removeIf(
        waiting -> same.test(waiting.text(), Instant.ofEpochSecond(waiting.seconds())));
    removeFromFile(new Removal(same, newer, 1));
    return true;
  }

  public synchronized void removeIf(Predicate<String> unwanted) {
    log().removeIf(unwanted);
    removeFromFileIf(unwanted);
  }

  public synchronized void clear() {
    log().clear();
    unsaved.clear();
    removeFromFile(Removal.allBut(0));
  }

  /** Takes in what others have done to a shared file. */
  public synchronized void catchUp() {
    if (shared && loaded && file != null && unsaved.isEmpty()) {
      try {
        file.catchUp(log);
      } catch (IOException e) {
        fail("cannot read the history", e);
      }
      fit();
    }
  }

  /** Cuts the file to the limit, if it has been added to. */
  public synchronized void trim() {
    if (untrimmed && limit != UNLIMITED) {
      untrimmed = false;
      additionsUntilTrim = limit > LARGE_LIMIT ? limit / SLACK : 0;
      removeFromFile(Removal.allBut(limit));
    }
  }

  /** What has gone wrong since the last call. */
  public synchronized List<Diagnostic> takeTroubles() {
    List<Diagnostic> taken = List.copyOf(troubles.subList(troublesTaken, troubles.size()));
    troublesTaken = troubles.size();
    return taken;
  }

  /** What users add must leave a small heap enough for editing the longest lines. */
  private void allowGrowth() {
    long heap = Runtime.getRuntime().maxMemory();
    log.setRoom(heap / 16, (heap - READER_HEAP) / 2);
  }

  private void load(HistoryFile source) {
    try {
      source.load(log);
      if (source.hasSkipped()) {
        note("a line of more than 16 MiB is left out of the history", null);
      } else if (log.hasDropped() && limit == UNLIMITED) {
        note("the oldest entries do not fit in memory, and stay in the file", null);
      }
    } catch (IOException e) {
      fail("cannot read the history, so it is kept in memory only", e);
      file = null;
    }
    fit();
  }

  private void fit() {
    log.keepNewest(Math.min(limit, memoryLimit));
  }

  private boolean addToMemory(History.Entry entry) {
    if (ignoresDuplicates && entry.text().equals(log.text(log.before(Log.END)))) {
      return false;
    }
    Instant time = entry.time();
    long seconds = Math.max(0, (time == null ? Instant.now() : time).getEpochSecond());
    byte[] lines = Format.encode(entry.text(), seconds, StandardCharsets.UTF_8, "\n");
    if (lines == null) {
      note("a line of more than 16 MiB is not kept in the history", null);
      return false;
    }
    log.append(lines);
    if (file != null) {
      unsaved.add(new HistoryFile.Addition(entry.text(), seconds));
    }
    return true;
  }

  /** Removes what some new entries repeat, and gives the last of each text among them. */
  private Collection<History.Entry> eraseDuplicatesOf(List<History.Entry> entries) {
    Map<String, History.Entry> last = new LinkedHashMap<>();
    for (History.Entry entry : entries) {
      last.remove(entry.text());
      last.put(entry.text(), entry);
    }
    if (entries.size() != 1) {
      removeIf(last::containsKey);
    } else if (eraseFromMemory(entries.get(0).text()) || log.hasDropped()) {
      removeFromFileIf(last::containsKey);
    }
    return last.values();
  }

  private void removeFromFileIf(Predicate<String> unwanted) {
    unsaved.removeIf(waiting -> unwanted.test(waiting.text()));
    removeFromFile(Removal.ofText(unwanted));
  }

  private boolean eraseFromMemory(String text) {
    Needle needle = new Needle(text, true, false);
    boolean found = false;
    for (long id = log.findBefore(Log.END, needle);
        id != Log.START;
        id = log.findBefore(id, needle)) {
      if (text.equals(log.text(id))) {
        log.remove(id);
        found = true;
      }
    }
    return found;
  }

  private boolean save(HistoryFile target) {
    try {
      target.append(unsaved);
      unsaved.clear();
      return true;
    } catch (IOException e) {
      fail("cannot save the history", e);
      long waiting = 0;
      for (int i = unsaved.size() - 1; i >= 0; i--) {
        waiting += unsaved.get(i).text().length() + 1;
        if (waiting > MOST_UNSAVED) {
          unsaved.subList(0, i + 1).clear();
          break;
        }
      }
      return false;
    }
  }

  private void removeFromFile(Removal removal) {
    if (file != null) {
      try {
        file.remove(removal);
      } catch (IOException e) {
        fail("cannot remove entries from the history", e);
      }
    }
  }

  private void fail(String what, IOException cause) {
    note(what + ": " + reason(cause), cause);
  }

  private void note(String message, @Nullable IOException cause) {
    for (Diagnostic trouble : troubles) {
      if (trouble.message().equals(message)) {
        return;
      }
    }
    troubles.add(new Diagnostic(file == null ? null : file.path.toString(), 0, message, cause));
  }

  /** The JDK's commonest exceptions have only the file's name for a message. */
  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is not a folder";
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return reason == null ? cause.toString() : reason;
  }
}
