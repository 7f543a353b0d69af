package dev.caretline.posix;

import dev.caretline.process.Alarm;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/** Writes to a terminal's device through a channel, whose closing frees a write that is stuck. */
final class DeviceOutput implements Runnable {
  private static final int CHUNK = 4096;
  private static final long STEP_MILLIS = 5;

  private final File device;
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(CHUNK);
  private final ReentrantLock writing = new ReentrantLock();
  private volatile FileChannel channel;
  private volatile long writes;

  DeviceOutput(File device) throws IOException {
    this.device = device;
    channel = open();
  }

  private FileChannel open() throws IOException {
    return new FileOutputStream(device).getChannel();
  }

  void write(byte[] bytes, long millis) throws IOException {
    Alarm alarm = null;
    if (millis != Tty.FOREVER) {
      abandon(millis);
      alarm = new Alarm(this);
      alarm.set(millis);
    }
    writing.lock();
    try {
      for (int at = 0; at < bytes.length; at += CHUNK) {
        buffer.clear().put(bytes, at, Math.min(CHUNK, bytes.length - at)).flip();
        drain();
      }
    } catch (ClosedChannelException abandoned) {
      // The process is about to stop or end, and cannot wait for the terminal.
    } finally {
      if (alarm != null) {
        alarm.cancel();
      }
      writing.unlock();
    }
  }

  /** An interrupt closes the channel, but the line must still be finished on the screen. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the lock's holder counts.
  private void drain() throws IOException {
    boolean interrupted = false;
    try {
      while (buffer.hasRemaining()) {
        interrupted |= Thread.interrupted();
        if (!channel.isOpen()) {
          channel = open();
        }
        writes++;
        try {
          if (channel.write(buffer) == 0) {
            pause();
          }
        } catch (ClosedByInterruptException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Ends the write under way if it gets nowhere in that time. */
  void abandon(long millis) {
    long stuck = writes;
    for (long left = millis; writing.isLocked() && writes == stuck; left -= STEP_MILLIS) {
      if (left <= 0) {
        run();
        return;
      }
      pause();
    }
  }

  private static void pause() {
    LockSupport.parkNanos(STEP_MILLIS * 1_000_000);
  }

  /** The time is up. */
  @Override
  public void run() {
    try {
      channel.close();
    } catch (IOException gone) {
      // Then no write is stuck on it.
    }
  }
}
