package dev.caretline.process;

import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * {@code sun.misc.Signal} by reflection: naming that class draws a warning which cannot be
 * suppressed, and a cut-down runtime may lack it.
 */
final class JdkSignals {
  private final Class<?> signalType = Class.forName("sun.misc.Signal");
  private final Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
  private final Constructor<?> newSignal = signalType.getConstructor(String.class);
  private final Method setHandler = signalType.getMethod("handle", signalType, handlerType);
  private final Method handle = handlerType.getMethod("handle", signalType);
  final Object defaultAction = handlerType.getField("SIG_DFL").get(null);
  final Object ignore = handlerType.getField("SIG_IGN").get(null);

  private final @Nullable MethodHandle newHandler = handlerFactory();

  private JdkSignals() throws ReflectiveOperationException {}

  /**
   * Does what the compiler would for a lambda, which costs a new JVM a fraction of what a proxy
   * does. Null where no class can be made at run time, as in a native image.
   */
  private @Nullable MethodHandle handlerFactory() {
    try {
      JdkSignals.class.getModule().addReads(handlerType.getModule());
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      MethodType takesSignal = MethodType.methodType(void.class, signalType);
      MethodHandle body =
          lookup.findStatic(
              JdkSignals.class,
              "forward",
              MethodType.methodType(void.class, Runnable.class, Object.class));
      MethodType captures = MethodType.methodType(handlerType, Runnable.class);
      return LambdaMetafactory.metafactory(
              lookup, "handle", captures, takesSignal, body, takesSignal)
          .getTarget();
    } catch (Exception | Error cannotDefineClasses) {
      return null;
    }
  }

  @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // It is the lambda's body.
  private static void forward(Runnable action, Object signal) {
    action.run();
  }

  static @Nullable JdkSignals find() {
    try {
      return new JdkSignals();
    } catch (ReflectiveOperationException absent) {
      return null;
    }
  }

  /** Throws {@link IllegalArgumentException} if the system has no such signal. */
  Object signal(String name) {
    try {
      return newSignal.newInstance(name);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("no signal " + name, e);
    }
  }

  /** A {@code SignalHandler} that runs the action. */
  Object handler(Runnable action) {
    try {
      if (newHandler != null) {
        return newHandler.invoke(action);
      }
    } catch (Throwable e) {
      throw new LinkageError("cannot make a signal's handler", e);
    }
    return Proxy.newProxyInstance(null, new Class<?>[] {handlerType}, new Forwarder(action));
  }

  /**
   * Returns the old handler. Throws {@link IllegalArgumentException} if the JVM keeps the signal.
   */
  Object setHandler(@Nullable Object signal, @Nullable Object handler) {
    try {
      return setHandler.invoke(null, signal, handler);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot set the handler of " + signal, e);
    }
  }

  void call(Object handler, @Nullable Object signal) {
    try {
      handle.invoke(handler, signal);
    } catch (InvocationTargetException e) {
      // That is how the JDK declines to call a handler that native code has set.
      if (!(e.getCause() instanceof UnsupportedOperationException)) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, e.getCause());
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot call the handler of " + signal, e);
    }
  }

  private static final class Forwarder implements InvocationHandler {
    private final Runnable action;

    Forwarder(Runnable action) {
      this.action = action;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
        throws ReflectiveOperationException {
      if (method.getDeclaringClass() == Object.class) {
        return method.invoke(this, arguments);
      }
      action.run();
      return null;
    }
  }
}
