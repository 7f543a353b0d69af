package dev.caretline.process;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stands in front of a signal's handler for a while, and can pass the signal on to it. The newest
 * relay of a signal gets it first, and relays may be removed in any order.
 */
public abstract class SignalRelay {
  private static final @Nullable JdkSignals JDK = JdkSignals.find();

  /** The relays in place, of all signals. This guards the fields of each. */
  private static final List<SignalRelay> INSTALLED = new ArrayList<>();

  private final String name;
  private @Nullable Object signal;
  private @Nullable Object handler;
  private volatile @Nullable Object previous;

  /** Takes the name without its {@code SIG}. */
  protected SignalRelay(String name) {
    this.name = name;
  }

  /** Handles the signal, in a thread that the JVM starts for it. */
  protected abstract void onSignal();

  /** Returns false if the signal is not to be had, as under {@code -Xrs}. */
  public final boolean install() {
    synchronized (INSTALLED) {
      if (JDK != null && !INSTALLED.contains(this)) {
        try {
          if (handler == null) {
            signal = JDK.signal(name);
            handler = JDK.handler(new Receiver());
          }
          previous = JDK.setHandler(signal, handler);
          INSTALLED.add(this);
        } catch (IllegalArgumentException reserved) {
          return false;
        }
      }
      return JDK != null;
    }
  }

  /** Puts the earlier handler back, unless the application has set another since. */
  public final void remove() {
    synchronized (INSTALLED) {
      if (JDK == null || !INSTALLED.remove(this)) {
        return;
      }
      for (SignalRelay newer : INSTALLED) {
        if (newer.previous == handler) {
          newer.previous = previous;
          return;
        }
      }
      Object current = JDK.setHandler(signal, previous);
      if (current != handler) {
        JDK.setHandler(signal, current);
      }
    }
  }

  /** {@return whether the signal would have its default effect without this relay} */
  public final boolean wasDefault() {
    return JDK != null && previous == JDK.defaultAction;
  }

  /** {@return whether the signal would be ignored without this relay} */
  public final boolean wasIgnored() {
    return JDK != null && previous == JDK.ignore;
  }

  /** Runs an action with the signal ignored. The relay must be installed. */
  public final void whileIgnored(Runnable action) {
    synchronized (INSTALLED) {
      if (JDK != null) {
        Object current = JDK.setHandler(signal, JDK.ignore);
        try {
          action.run();
        } finally {
          JDK.setHandler(signal, current);
        }
      }
    }
  }

  /** Runs the earlier handler. The JVM's own, for a signal that ends it, does not return. */
  public final void passOn() {
    Object earlier;
    synchronized (INSTALLED) {
      earlier = previous;
    }
    if (JDK != null && earlier != null && earlier != JDK.defaultAction && earlier != JDK.ignore) {
      JDK.call(earlier, signal);
    }
  }

  private final class Receiver implements Runnable {
    @Override
    public void run() {
      onSignal();
    }
  }
}
