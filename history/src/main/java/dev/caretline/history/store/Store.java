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
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A log with its file and its limit. A failure of the file is kept for a reader to report. */
public final class Store {

  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** The file may pass the limit by this fraction of it, so that few additions rewrite it. */
  private static final int SLACK = 16;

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
  private boolean failing;
  private @Nullable Diagnostic trouble;

  private Store(long mostBytes, @Nullable HistoryFile file) {
    log = new Log(mostBytes);
    this.file = file;
  }

  /** For an editor that was given no history, of which a server may have thousands. */
  public static Store byDefault() {
    return new Store(Format.LONGEST, null);
  }

  public static Store inMemory() {
    return new Store(Runtime.getRuntime().maxMemory() / 4, null);
  }

  public static Store inFile(Path path) {
    return new Store(Runtime.getRuntime().maxMemory() / 4, new HistoryFile(path));
  }

  /** The entries, which the first call reads. */
  public synchronized Log log() {
    if (!loaded && file != null) {
      loaded = true;
      load(file);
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
    Log all = log();
    catchUp();
    Set<String> repeated = new HashSet<>();
    int added = 0;
    for (History.Entry entry : entries) {
      String text = entry.text();
      if (ignoresDuplicates && text.equals(all.text(all.before(Log.END)))) {
        continue;
      }
      Instant time = entry.time();
      long seconds = Math.max(0, (time == null ? Instant.now() : time).getEpochSecond());
      byte[] lines = Format.encode(text, seconds, StandardCharsets.UTF_8, "\n");
      if (lines == null) {
        trouble = Diagnostic.of("a line of more than 16 MiB is not kept in the history", null);
        continue;
      }
      if (erasesDuplicates && (eraseFromMemory(text) || all.hasDropped())) {
        repeated.add(text);
      }
      all.append(lines);
      added++;
      if (file != null) {
        unsaved.add(new HistoryFile.Addition(text, seconds));
      }
    }
    fit();
    if (added > 0 && file != null && save(file)) {
      for (String text : repeated) {
        removeFromFile(Removal.ofText(text::equals, 1));
      }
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
    unsaved.removeIf(waiting -> unwanted.test(waiting.text()));
    removeFromFile(Removal.ofText(unwanted, 0));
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
        fail(file, "cannot read the history", e);
      }
      fit();
    }
  }

  /** Cuts the file to the limit, if it has been added to. */
  public synchronized void trim() {
    if (untrimmed && limit != UNLIMITED) {
      untrimmed = false;
      additionsUntilTrim = limit / SLACK;
      removeFromFile(Removal.allBut(limit));
    }
  }

  /** What has gone wrong since the last call. */
  public synchronized @Nullable Diagnostic takeTrouble() {
    Diagnostic taken = trouble;
    trouble = null;
    return taken;
  }

  private void load(HistoryFile source) {
    try {
      if (!source.readInto(log)) {
        trouble = about(source, "a line of more than 16 MiB is left out of the history", null);
      } else if (log.hasDropped() && limit == UNLIMITED) {
        trouble =
            about(source, "the oldest entries do not fit in memory, and stay in the file", null);
      }
    } catch (IOException e) {
      fail(source, "cannot read the history, so it is kept in memory only", e);
      file = null;
    }
    fit();
  }

  private void fit() {
    log.keepNewest(Math.min(limit, memoryLimit));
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
      fail(target, "cannot save the history", e);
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
        fail(file, "cannot remove entries from the history", e);
      }
    }
  }

  /** Only a file's first failure is reported: the rest would say the same at every prompt. */
  private void fail(HistoryFile source, String what, IOException cause) {
    if (!failing) {
      failing = true;
      trouble = about(source, what + ": " + reason(cause), cause);
    }
  }

  private static Diagnostic about(HistoryFile source, String message, @Nullable IOException cause) {
    return new Diagnostic(source.path.toString(), 0, message, cause);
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
