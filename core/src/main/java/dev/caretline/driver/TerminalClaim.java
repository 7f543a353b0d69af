package dev.caretline.driver;

import dev.caretline.process.ExitHook;
import java.util.IdentityHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A read's hold on a terminal. A read on another thread is refused meanwhile, since the two would
 * share the keys at random. One on the same thread is nested, and borrows the terminal.
 */
final class TerminalClaim {
  /** How long a read that has been told to end is given to do so. */
  private static final long PATIENCE_MILLIS = 1000;

  /** The reads under way by their terminal; this class stands for the process's own. */
  private static final IdentityHashMap<Object, TerminalClaim> HELD = new IdentityHashMap<>(2);

  private final Object key;
  private final TerminalHost host;
  private final Thread thread = Thread.currentThread();
  private @Nullable TerminalClaim outer;

  private TerminalClaim(Object key, TerminalHost host) {
    this.key = key;
    this.host = host;
  }

  /**
   * Takes the terminal until {@link #release}.
   *
   * @throws IllegalStateException if another thread is reading from it
   */
  static TerminalClaim take(TerminalChoice choice, TerminalHost host) {
    TerminalClaim claim =
        new TerminalClaim(choice.owned() ? TerminalClaim.class : choice.terminal(), host);
    synchronized (HELD) {
      TerminalClaim holder = claim.awaitEndingRead();
      if (holder != null && !holder.thread.equals(claim.thread)) {
        // A shutdown hook may ask its question over a read that will never end.
        if (!ExitHook.isExiting()) {
          throw new IllegalStateException(
              "the thread " + holder.thread.getName() + " is already reading from this terminal");
        }
        holder = null;
      }
      claim.outer = holder;
      HELD.put(claim.key, claim);
    }
    if (claim.outer != null) {
      claim.outer.host.stepAside();
    }
    return claim;
  }

  void release() {
    synchronized (HELD) {
      if (outer == null) {
        HELD.remove(key);
      } else {
        HELD.put(key, outer);
      }
      HELD.notifyAll();
    }
    if (outer != null) {
      outer.host.comeBack();
    }
  }

  private @Nullable TerminalClaim awaitEndingRead() {
    long deadline = System.nanoTime() + PATIENCE_MILLIS * 1_000_000;
    TerminalClaim holder = HELD.get(key);
    try {
      for (long left;
          holder != null && holder.isEndingElsewhere() && (left = deadline - System.nanoTime()) > 0;
          holder = HELD.get(key)) {
        TimeUnit.NANOSECONDS.timedWait(HELD, left);
      }
    } catch (InterruptedException e) {
      thread.interrupt();
    }
    return holder;
  }

  private boolean isEndingElsewhere() {
    return !thread.equals(Thread.currentThread()) && (host.isClosed() || thread.isInterrupted());
  }
}
