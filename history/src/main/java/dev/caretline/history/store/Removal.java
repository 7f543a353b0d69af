package dev.caretline.history.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which entries to take out of a file: of those that match, the newest {@code most} that are older
 * than the newest {@code spared}.
 *
 * @param matches a test of an entry's text and time, or null for every entry
 */
record Removal(@Nullable BiPredicate<String, @Nullable Instant> matches, long spared, long most) {
  /** How often to start again because a program that takes no turns, such as bash, has written. */
  private static final int ATTEMPTS = 5;

  static Removal allBut(int newest) {
    return new Removal(null, newest, Integer.MAX_VALUE);
  }

  static Removal ofText(Predicate<String> unwanted) {
    return new Removal((text, time) -> unwanted.test(text), 0, Integer.MAX_VALUE);
  }

  /**
   * Writes the rest to {@code NAME.caretline-new}, which then takes the file's name in one step.
   * The caller has the turn.
   */
  void applyTo(Path file) throws IOException {
    Path fresh = file.resolveSibling(file.getFileName() + ".caretline-new");
    try {
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        Files.deleteIfExists(fresh);
        if (tryOnce(file, fresh)) {
          return;
        }
      }
      throw new IOException("another program keeps changing it");
    } finally {
      Files.deleteIfExists(fresh);
    }
  }

  private boolean tryOnce(Path file, Path fresh) throws IOException {
    long size = Files.size(file);
    Encoding encoding = Encoding.of(BlockReader.read(file, 0, Encoding.HEAD));
    long matching = count(file, encoding, size);
    if (matching <= spared) {
      return true;
    }
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    Permissions.createPrivate(fresh);
    try (BlockReader reader = new BlockReader(file, encoding, 0, size);
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(fresh), 1 << 16)) {
      out.write(BlockReader.read(file, 0, encoding.markLength()));
      copy(reader, encoding, out, matching);
    }
    force(fresh);
    Permissions.copy(file, fresh);
    if (Files.size(file) != size) {
      return false;
    }
    Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
    return true;
  }

  private long count(Path file, Encoding encoding, long size) throws IOException {
    long count = 0;
    try (BlockReader reader = new BlockReader(file, encoding, 0, size)) {
      for (Block block = reader.next(); block != null; block = reader.next()) {
        for (int at = block.firstFrom(0); at != Block.NONE; at = block.firstFrom(at + 1)) {
          count += isMatch(block, at) ? 1 : 0;
        }
      }
      if (reader.hasSkipped()) {
        throw new IOException("it has a line longer than 16 MiB");
      }
    }
    return count;
  }

  private void copy(BlockReader reader, Encoding encoding, OutputStream out, long matching)
      throws IOException {
    long newer = matching;
    for (Block block = reader.next(); block != null; block = reader.next()) {
      int written = 0;
      for (int at = block.firstFrom(0); at != Block.NONE && newer > spared; ) {
        if (isMatch(block, at) && --newer < spared + most) {
          encoding.write(out, block.bytes, written, block.stamp(at));
          written = block.newline(at) + 1;
        }
        at = block.firstFrom(at + 1);
      }
      encoding.write(out, block.bytes, written, block.bytes.length);
    }
  }

  private boolean isMatch(Block block, int entry) {
    return matches == null || matches.test(block.text(entry), block.time(entry));
  }

  /** Without this, a power cut soon after the renaming could leave an empty file. */
  private static void force(Path file) throws IOException {
    boolean interrupted = Thread.interrupted();
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(false);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
