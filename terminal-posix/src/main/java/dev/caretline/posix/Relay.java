package dev.caretline.posix;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * Stands in front of a signal's handler for a while, and can pass the signal on to it.
 *
 * <p>This is {@code sun.misc.Signal} by reflection: naming that class draws a warning which cannot
 * be suppressed, and a cut-down runtime may lack it.
 */
abstract class Relay implements InvocationHandler {
  private static final @Nullable Api API = Api.find();

  private final String name;
  private @Nullable Object signal;
  private @Nullable Object handler;
  private volatile @Nullable Object previous;
  private boolean installed;

  /** Takes the name without its {@code SIG}. */
  Relay(String name) {
    this.name = name;
  }

  /** Has the JDK generate the class of the handlers. */
  static void warmUp() {
    if (API != null) {
      Relay unused =
          new Relay("") {
            @Override
            void onSignal() {}
          };
      unused.asHandler(API);
    }
  }

  private Object asHandler(Api api) {
    return Proxy.newProxyInstance(null, new Class<?>[] {api.handlerType}, this);
  }

  /** Handles the signal, in a thread that the JVM starts for it. */
  abstract void onSignal();

  /** Returns false if the signal is not to be had, as under {@code -Xrs}. */
  final synchronized boolean install() {
    if (API != null && !installed) {
      try {
        if (handler == null) {
          signal = API.signalType.getConstructor(String.class).newInstance(name);
          handler = asHandler(API);
        }
        previous = API.setHandler.invoke(null, signal, handler);
        installed = true;
      } catch (ReflectiveOperationException reserved) {
        return false;
      }
    }
    return installed;
  }

  /** Puts the earlier handler back, unless the application has set another since. */
  final synchronized void remove() {
    if (API != null && installed) {
      installed = false;
      Object current = set(API, previous);
      if (current != handler) {
        set(API, current);
      }
    }
  }

  /** Whether the signal would have its default effect without this relay. */
  final boolean wasDefault() {
    return API != null && previous == API.defaultAction;
  }

  /** Whether the signal would be ignored without this relay. */
  final boolean wasIgnored() {
    return API != null && previous == API.ignore;
  }

  /** Runs an action with the signal ignored. The relay must be installed. */
  final synchronized void whileIgnored(Runnable action) {
    if (API != null) {
      Object current = set(API, API.ignore);
      action.run();
      set(API, current);
    }
  }

  /** Runs the earlier handler. The JVM's own, for a signal that ends it, does not return. */
  final void passOn() {
    Object earlier;
    synchronized (this) {
      earlier = previous;
    }
    if (API == null || earlier == API.defaultAction || earlier == API.ignore) {
      return;
    }
    try {
      API.handle.invoke(earlier, signal);
    } catch (InvocationTargetException e) {
      // That is how the JDK declines to call a handler that native code has set.
      if (!(e.getCause() instanceof UnsupportedOperationException)) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, e.getCause());
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot call the handler of SIG" + name, e);
    }
  }

  private Object set(Api api, @Nullable Object next) {
    try {
      return api.setHandler.invoke(null, signal, next);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot set the handler of SIG" + name, e);
    }
  }

  @Override
  public final @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws ReflectiveOperationException {
    if (method.getDeclaringClass() == Object.class) {
      return method.invoke(this, arguments);
    }
    onSignal();
    return null;
  }

  private static final class Api {
    final Class<?> signalType = Class.forName("sun.misc.Signal");
    final Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
    final Method setHandler = signalType.getMethod("handle", signalType, handlerType);
    final Method handle = handlerType.getMethod("handle", signalType);
    final Object defaultAction = handlerType.getField("SIG_DFL").get(null);
    final Object ignore = handlerType.getField("SIG_IGN").get(null);

    private Api() throws ReflectiveOperationException {}

    static @Nullable Api find() {
      try {
        return new Api();
      } catch (ReflectiveOperationException absent) {
        return null;
      }
    }
  }
}
