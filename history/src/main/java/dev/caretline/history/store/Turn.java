package dev.caretline.history.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One process's turn to change a history file, held as a lock on {@code NAME.caretline-lock} beside
 * it. The history file cannot carry the lock, since trimming replaces it. The system frees the lock
 * of a process that dies.
 *
 * <p>A process loses such a lock when it closes any descriptor of the file, so its threads must
 * take their turns inside {@link #monitor}.
 */
final class Turn implements Closeable {
  /** A holder that takes longer has probably been stopped, and must not stop the others. */
  private static final long PATIENCE_NANOS = 3_000_000_000L;

  private static final long PAUSE_NANOS = 500_000;

  private final Path lockFile;
  private final List<FileChannel> channels = new ArrayList<>(2);
  private @Nullable IOException refusal;

  /** Waits for the turn; if it cannot be had, {@link #require} tells why. */
  Turn(Path file) {
    lockFile = file.resolveSibling(file.getFileName() + ".caretline-lock");
    boolean interrupted = Thread.interrupted();
    try {
      for (long start = System.nanoTime(); !tryLock(); LockSupport.parkNanos(PAUSE_NANOS)) {
        closeChannels();
        if (System.nanoTime() - start > PATIENCE_NANOS) {
          throw new IOException("another process holds " + lockFile.getFileName());
        }
      }
    } catch (IOException e) {
      refusal = e;
    } catch (UnsupportedOperationException | OverlappingFileLockException e) {
      refusal = new IOException("it cannot be locked", e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** The same object for the same file, even in another class loader's copy of this library. */
  static Object monitor(Path file) {
    return ("caretline history " + file).intern();
  }

  boolean isHeld() {
    return refusal == null;
  }

  void require() throws IOException {
    if (refusal != null) {
      throw refusal;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      // Windows cannot open a file that is being deleted, so there it stays.
      if (isHeld() && Permissions.arePosix(lockFile)) {
        Files.deleteIfExists(lockFile);
      }
    } finally {
      closeChannels();
    }
  }

  /**
   * The last holder may have deleted the file that was opened. Java refuses a second lock on the
   * same file, which is the one way to tell that the name still leads to it.
   */
  private boolean tryLock() throws IOException {
    if (open().tryLock() == null) {
      return false;
    }
    try {
      open().tryLock();
      return false;
    } catch (OverlappingFileLockException e) {
      return true;
    }
  }

  private FileChannel open() throws IOException {
    FileChannel channel =
        FileChannel.open(
            lockFile,
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            LinkOption.NOFOLLOW_LINKS);
    channels.add(channel);
    return channel;
  }

  private void closeChannels() throws IOException {
    while (!channels.isEmpty()) {
      channels.remove(0).close();
    }
  }
}
