package dev.caretline.history.file;

import dev.caretline.history.change.Change;
import dev.caretline.history.change.EntryTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a file follow some changes: first those that rewrite it, and then the additions. */
final class FileUpdate {
  /** How often to start again because someone who has not the lock, such as bash, has written. */
  private static final int ATTEMPTS = 5;

  /** How much others may have appended before an append of ours is looked for. */
  private static final int LOOK_BACK = 1 << 16;

  private final Path file;
  private final boolean multiLine;
  private final WriteLock lock;
  private final long patienceMillis;
  private final List<Change> changes;
  private @Nullable EntryTable table;

  FileUpdate(
      Path file, boolean multiLine, WriteLock lock, long patienceMillis, List<Change> changes) {
    this.file = file;
    this.multiLine = multiLine;
    this.lock = lock;
    this.patienceMillis = patienceMillis;
    this.changes = changes;
  }

  /** A row for each entry in a version of a file. */
  static EntryTable tableOf(Path file, FileVersion version, FileForm form, boolean withTexts)
      throws IOException {
    EntryTable table = new EntryTable(withTexts);
    if (version.exists()) {
      try (EntryReader entries = new EntryReader(file, form, 0, version.size())) {
        while (entries.next()) {
          table.add(entries.text(), entries.seconds());
        }
      }
    }
    return table;
  }

  /** New entries never wait for a rewrite that fails, but one that was removed is not written. */
  void run() throws IOException {
    boolean rewrites = false;
    for (Change change : changes) {
      rewrites |= change.isUrgent() || !(change instanceof Change.Addition || lock.isBusy());
    }
    IOException failure = null;
    try {
      if (rewrites) {
        rewrite();
      }
    } catch (IOException e) {
      failure = e;
    }
    if (failure == null || table != null) {
      appendTheRest();
    }
    if (failure != null) {
      throw failure;
    }
  }

  private void rewrite() throws IOException {
    boolean needsTexts = changes.stream().anyMatch(Change::needsTexts);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      FileVersion version = new FileVersion(file);
      FileForm form = FileForm.of(file, version, multiLine);
      EntryTable planned = tableOf(file, version, form, needsTexts);
      int rows = planned.size();
      planned.apply(changes);
      table = planned;
      if (new Rewrite(file, version, form, planned, rows).run(lock, patienceMillis)) {
        settle(planned);
        return;
      }
    }
    throw new IOException("another program keeps changing it");
  }

  private void settle(EntryTable planned) {
    for (Change change : changes) {
      if (change instanceof Change.Addition addition && !addition.isWritten()) {
        planned.settle(addition);
      } else {
        change.markDone();
      }
    }
  }

  private void appendTheRest() throws IOException {
    List<Change.Addition> additions = new ArrayList<>();
    for (Change change : changes) {
      if (change instanceof Change.Addition addition
          && !addition.isDone()
          && !addition.isWritten()
          && (table == null || table.outcome(addition) != null)) {
        additions.add(addition);
      }
    }
    for (int attempt = 0; !additions.isEmpty() && attempt < ATTEMPTS; attempt++) {
      byte[] lines = append(additions);
      if (lock.isBusy()) {
        Rewrite.discardDraft(file);
      }
      if (!lock.isBusy() || hasNearItsEnd(lines)) {
        additions.forEach(Change.Addition::markWritten);
        return;
      }
    }
    if (!additions.isEmpty()) {
      throw new IOException("another program keeps replacing it");
    }
  }

  /**
   * Appends all the entries or, on a full disk, none, and gives their lines. The system keeps
   * appends whole and apart, so one goes ahead even if no lock could be had.
   */
  private byte[] append(List<Change.Addition> additions) throws IOException {
    FileVersion version = new FileVersion(file);
    if (!version.exists()) {
      try {
        Permissions.createPrivate(file);
      } catch (FileAlreadyExistsException e) {
        // Another program has just made it.
      }
    }
    FileForm form = FileForm.of(file, version, multiLine);
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    for (Change.Addition addition : additions) {
      try {
        lines.writeBytes(form.encode(addition.text(), addition.seconds()));
      } catch (FileForm.EntryTooLong e) {
        addition.markDone();
        throw e;
      }
    }
    byte[] start = form.endOfLastLine(version);
    byte[] entries = lines.toByteArray();
    ByteBuffer bytes = ByteBuffer.allocate(start.length + entries.length).put(start).put(entries);
    try (SeekableByteChannel out = Files.newByteChannel(file, StandardOpenOption.APPEND)) {
      WriteLock.lockContent(out, patienceMillis);
      long size = out.size();
      try {
        for (bytes.flip(); bytes.hasRemaining(); ) {
          out.write(bytes);
        }
      } catch (IOException e) {
        if (bytes.position() > 0 && out.size() == size + bytes.position()) {
          out.truncate(size);
        }
        throw e;
      }
    }
    return entries;
  }

  /** The holder of the lock may have replaced the file just as it was appended to. */
  private boolean hasNearItsEnd(byte[] lines) throws IOException {
    long size = Files.size(file);
    int length = (int) Math.min(size, (long) lines.length + LOOK_BACK);
    return new String(FileBytes.read(file, size - length, length), StandardCharsets.ISO_8859_1)
        .contains(new String(lines, StandardCharsets.ISO_8859_1));
  }
}
