package dev.caretline.process;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Waits for one byte from a terminal or a pipe, with no native code, in a way that can be given up
 * without taking anything. Closing a {@link FileChannel} ends a read that is blocked in it, so the
 * file is opened apart from standard input, and opened again after each wait that was cut short.
 */
public final class CancellableInput implements Runnable {
  /** From {@link #read}: the input has ended. */
  public static final int END = -1;

  /** From {@link #read}: the wait ended with no byte. */
  public static final int NO_BYTE = -2;

  private static final long RETRY_NANOS = 5_000_000;

  private final File file;
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(1);
  private @Nullable Alarm alarm;

  // Guarded by this.
  private @Nullable FileChannel channel;
  private boolean reading;
  private boolean woken;
  private boolean closed;

  /** Takes a file that stands for the input, such as {@code /dev/tty}. */
  public CancellableInput(File file) {
    this.file = file;
  }

  /**
   * Waits, for ever if the time is negative, and may return early. An interrupt ends the wait.
   *
   * @return a byte, {@link #END} or {@link #NO_BYTE}
   */
  public int read(long millis) throws IOException {
    FileChannel open = begin();
    if (open == null) {
      return NO_BYTE;
    }
    Alarm timer = millis < 0 ? null : setAlarm(millis);
    buffer.clear();
    try {
      int count = open.read(buffer);
      if (count < 0) {
        return END;
      } else if (count == 0) {
        // On the BSDs the file shares standard input's flags, which may say not to block.
        LockSupport.parkNanos(RETRY_NANOS);
      }
    } catch (ClosedChannelException cutShort) {
      // A byte that came at the same moment is in the buffer all the same.
    } finally {
      if (timer != null) {
        timer.cancel();
      }
      end();
    }
    return buffer.position() > 0 ? buffer.get(0) & 0xff : NO_BYTE;
  }

  private Alarm setAlarm(long millis) {
    if (alarm == null) {
      alarm = new Alarm(this);
    }
    alarm.set(millis);
    return alarm;
  }

  private synchronized @Nullable FileChannel begin() throws IOException {
    if (woken || closed) {
      woken = false;
      return null;
    }
    if (channel == null || !channel.isOpen()) {
      channel = new FileInputStream(file).getChannel();
    }
    reading = true;
    return channel;
  }

  private synchronized void end() {
    reading = false;
    woken = false;
  }

  /** Ends the wait under way, or else the next one. No byte is taken once this has returned. */
  public void wake() {
    FileChannel blocked;
    synchronized (this) {
      woken = true;
      blocked = reading || closed ? channel : null;
    }
    try {
      if (blocked != null) {
        blocked.close();
      }
    } catch (IOException gone) {
      // Then so is the wait.
    }
  }

  /** The time is up. */
  @Override
  public void run() {
    wake();
  }

  /** Ends all waiting. */
  public void close() {
    synchronized (this) {
      closed = true;
    }
    wake();
  }
}
