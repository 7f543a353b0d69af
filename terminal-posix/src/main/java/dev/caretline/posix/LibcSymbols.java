package dev.caretline.posix;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the functions of the C library that the JVM has loaded.
 *
 * <p>JNA's public way is {@link NativeLibrary}, whose first use runs {@code ldconfig} in a child
 * process to build a search path that is not needed here. Setting that path would prevent it, but
 * would also fix it for an application that uses JNA itself. So the {@code dlsym} beneath is called
 * directly where reflection may reach it, which is everywhere but on the module path.
 */
final class LibcSymbols {
  private final Map<String, Pointer> found = new ConcurrentHashMap<>();
  private @Nullable Method findSymbol;
  private long process;

  LibcSymbols() {
    JnaLoader.load();
    try {
      Method open = Native.class.getDeclaredMethod("open", String.class);
      Method find = Native.class.getDeclaredMethod("findSymbol", long.class, String.class);
      if (open.trySetAccessible() && find.trySetAccessible()) {
        process = (long) open.invoke(null, (Object) null);
        findSymbol = find;
      }
    } catch (ReflectiveOperationException | LinkageError anotherVersionOrNoAwt) {
      findSymbol = null;
    }
  }

  /** Throws {@link UnsatisfiedLinkError} if there is no such function. */
  Pointer find(String name) {
    Pointer address = found.get(name);
    if (address == null) {
      address = lookUp(name);
      found.put(name, address);
    }
    return address;
  }

  private Pointer lookUp(String name) {
    if (findSymbol == null) {
      return NativeLibrary.getProcess().getFunction(name);
    }
    try {
      return new Pointer((long) findSymbol.invoke(null, process, name));
    } catch (InvocationTargetException | IllegalAccessException e) {
      throw (UnsatisfiedLinkError) new UnsatisfiedLinkError("no function " + name).initCause(e);
    }
  }
}
