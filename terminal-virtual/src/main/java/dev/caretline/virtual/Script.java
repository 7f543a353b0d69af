package dev.caretline.virtual;

import dev.caretline.spi.Terminal;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps that a test has queued, the input and the clock that they feed, and the meeting of the
 * test's thread with the reader's. Steps run in the reader's thread, outside the lock.
 */
final class Script {
  private static final long NEVER = Long.MAX_VALUE;

  /** A thread cannot tell us that it has ended, so a wait for rest looks this often. */
  private static final long LIVENESS_MILLIS = 5;

  private final Supplier<Screen> screen;
  private final Deque<Runnable> steps = new ArrayDeque<>();
  private final Deque<ByteBuffer> input = new ArrayDeque<>();
  private final Deque<Integer> events = new ArrayDeque<>();
  private Duration patience = Duration.ofSeconds(30);
  private long now;
  private long pauseEnd;
  private boolean ended;
  private boolean closed;

  /** The reader waits, and nothing has come for it since it began to. */
  private boolean resting;

  /** The thread that queues steps. When it is the one that reads, no more can come. */
  private Thread tester = Thread.currentThread();

  private @Nullable Thread reader;
  private @Nullable Throwable failure;

  Script(Supplier<Screen> screen) {
    this.screen = screen;
  }

  synchronized void setPatience(Duration patience) {
    this.patience = patience;
  }

  synchronized <T> Future<T> start(Callable<T> application) {
    FutureTask<T> task =
        new FutureTask<>(application) {
          @Override
          protected void setException(Throwable thrown) {
            keep(thrown);
            super.setException(thrown);
          }
        };
    Thread thread = new Thread(task, "virtual terminal application");
    thread.setDaemon(true);
    tester = Thread.currentThread();
    reader = thread;
    thread.start();
    return task;
  }

  synchronized long now() {
    return now;
  }

  synchronized void add(Runnable step) {
    if (!Thread.currentThread().equals(reader)) {
      tester = Thread.currentThread();
    }
    steps.add(step);
    stir();
  }

  synchronized void deliver(byte[] bytes) {
    if (bytes.length > 0) {
      input.add(ByteBuffer.wrap(bytes));
      stir();
    }
  }

  /** Makes a read return {@code event}, before any input. */
  synchronized void announce(int event) {
    if (!events.contains(event)) {
      events.add(event);
    }
    stir();
  }

  /** The step that lets a time pass. */
  Runnable pause(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("a pause cannot be negative: " + time);
    }
    long nanos = time.toNanos();
    return () -> {
      synchronized (this) {
        pauseEnd = now + nanos;
      }
    };
  }

  synchronized void end() {
    ended = true;
  }

  synchronized void close() {
    closed = true;
    stir();
  }

  /** Keeps a failure for the test's thread, since the application may swallow it. */
  synchronized void keep(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
    notifyAll();
  }

  /** Throws the failure that was kept, once. */
  synchronized void rethrow() {
    Throwable thrown = failure;
    failure = null;
    if (thrown != null) {
      throw new AssertionError(
          thrown instanceof AssertionError ? thrown.getMessage() : thrown.toString(), thrown);
    }
  }

  int read(byte[] into, int most, long timeoutMillis) {
    long nanos = TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
    long start = now();
    long deadline = timeoutMillis < 0 || nanos > NEVER - start ? NEVER : start + nanos;
    while (true) {
      Runnable step;
      synchronized (this) {
        reader = Thread.currentThread();
        if (closed) {
          return Terminal.END;
        } else if (!events.isEmpty()) {
          return events.remove();
        } else if (!input.isEmpty()) {
          return take(into, most);
        } else if (ended) {
          return Terminal.END;
        } else if (reader.isInterrupted() || runsOut(deadline)) {
          return Terminal.NOTHING;
        }
        step = steps.poll();
        if (step == null && rest()) {
          continue;
        }
      }
      if (step == null) {
        throw new AssertionError("the read would wait for ever. The screen is " + screen.get());
      }
      step.run();
    }
  }

  /** Waits until the reader has taken every step and wants more, or never will. */
  synchronized boolean awaitRest() {
    long limit = System.nanoTime() + patience.toNanos();
    while (!resting && failure == null && !readerIsDone()) {
      if (System.nanoTime() - limit > 0) {
        return false;
      }
      try {
        wait(LIVENESS_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return false;
      }
    }
    return true;
  }

  private boolean readerIsDone() {
    return reader == null ? closed : reader.equals(Thread.currentThread()) || !reader.isAlive();
  }

  private int take(byte[] into, int most) {
    ByteBuffer chunk = input.element();
    int count = Math.min(most, chunk.remaining());
    chunk.get(into, 0, count);
    if (!chunk.hasRemaining()) {
      input.remove();
    }
    return count;
  }

  /** Moves the clock through the pause under way, and tells whether it reached the deadline. */
  private boolean runsOut(long deadline) {
    boolean nothingWillCome = steps.isEmpty() && tester.equals(reader) && deadline != NEVER;
    now = nothingWillCome ? deadline : Math.max(now, Math.min(deadline, pauseEnd));
    return now >= deadline;
  }

  /** Waits for another thread to do something, and tells whether one did. */
  private boolean rest() {
    long limit = System.nanoTime() + (tester.equals(reader) ? 0 : patience.toNanos());
    resting = true;
    notifyAll();
    try {
      for (long left; resting && (left = limit - System.nanoTime()) > 0; ) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
      return !resting;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    } finally {
      resting = false;
    }
  }

  private void stir() {
    resting = false;
    notifyAll();
  }
}
