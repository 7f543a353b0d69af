package dev.caretline.driver;

import java.util.ArrayDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread at a time into a session. A thread that finds another inside leaves its event to
 * that one, and never waits for the application's code: that may be waiting for it.
 */
final class SessionGate {
  /** A thread that only prints is waited for this long, to keep events on their own thread. */
  private static final long PRINTER_MILLIS = 1000;

  /** A client's bytes past this many are waited with, rather than left. */
  private static final int MOST_BYTES_LEFT = 1 << 20;

  private record Event(Runnable action, int bytes) {}

  private final ArrayDeque<Event> events = new ArrayDeque<>(2);
  private @Nullable Thread inside;
  private boolean onlyPrints;
  private int waiting;
  private long bytesLeft;

  /** How many times the thread inside has stayed since its last event. */
  private long batches;

  synchronized boolean isInside() {
    return Thread.currentThread().equals(inside);
  }

  synchronized boolean isEmpty() {
    return inside == null;
  }

  /** Leaves an event, and tells whether the caller has come in and must see to it. */
  synchronized boolean enterWith(Runnable action, int bytes) {
    long deadline = System.nanoTime() + PRINTER_MILLIS * 1_000_000;
    waiting++;
    try {
      while (inside != null && !isInside()) {
        long left =
            bytes > 0 && bytesLeft > MOST_BYTES_LEFT
                ? Long.MAX_VALUE
                : onlyPrints ? deadline - System.nanoTime() : 0;
        if (left <= 0) {
          break;
        }
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      waiting--;
    }
    events.add(new Event(action, bytes));
    bytesLeft += bytes;
    onlyPrints = false;
    return enter();
  }

  /** Tells whether the caller has come in to print; if not, another thread will print. */
  synchronized boolean enterToPrint() {
    if (batches > Mailbox.BATCHES_IN_A_SHIFT && waiting == 0 && !isInside()) {
      relieve();
    }
    boolean entered = waiting == 0 && enter();
    onlyPrints |= entered;
    return entered;
  }

  synchronized @Nullable Runnable nextEvent() {
    Event event = events.poll();
    bytesLeft -= event == null ? 0 : event.bytes;
    batches = event == null ? batches : 0;
    notifyAll();
    return event == null ? null : event.action;
  }

  /** For the thread that is inside: has something done before all other events. */
  synchronized void putBack(Runnable action) {
    events.addFirst(new Event(action, 0));
  }

  synchronized boolean hasEvents() {
    return !events.isEmpty();
  }

  /** Goes out, unless an event has come, or other work that no waiting thread will do. */
  synchronized boolean tryToLeave(BooleanSupplier hasWork) {
    if (!events.isEmpty() || (waiting == 0 && hasWork.getAsBoolean())) {
      batches++;
      return false;
    }
    batches = 0;
    inside = null;
    onlyPrints = false;
    notifyAll();
    return true;
  }

  /** Waits for the thread inside to go out, unless it turns to an event or its output is stuck. */
  private void relieve() {
    long deadline = System.nanoTime() + Mailbox.RELIEF_MILLIS * 1_000_000;
    waiting++;
    try {
      for (long left; batches > 0 && (left = deadline - System.nanoTime()) > 0; ) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      waiting--;
      batches = 0;
    }
  }

  private boolean enter() {
    boolean free = inside == null;
    inside = free ? Thread.currentThread() : inside;
    return free;
  }
}
