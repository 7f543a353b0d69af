package dev.caretline.driver;

import dev.caretline.process.CancellableInput;
import dev.caretline.process.VirtualThreads;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Takes bytes from {@code System.in} with a wait that can be given up, and then has taken nothing.
 *
 * <p>A timed wait on the process's own pipe or terminal watches the device. Any other has a daemon
 * thread read a byte and push it back, so that it is still there for whoever reads the stream next.
 */
final class StandardInput implements Runnable {
  static final int END = CancellableInput.END;
  static final int NO_BYTE = CancellableInput.NO_BYTE;

  private static final File LINUX_INPUT = new File("/proc/self/fd/0");
  private static final File BSD_INPUT = new File("/dev/fd/0");
  private static final int LINUX_O_NONBLOCK = 0x800;
  private static final long RETRY_NANOS = 5_000_000;

  /** Only input of more than this size is worth the time that it takes to ask where it is from. */
  private static final int HUGE = 1 << 20;

  final InputStream stream;

  // Guarded by this.
  private @Nullable CancellableInput device;
  private @Nullable IOException failure;
  private @Nullable Boolean closedAtStart;
  private boolean deviceSought;
  private boolean looking;
  private boolean woken;
  private int available;

  /** The end, or a byte of a stream that cannot take it back. */
  private int held = NO_BYTE;

  StandardInput(InputStream stream) {
    this.stream = stream;
  }

  /** What Linux says that standard input is, such as {@code pipe:[7]}; "" on another system. */
  static String source() {
    try {
      return Files.readSymbolicLink(LINUX_INPUT.toPath()).toString();
    } catch (IOException | UnsupportedOperationException notLinux) {
      return "";
    }
  }

  static boolean isTerminal(String source) {
    return source.startsWith("/dev/pts/") || source.startsWith("/dev/tty");
  }

  /**
   * Waits, for ever if the time is negative, and may return early.
   *
   * @return a byte, {@link #END} or {@link #NO_BYTE}
   */
  int read(long millis) throws IOException {
    CancellableInput watched;
    synchronized (this) {
      int next = looking ? NO_BYTE : takeReady();
      if (next != NO_BYTE || millis == 0) {
        return next;
      } else if (woken) {
        woken = false;
        return NO_BYTE;
      }
      watched = millis < 0 || looking ? null : device();
      if (watched == null) {
        awaitLook(millis);
        return NO_BYTE;
      }
    }
    return VirtualThreads.isCurrent()
        ? VirtualThreads.await(() -> watched.read(millis), watched::wake)
        : watched.read(millis);
  }

  private int takeReady() throws IOException {
    IOException failed = failure;
    int next = held;
    failure = null;
    held = NO_BYTE;
    if (failed != null) {
      throw new IOException(failed.getMessage(), failed);
    } else if (next == NO_BYTE && (available > 0 || (available = stream.available()) > 0)) {
      if (available > HUGE && wasClosedAtStart()) {
        return END;
      }
      available--;
      return stream.read();
    }
    return next;
  }

  /** A JVM that starts with no standard input opens its own classes in that place. */
  private boolean wasClosedAtStart() throws IOException {
    if (closedAtStart == null) {
      File classes = new File(System.getProperty("java.home"), "lib/modules");
      closedAtStart = isTheJvmsOwn() && source().equals(classes.getCanonicalPath());
    }
    return closedAtStart;
  }

  /** The JVM's own {@code System.in} is of exactly this class, and one set by a test seldom is. */
  private boolean isTheJvmsOwn() {
    return stream.getClass() == BufferedInputStream.class;
  }

  /** Forgets how much was waiting, when others may have read the stream. */
  synchronized void recount() {
    available = 0;
  }

  private @Nullable CancellableInput device() {
    if (!deviceSought && isTheJvmsOwn()) {
      String source = source();
      // Opening a named pipe would wait for a writer, and a socket cannot be opened at all.
      boolean opens = source.isEmpty() || source.startsWith("pipe:") || isTerminal(source);
      File file = source.isEmpty() ? BSD_INPUT : LINUX_INPUT;
      device = opens && file.canRead() ? new CancellableInput(file) : null;
    }
    deviceSought = true;
    return device;
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private void awaitLook(long millis) {
    if (!looking) {
      Thread thread = new Thread(null, this, "caretline-input", 0, false);
      thread.setDaemon(true);
      thread.start();
      looking = true;
    }
    try {
      wait(Math.max(0, millis));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for the next byte, in a thread of its own. */
  @Override
  public void run() {
    int next = NO_BYTE;
    IOException failed = null;
    try {
      next = look();
    } catch (IOException | RuntimeException e) {
      if (isOnlyAPause(e)) {
        LockSupport.parkNanos(RETRY_NANOS);
      } else {
        failed = new IOException(e.getMessage(), e);
      }
    }
    synchronized (this) {
      held = next;
      failure = failed;
      looking = false;
      notifyAll();
    }
  }

  private int look() throws IOException {
    if (!(stream instanceof BufferedInputStream)) {
      return stream.read();
    }
    synchronized (stream) {
      stream.mark(1);
      int next = stream.read();
      stream.reset();
      return next < 0 ? END : NO_BYTE;
    }
  }

  /**
   * An empty pipe that is set not to block fails, and the JDK tells why only in translated words.
   */
  private static boolean isOnlyAPause(Exception e) {
    if (String.valueOf(e.getMessage()).contains("temporarily unavailable")) {
      return true;
    }
    try {
      for (String line :
          Files.readAllLines(Path.of("/proc/self/fdinfo/0"), StandardCharsets.UTF_8)) {
        if (line.startsWith("flags:") && source().startsWith("pipe:")) {
          int flags = Integer.parseInt(line.substring("flags:".length()).trim(), 8);
          return e instanceof IOException && (flags & LINUX_O_NONBLOCK) != 0;
        }
      }
      return false;
    } catch (IOException notLinux) {
      return false;
    }
  }

  /** Ends the wait under way, or else the next one. */
  void wake() {
    CancellableInput watched;
    synchronized (this) {
      woken = true;
      watched = device;
      notifyAll();
    }
    if (watched != null) {
      watched.wake();
    }
  }
}
