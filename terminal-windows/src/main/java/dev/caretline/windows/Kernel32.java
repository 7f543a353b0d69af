package dev.caretline.windows;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Calls the functions of {@code kernel32} through JNA, which it reaches by reflection. JNA's usual
 * jar is an automatic module, which {@code jlink} refuses, so this module cannot require it. On the
 * module path it is then present but not resolved, and is loaded here.
 */
final class Kernel32 {
  private static final String JNA = "com.sun.jna";
  private static final int ALT_CONVENTION = 63;

  private static @Nullable Kernel32 instance;

  private final Map<String, Object> functions = new ConcurrentHashMap<>();
  private final Object library;
  private final Class<?> pointerType;
  private final Method getFunction;
  private final Method invokeInt;
  private final Method invokePointer;
  private final Method nativeValue;
  private final Method getLastError;

  private Kernel32(ClassLoader jna) throws ReflectiveOperationException {
    Class<?> libraryType = jna.loadClass(JNA + ".NativeLibrary");
    Class<?> functionType = jna.loadClass(JNA + ".Function");
    pointerType = jna.loadClass(JNA + ".Pointer");
    getFunction = libraryType.getMethod("getFunction", String.class, int.class);
    invokeInt = functionType.getMethod("invokeInt", Object[].class);
    invokePointer = functionType.getMethod("invokePointer", Object[].class);
    nativeValue = pointerType.getMethod("nativeValue", pointerType);
    getLastError = jna.loadClass(JNA + ".Native").getMethod("getLastError");
    library = libraryType.getMethod("getInstance", String.class).invoke(null, "kernel32");
  }

  static synchronized Kernel32 get() throws IOException {
    if (instance == null) {
      try {
        instance = new Kernel32(findJna());
      } catch (ReflectiveOperationException e) {
        Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
        throw new IOException("JNA cannot be loaded: " + cause, e);
      }
    }
    return instance;
  }

  private static ClassLoader findJna() throws IOException {
    ClassLoader own = Kernel32.class.getClassLoader();
    try {
      own.loadClass(JNA + ".Pointer");
      return own;
    } catch (ClassNotFoundException unresolved) {
      String[] entries = System.getProperty("jdk.module.path", "").split(File.pathSeparator, -1);
      Path[] path =
          Arrays.stream(entries).filter(e -> !e.isEmpty()).map(Path::of).toArray(Path[]::new);
      URI jar = ModuleFinder.of(path).find(JNA).flatMap(module -> module.location()).orElse(null);
      if (jar == null) {
        throw new IOException(
            "JNA is not present; a jlink image needs jna-jpms and --add-modules " + JNA,
            unresolved);
      }
      return new URLClassLoader(new URL[] {jar.toURL()}, own);
    }
  }

  /** Calls a function that returns a number. */
  int call(String name, @Nullable Object... arguments) {
    return number(invokeInt, function(name), (Object) arguments).intValue();
  }

  /** Calls a function that returns a handle, which is good only as an argument to another. */
  @Nullable Object handle(String name, @Nullable Object... arguments) {
    return invoke(invokePointer, function(name), (Object) arguments);
  }

  /** An array of handles, as an argument. */
  Object handles(@Nullable Object... handles) {
    Object array = Array.newInstance(pointerType, handles.length);
    System.arraycopy(handles, 0, array, 0, handles.length);
    return array;
  }

  long valueOf(@Nullable Object handle) {
    return number(nativeValue, null, handle).longValue();
  }

  /** Describes the failure of this thread's last call. */
  IOException failure(String name) {
    return new IOException(name + " failed with Windows error " + number(getLastError, null));
  }

  private @Nullable Object function(String name) {
    Object function = functions.get(name);
    if (function == null
        && (function = invoke(getFunction, library, name, ALT_CONVENTION)) != null) {
      functions.put(name, function);
    }
    return function;
  }

  private static Number number(
      Method method, @Nullable Object target, @Nullable Object... arguments) {
    return invoke(method, target, arguments) instanceof Number number ? number : 0;
  }

  private static @Nullable Object invoke(
      Method method, @Nullable Object target, @Nullable Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("JNA's " + method.getName() + " failed", e);
    }
  }
}
