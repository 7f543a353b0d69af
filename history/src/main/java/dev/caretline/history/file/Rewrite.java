package dev.caretline.history.file;

import dev.caretline.history.change.Change;
import dev.caretline.history.change.EntryTable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Takes entries out of one version of a file, or replaces them. All other bytes stay as they are.
 */
final class Rewrite {
  /** The bytes between two offsets give way to others. */
  private static final class Splice {
    final long start;
    final byte[] bytes;
    long end;

    Splice(long start, long end, byte[] bytes) {
      this.start = start;
      this.end = end;
      this.bytes = bytes;
    }
  }

  private static final byte[] NOTHING = {};
  private static final int CHUNK = 1 << 16;

  /** The pauses before a rename is tried again double up to this. */
  private static final int LONGEST_PAUSE_MILLIS = 256;

  private final Path file;
  private final FileVersion version;
  private final FileForm form;
  private final List<Splice> splices = new ArrayList<>();

  /** For the changes to the first rows of a table, which are the file's entries. */
  Rewrite(Path file, FileVersion version, FileForm form, EntryTable table, int rows)
      throws IOException {
    this.file = file;
    this.version = version;
    this.form = form;
    int last = table.lastChanged(rows);
    if (last < 0) {
      return;
    }
    try (EntryReader entries = new EntryReader(file, form, 0, version.size())) {
      for (int row = 0; row <= last && entries.next(); row++) {
        Change.Addition other = table.replacement(row);
        if (other != null) {
          splice(entries, form.encode(other.text(), other.seconds()));
        } else if (table.removed().get(row)) {
          splice(entries, NOTHING);
        }
      }
    }
  }

  /** Where the holder of the lock writes the file's next version. */
  static Path draftOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".caretline-new");
  }

  /**
   * Makes the holder of the lock start again, if it is about to replace the file. Whoever writes
   * without the lock does this afterwards, since the holder may have been stopped at any point.
   */
  static void discardDraft(Path file) {
    try {
      Files.deleteIfExists(draftOf(file));
    } catch (IOException e) {
      // Where it cannot be deleted, it cannot be renamed either.
    }
  }

  /**
   * Replaces the file in one step if that is possible, and else changes it in place.
   *
   * @return false if the file has changed meanwhile, and nothing was done
   */
  boolean run(WriteLock lock, long patienceMillis) throws IOException {
    if (splices.isEmpty()) {
      return new FileVersion(file).continues(version);
    }
    try {
      if (lock.isHeld() && Files.isWritable(file) && !Permissions.hasOtherNames(file)) {
        return byRenaming();
      }
    } catch (NoSuchFileException e) {
      return false;
    } catch (IOException | UnsupportedOperationException e) {
      // A mount point, a full disk, or an owner that only root may give a file.
    } finally {
      discardDraft(file);
    }
    return inPlace(patienceMillis);
  }

  private void splice(EntryReader entry, byte[] bytes) {
    Splice previous = splices.isEmpty() ? null : splices.get(splices.size() - 1);
    if (bytes.length == 0 && previous != null && previous.end == entry.start()) {
      previous.end = entry.end();
    } else {
      splices.add(new Splice(entry.start(), entry.end(), bytes));
    }
  }

  private boolean byRenaming() throws IOException {
    Path draft = draftOf(file);
    Files.deleteIfExists(draft);
    Permissions.createPrivate(draft);
    try (SeekableByteChannel in = Files.newByteChannel(file);
        SeekableByteChannel out = Files.newByteChannel(draft, StandardOpenOption.WRITE)) {
      copy(in, 0, version.size(), out, false);
      force(out);
    }
    Permissions.copy(file, draft);
    for (int pause = 1; new FileVersion(file).isSameAs(version); pause *= 2) {
      try {
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        return true;
      } catch (FileSystemException e) {
        // Windows refuses while a virus scanner or an indexer has either file open.
        if (e instanceof NoSuchFileException
            || Permissions.arePosix(file)
            || pause > LONGEST_PAUSE_MILLIS) {
          throw e;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      }
    }
    return false;
  }

  /** If the process dies in a removal, some lines are there twice and one is torn: none is lost. */
  private boolean inPlace(long patienceMillis) throws IOException {
    FileVersion before = new FileVersion(file);
    try (SeekableByteChannel channel =
        Files.newByteChannel(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      if (!before.continues(version)) {
        return false;
      } else if (!WriteLock.lockContent(channel, patienceMillis)) {
        throw new IOException("another process has locked it");
      } else if (channel.size() != before.size()) {
        return false;
      }
      reserveGrowth(channel);
      long end = copy(channel, splices.get(0).start, Long.MAX_VALUE, channel, true);
      channel.truncate(end);
      force(channel);
    }
    discardDraft(file);
    return new FileVersion(file).isSameFileAs(before);
  }

  /** A full disk must show before anything has been moved. Empty lines hold the room. */
  private void reserveGrowth(SeekableByteChannel channel) throws IOException {
    long growth = 0;
    for (Splice splice : splices) {
      growth += splice.bytes.length - (splice.end - splice.start);
    }
    if (growth > 0) {
      long size = channel.size();
      String lines = form.lineEnd().repeat((int) growth / form.lineEndBytes().length + 1);
      byte[] filler = lines.getBytes(form.encoding().charset());
      write(channel, size, ByteBuffer.wrap(filler));
      splices.add(new Splice(size, size + filler.length, NOTHING));
    }
  }

  /**
   * Copies from an offset up to a limit or the end, with the splices, and gives where the copy
   * ends. In place, what is to be written waits until the bytes that it covers have been read.
   */
  private long copy(
      SeekableByteChannel in, long from, long limit, SeekableByteChannel out, boolean inPlace)
      throws IOException {
    Deque<ByteBuffer> waiting = new ArrayDeque<>();
    long read = from;
    long written = from;
    for (int next = 0; ; ) {
      long stop = next < splices.size() ? splices.get(next).start : limit;
      ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(CHUNK, stop - read));
      boolean atEnd = false;
      if (read == stop && next < splices.size()) {
        waiting.add(ByteBuffer.wrap(splices.get(next).bytes));
        read = splices.get(next++).end;
      } else if (read < stop && in.position(read).read(chunk) >= 0) {
        read += chunk.position();
        waiting.add(chunk.flip());
      } else {
        atEnd = true;
      }
      while (!waiting.isEmpty()
          && (atEnd || !inPlace || written + waiting.element().remaining() <= read)) {
        written = write(out, written, waiting.remove());
      }
      if (atEnd) {
        return written;
      }
    }
  }

  private static long write(SeekableByteChannel out, long at, ByteBuffer bytes) throws IOException {
    long end = at + bytes.remaining();
    while (bytes.hasRemaining()) {
      out.position(end - bytes.remaining()).write(bytes);
    }
    return end;
  }

  /** Without this, a power cut soon after the renaming could leave an empty file. */
  private static void force(SeekableByteChannel channel) throws IOException {
    if (channel instanceof FileChannel real) {
      real.force(false);
    }
  }
}
