package dev.caretline.driver;

import dev.caretline.engine.Engine;
import java.util.ArrayDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The lock on an engine, and what other threads have left for whoever holds it.
 *
 * <p>A sender never waits long for the lock, since its holder may be a completer that is waiting
 * for that very sender. It leaves its message, and the holder delivers it on letting go.
 */
final class Mailbox {
  /** A message that only has the line drawn again. */
  static final Object REDRAW = new Object();

  /** With this many messages waiting, a sender waits for the lock a while: back pressure. */
  private static final int CROWDED = 1024;

  private static final long PATIENCE_MILLIS = 10;

  private final ReentrantLock lock = new ReentrantLock(true);
  private final ArrayDeque<Object> waiting = new ArrayDeque<>(2);
  private final Engine engine;

  Mailbox(Engine engine) {
    this.engine = engine;
  }

  void lock() {
    lock.lock();
  }

  /** Whether this thread is inside the engine already, in a command or a callback. */
  boolean isNested() {
    return lock.getHoldCount() > 1;
  }

  /** Lets go, and sees that no message is left behind. */
  void unlock() {
    lock.unlock();
    tryToDeliver();
  }

  /** Has a {@code String} printed, or a {@code Runnable} run. */
  void send(Object message) {
    synchronized (waiting) {
      waiting.add(message);
    }
    tryToDeliver();
  }

  /** For the lock's holder: delivers what is waiting now, and tells whether anything was. */
  boolean deliver() {
    int count = count();
    for (int left = count; left > 0; left--) {
      Object message = take();
      if (message instanceof Runnable task) {
        engine.run(task);
      } else if (message instanceof String text) {
        engine.print(text);
      }
    }
    return count > 0;
  }

  private void tryToDeliver() {
    while (count() > 0 && !lock.isHeldByCurrentThread() && tryLock()) {
      try {
        deliver();
        engine.draw();
      } finally {
        lock.unlock();
      }
    }
  }

  /** Never jumps the queue, so that a flood of messages cannot keep the keys waiting. */
  private boolean tryLock() {
    boolean interrupted = Thread.interrupted();
    try {
      return lock.tryLock(count() > CROWDED ? PATIENCE_MILLIS : 0, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
      return lock.tryLock();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private int count() {
    synchronized (waiting) {
      return waiting.size();
    }
  }

  private @Nullable Object take() {
    synchronized (waiting) {
      return waiting.poll();
    }
  }
}
