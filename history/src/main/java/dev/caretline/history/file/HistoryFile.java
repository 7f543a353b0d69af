package dev.caretline.history.file;

import dev.caretline.history.History;
import dev.caretline.history.change.Change;
import dev.caretline.history.change.EntryTable;
import dev.caretline.history.change.Storage;
import dev.caretline.history.list.Block;
import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.LineFormat;
import dev.caretline.text.Charsets;
import dev.caretline.text.TextEncoding;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A history file, which others may change at any time. It is open only while it is read or written.
 * An interrupt would close it half-way through a write, so only a thread of our own writes.
 */
public final class HistoryFile implements Storage {
  /** Work on the file that the path's links lead to, with the lock if that could be had. */
  private interface Work<T> {
    T run(Path file, WriteLock lock, long patienceMillis) throws IOException;
  }

  /** How much of a file's end is read at launch. */
  private static final int NEWEST_BYTES = 1 << 17;

  private static final int MOST_LINKS = 40;

  /** How long to wait for the lock: to remove, for an Enter, and if it was busy the last time. */
  private static final int PATIENT_MILLIS = 500;

  private static final int USUAL_MILLIS = 100;
  private static final int HOPELESS_MILLIS = 10;

  private final Path path;
  private volatile boolean multiLine;
  private volatile boolean libedit;

  /** The version that memory is in step with; null if there is none. */
  private @Nullable FileVersion seen;

  private boolean lockWasBusy;

  public HistoryFile(Path path) {
    this.path = path.toAbsolutePath();
  }

  /** All the entries of a file that must exist. */
  public static List<History.Entry> readAll(Path file, boolean multiLine) throws IOException {
    FileVersion version = new FileVersion(file);
    if (!version.exists()) {
      throw new NoSuchFileException(file.toString(), null, "there is no such file");
    }
    List<History.Entry> all = new ArrayList<>();
    FileForm form = FileForm.of(file, version, multiLine);
    try (EntryReader entries = new EntryReader(file, form, 0, version.size())) {
      while (entries.next()) {
        String text = entries.text();
        if (text != null) {
          all.add(new History.Entry(all.size() + 1, text, LineFormat.time(entries.seconds())));
        }
      }
    }
    return all;
  }

  /** Writes a file afresh, in the locale's charset. */
  public static void writeAll(Path file, List<History.Entry> entries) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      Permissions.createPrivate(file);
    }
    FileForm form =
        new FileForm(new TextEncoding(Charsets.ofLocale(), 0, 1), "\n", 0, false, false);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      for (History.Entry entry : entries) {
        out.write(form.encode(entry.text(), LineFormat.seconds(entry.time())));
      }
    }
  }

  /** Takes all the lines from one time to the next for one entry, from the next reading on. */
  public void readMultiLineEntries() {
    multiLine = true;
  }

  @Override
  public String file() {
    return path.toString();
  }

  @Override
  public boolean keepsTimes() {
    return !libedit && !multiLine;
  }

  /** Taking the lock would slow every start, so that is done only if the file changed meanwhile. */
  @Override
  public Reading read(int wanted, boolean inHurry) throws IOException {
    try {
      Reading reading = readUnlessItChanges(inHurry);
      if (reading != null) {
        return reading;
      }
    } catch (NoSuchFileException e) {
      // It was there a moment ago.
    }
    seen = null;
    return withLock(false, (file, lock, patience) -> readWhatIsNew());
  }

  @Override
  public @Nullable Reading readAgain(EntryLog memory, int wanted) throws IOException {
    FileVersion now = new FileVersion(path);
    if (!now.exists()) {
      // Its folder may be gone too, so there is no lock to take.
      return seen == null ? readWhatIsNew() : null;
    }
    return seen != null && now.isSameAs(seen)
        ? null
        : withLock(false, (file, lock, patience) -> readWhatIsNew());
  }

  @Override
  public void forgetWhatWasRead() {
    seen = null;
  }

  @Override
  public void write(List<Change> changes, boolean patient) throws IOException {
    Path folder = target().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    withLock(
        patient,
        (file, lock, patience) -> {
          FileVersion before = new FileVersion(file);
          boolean wasInStep = seen != null && before.isSameAs(seen);
          seen = null;
          new FileUpdate(file, multiLine, lock, patience, changes).run();
          seen = wasInStep && !lock.isBusy() ? new FileVersion(file) : null;
          return file;
        });
  }

  @Override
  public Preview preview(List<Change> changes) throws IOException {
    FileVersion version = new FileVersion(path);
    FileForm form = formOf(version);
    EntryTable table = FileUpdate.tableOf(path, version, form, true);
    int rows = table.size();
    table.apply(changes);
    return (withTimes, visitor) -> {
      if (rows == 0) {
        return true;
      }
      long[] keys = table.keys(withTimes);
      try (EntryReader entries = new EntryReader(path, form, 0, version.size())) {
        for (int row = 0; row < rows; row++) {
          if (!entries.next()) {
            return false;
          } else if (table.isPresent(row)) {
            Change.Addition other = table.replacement(row);
            String text = other == null ? entries.text() : other.text();
            if (text == null || !table.hasText(row, text)) {
              return false;
            }
            visitor.visit(keys[row], text);
          }
        }
      }
      return true;
    };
  }

  private @Nullable Reading readUnlessItChanges(boolean inHurry) throws IOException {
    FileVersion newest = seen;
    FileVersion version = newest != null ? newest : new FileVersion(path);
    seen = null;
    if (newest == null || new FileVersion(path).continues(newest)) {
      FileForm form = formOf(version);
      Reading reading =
          inHurry && form.isPlain() && version.size() > 2 * NEWEST_BYTES
              ? read(form, version.size() - NEWEST_BYTES, version, Extent.NEWEST)
              : read(form, 0, version, newest == null ? Extent.ALL : Extent.ALL_UP_TO_NEWEST);
      // An append that was under way may have shown only its start.
      FileVersion now = new FileVersion(path);
      if (form.endOfLastLine(version).length == 0
          ? now.continues(version)
          : now.isSameAs(version)) {
        seen = version;
        return reading;
      }
    }
    return null;
  }

  private Reading readWhatIsNew() throws IOException {
    FileVersion now = new FileVersion(path);
    FileForm form = formOf(now);
    FileVersion before = seen;
    seen = null;
    Reading reading =
        before != null && now.continues(before)
            ? read(form, before.size(), now, Extent.ADDED)
            : read(form, 0, now, Extent.ALL);
    seen = now;
    return reading;
  }

  private FileForm formOf(FileVersion version) throws IOException {
    FileForm form = FileForm.of(path, version, multiLine);
    libedit = form.libedit();
    return form;
  }

  private Reading read(FileForm form, long from, FileVersion version, Extent extent)
      throws IOException {
    EntryLog log = new EntryLog(Runtime.getRuntime().maxMemory() / 2);
    boolean leftOut = false;
    long start = Math.max(from, form.start());
    if (start < version.size() && form.isPlain()) {
      try (BlockReader blocks = new BlockReader(path, form.encoding(), start, version.size())) {
        Block block = blocks.next();
        block = block != null && extent == Extent.NEWEST ? block.withoutTornStart() : block;
        for (; block != null; block = blocks.next()) {
          log.append(block);
        }
        leftOut = blocks.hasSkipped();
      }
    } else if (start < version.size()) {
      try (EntryReader entries = new EntryReader(path, form, start, version.size())) {
        while (entries.next()) {
          String text = entries.text();
          leftOut |= text == null || !log.append(text, entries.seconds());
        }
      }
    }
    return new Reading(log, extent, leftOut);
  }

  private <T> T withLock(boolean patient, Work<T> work) throws IOException {
    Path file = target();
    Path folder = file.getParent();
    file = folder == null ? file : folder.toRealPath().resolve(file.getFileName());
    long patience = patient ? PATIENT_MILLIS : lockWasBusy ? HOPELESS_MILLIS : USUAL_MILLIS;
    synchronized (WriteLock.monitor(file)) {
      try (WriteLock lock = new WriteLock(file, patience)) {
        lockWasBusy = lock.isBusy();
        return work.run(file, lock, patience);
      }
    }
  }

  /** Where the path leads, even if there is no file there yet. */
  private Path target() throws IOException {
    Path file = path;
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(file); links++) {
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }
}
