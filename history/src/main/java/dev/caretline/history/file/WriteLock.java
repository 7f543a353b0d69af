package dev.caretline.history.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channel;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * One process's right to change a history file, held as a lock on {@code NAME.caretline-lock}
 * beside it. The history file cannot carry this lock, since a rewrite replaces it. The system frees
 * the lock of a process that dies, but not of one that is stopped, so nobody waits for it long.
 *
 * <p>A process loses such a lock when it closes any descriptor of the file, so its threads must ask
 * for it inside {@link #monitor}.
 */
final class WriteLock implements Closeable {
  private static final long PAUSE_NANOS = 500_000;

  private final Path lockFile;
  private final List<FileChannel> channels = new ArrayList<>(2);
  private boolean held;
  private boolean busy;

  /** Waits for the lock. In a folder that cannot be written, it is neither held nor busy. */
  WriteLock(Path file, long patienceMillis) {
    lockFile = file.resolveSibling(file.getFileName() + ".caretline-lock");
    try {
      for (long start = System.nanoTime(); !held && !busy; ) {
        held = tryLock();
        if (!held) {
          closeChannels();
          busy = !pauseWithin(start, patienceMillis);
        }
      }
    } catch (IOException | UnsupportedOperationException e) {
      // The lock on the file's content is then the only one.
    }
  }

  /** The same object for the same file, even in another class loader's copy of this library. */
  static Object monitor(Path file) {
    return ("caretline history " + file).intern();
  }

  /**
   * Locks the history file itself until a channel is closed, against writers that reach it through
   * another name or mount, or that went ahead without the lock beside it. The byte that is locked
   * is far past the end, since Windows lets nobody else read a locked one.
   *
   * @return false if someone else holds it; true also where files cannot be locked
   */
  static boolean lockContent(Channel channel, long patienceMillis) {
    long start = System.nanoTime();
    do {
      try {
        if (!(channel instanceof FileChannel file)
            || file.tryLock(Long.MAX_VALUE - 1, 1, false) != null) {
          return true;
        }
      } catch (OverlappingFileLockException e) {
        // Another thread has it, through another of the file's names.
      } catch (IOException | UnsupportedOperationException e) {
        return true;
      }
    } while (pauseWithin(start, patienceMillis));
    return false;
  }

  boolean isHeld() {
    return held;
  }

  /** Whether another process holds it. */
  boolean isBusy() {
    return busy;
  }

  /** The work is done by now, so a failure here must not make it look undone. */
  @Override
  public void close() {
    try {
      // Windows cannot open a file that is being deleted, so there it stays.
      if (held && Permissions.arePosix(lockFile)) {
        Files.deleteIfExists(lockFile);
      }
    } catch (IOException e) {
      // A lock file that stays does no harm.
    }
    closeChannels();
  }

  /**
   * The last holder may have deleted the file that was opened. Java refuses a second lock on the
   * same file, which is the one way to tell that the name still leads to it.
   */
  private boolean tryLock() throws IOException {
    boolean locked = false;
    try {
      locked = open().tryLock() != null;
      if (locked) {
        open().tryLock();
      }
      return false;
    } catch (OverlappingFileLockException e) {
      return locked;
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

  private void closeChannels() {
    while (!channels.isEmpty()) {
      try {
        channels.remove(0).close();
      } catch (IOException e) {
        // Nothing was written to it.
      }
    }
  }

  private static boolean pauseWithin(long start, long patienceMillis) {
    LockSupport.parkNanos(PAUSE_NANOS);
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) < patienceMillis;
  }
}
