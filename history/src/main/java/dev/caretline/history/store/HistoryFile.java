package dev.caretline.history.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A history file, which others may change at any time. It is open only while it is read or written.
 */
final class HistoryFile {
  /** An entry to write. */
  record Addition(String text, long seconds) {}

  /** Work done in this process's turn, on the file that the path's links lead to. */
  private interface Work {
    void run(Path file, Turn turn) throws IOException;
  }

  private static final int SEEN_TAIL = 256;
  private static final int STALE = -1;
  private static final int MOST_LINKS = 40;

  final Path path;

  /** The file as last read: its identity, its size, and the bytes that it then ended with. */
  private @Nullable Object seenKey;

  private long seenSize;
  private boolean skipped;
  private byte[] seenTail = {};

  HistoryFile(Path path) {
    this.path = path.toAbsolutePath();
  }

  /**
   * Fills a log. Taking a turn would slow every start, so that is done only if the file changed
   * meanwhile.
   */
  void load(Log log) throws IOException {
    readInto(log);
    if (!isAsSeen()) {
      seenSize = STALE;
      catchUp(log);
    }
  }

  /** Whether a line was left out for its length. */
  boolean hasSkipped() {
    return skipped;
  }

  /** Adds what was appended since the last call or, after any other change, fills the log anew. */
  private void readInto(Log log) throws IOException {
    BasicFileAttributes attributes = attributes(path);
    if (attributes == null) {
      return;
    }
    long size = attributes.size();
    if (seenSize != 0 && !continuesWhatWasSeen(attributes)) {
      log.clear();
      seenSize = 0;
    }
    Encoding encoding = Encoding.of(BlockReader.read(path, 0, Encoding.HEAD));
    try (BlockReader reader = new BlockReader(path, encoding, seenSize, size)) {
      seenSize = STALE;
      for (Block block = reader.next(); block != null; block = reader.next()) {
        log.append(block);
      }
      see(attributes);
      skipped |= reader.hasSkipped();
    }
  }

  /** Takes in what others have done, never in the middle of another's writing. */
  void catchUp(Log log) throws IOException {
    if (!isAsSeen() && attributes(path) != null) {
      inTurn((file, turn) -> readInto(log));
    }
  }

  /** Appends entries that the log already has: all of them or, on a full disk, none. */
  void append(List<Addition> additions) throws IOException {
    Path folder = target().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    inTurn(
        (file, turn) -> {
          boolean current = isAsSeen();
          append(file, additions, turn);
          seeIf(current);
        });
  }

  /** Removes entries. A log that has had the same ones removed need not be read again. */
  void remove(Removal removal) throws IOException {
    if (attributes(path) != null) {
      inTurn(
          (file, turn) -> {
            turn.require();
            boolean current = isAsSeen();
            removal.applyTo(file);
            seeIf(current);
          });
    }
  }

  private void inTurn(Work work) throws IOException {
    Path file = target();
    Path folder = file.getParent();
    file = folder == null ? file : folder.toRealPath().resolve(file.getFileName());
    attributes(file);
    synchronized (Turn.monitor(file)) {
      try (Turn turn = new Turn(file)) {
        work.run(file, turn);
      }
    }
  }

  /** The system keeps appends whole and apart, so one goes ahead even if the turn was refused. */
  private static void append(Path file, List<Addition> additions, Turn turn) throws IOException {
    if (!Files.exists(file)) {
      try {
        Permissions.createPrivate(file);
      } catch (FileAlreadyExistsException e) {
        // Another program has just made it.
      }
    }
    long size = Files.size(file);
    Encoding encoding = Encoding.of(BlockReader.read(file, 0, Encoding.HEAD));
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    endLastLine(file, size, encoding, lines);
    for (Addition addition : additions) {
      byte[] bytes =
          Format.encode(addition.text, addition.seconds, encoding.narrow(), encoding.lineEnd());
      if (bytes == null) {
        throw new IOException("an entry takes more than 16 MiB in " + encoding.charset());
      }
      encoding.write(lines, bytes, 0, bytes.length);
    }
    OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND);
    try (out) {
      lines.writeTo(out);
    } catch (IOException e) {
      if (turn.isHeld()) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
          channel.truncate(size);
        }
      }
      throw e;
    }
  }

  private static void endLastLine(Path file, long size, Encoding encoding, OutputStream out)
      throws IOException {
    byte[] newline = "\n".getBytes(encoding.charset());
    boolean torn = size % newline.length != 0;
    if (torn) {
      out.write(0);
    }
    if (size > encoding.markLength()
        && (torn
            || !Arrays.equals(
                newline, BlockReader.read(file, size - newline.length, newline.length)))) {
      out.write(newline);
    }
  }

  private boolean isAsSeen() throws IOException {
    BasicFileAttributes attributes = attributes(path);
    return attributes == null
        ? seenSize == 0
        : attributes.size() == seenSize && (seenSize == 0 || continuesWhatWasSeen(attributes));
  }

  /**
   * After a change that the log has had too; but if it had missed others, it must be filled anew.
   */
  private void seeIf(boolean wasCurrent) throws IOException {
    if (wasCurrent) {
      see(Files.readAttributes(path, BasicFileAttributes.class));
    } else {
      seenSize = STALE;
    }
  }

  private boolean continuesWhatWasSeen(BasicFileAttributes attributes) throws IOException {
    return seenSize != STALE
        && Objects.equals(attributes.fileKey(), seenKey)
        && attributes.size() >= seenSize
        && Arrays.equals(seenTail, tail(seenSize));
  }

  private void see(BasicFileAttributes attributes) throws IOException {
    seenKey = attributes.fileKey();
    seenSize = attributes.size();
    seenTail = tail(seenSize);
  }

  private byte[] tail(long size) throws IOException {
    int length = (int) Math.min(SEEN_TAIL, size);
    return BlockReader.read(path, size - length, length);
  }

  /** Where the path leads, even if there is no file there yet. */
  private Path target() throws IOException {
    Path file = path;
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(file); links++) {
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  /** Null if there is no file. Reading a pipe could block, and a device must not be replaced. */
  private static @Nullable BasicFileAttributes attributes(Path file) throws IOException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        throw new IOException(
            attributes.isDirectory() ? "it is a folder" : "it is not a regular file");
      }
      return attributes;
    } catch (NoSuchFileException e) {
      return null;
    }
  }
}
