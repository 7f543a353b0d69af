package dev.caretline.agent.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Tells what the standard streams are without native code, which takes too long to load. */
public final class Descriptors {
  static final int IN = 0;
  static final int OUT = 1;
  private static final int ERR = 2;

  private Descriptors() {}

  /** Only Linux can say no this early. Elsewhere the first read finds out. */
  static boolean mayBeTerminal(int descriptor) {
    String target = target(descriptor);
    return target == null || isTerminal(target);
  }

  /** {@return whether standard input and output are both a terminal} This may be slow. */
  @SuppressWarnings("SystemConsoleNull") // isTerminal covers the JDKs where it is never null
  public static boolean areInteractive() {
    if (target(IN) != null) {
      return mayBeTerminal(IN) && mayBeTerminal(OUT);
    }
    java.io.Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** Where this cannot be told, as on Windows, the answer is no. */
  static boolean errorsGoToTerminal() {
    String target = target(ERR);
    try {
      return target != null
          ? isTerminal(target)
          : File.separatorChar == '/'
              && Files.isSameFile(Path.of("/dev/fd/1"), Path.of("/dev/fd/2"));
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isTerminal(String target) {
    return target.startsWith("/dev/pts/")
        || target.startsWith("/dev/tty")
        || target.startsWith("/dev/hvc")
        || target.equals("/dev/console");
  }

  /** What the descriptor is open on, or null where there is no Linux {@code /proc} to say. */
  private static @Nullable String target(int descriptor) {
    try {
      return "Linux".equals(System.getProperty("os.name")) && new File("/proc/self/fd").exists()
          ? new File("/proc/self/fd/" + descriptor).getCanonicalPath()
          : null;
    } catch (IOException e) {
      return null;
    }
  }
}
