package dev.caretline.agent.backend;

import java.io.File;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;

/**
 * From JDK 24, the first use of native code on the class path prints a warning, after which all the
 * class path may use it. An agent's manifest cannot ask for that in advance as an application's
 * can, so this takes the same step without the warning. Where the user has denied native access, it
 * stays denied.
 */
final class NativeAccess {
  private NativeAccess() {}

  /** Throws if this JDK would warn and the agent cannot prevent it. */
  static void allow(Instrumentation instrumentation) throws ReflectiveOperationException {
    Module own = NativeAccess.class.getModule();
    // Elsewhere the terminal is driven without native code rather than draw the warning.
    boolean needed =
        File.separatorChar == '\\' || "jna".equals(System.getProperty("caretline.posix"));
    if (!needed
        || Runtime.version().feature() < 24
        || (Boolean) Module.class.getMethod("isNativeAccessEnabled").invoke(own)) {
      return;
    }
    // These are opened to the agent's private loader, and not to the program.
    Map<String, Set<Module>> opened =
        Map.of("java.lang", Set.of(own), "jdk.internal.module", Set.of(own));
    instrumentation.redefineModule(
        Object.class.getModule(), Set.of(), Map.of(), opened, Set.of(), Map.of());
    Class<?> bootstrap = Class.forName("jdk.internal.module.ModuleBootstrap");
    if (bootstrap.getMethod("illegalNativeAccess").invoke(null).toString().equals("DENY")) {
      throw new IllegalAccessException("native access is denied");
    }
    Method enable = Module.class.getDeclaredMethod("implAddEnableNativeAccessToAllUnnamed");
    enable.setAccessible(true);
    enable.invoke(null);
  }
}
