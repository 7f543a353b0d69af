package dev.caretline.posix;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;

/**
 * Loads JNA, unpacking its native library for it. Left to itself JNA names the file with {@code
 * SecureRandom}, whose start takes a third of JNA's own. A directory that is made anew and for its
 * owner alone is as safe without a secret name. If anything here fails, as it does where the
 * temporary directory is mounted {@code noexec}, JNA goes on in its usual way.
 */
final class JnaLoader {
  private static final String BOOT_PATH = "jna.boot.library.path";
  private static final String TEMPORARY = "jna.tmpdir";

  /** With any of these set, JNA is loaded already or the application has said how to load it. */
  private static final String[] HANDS_OFF = {
    "jna.loaded",
    BOOT_PATH,
    "jna.boot.library.name",
    "jna.noclasspath",
    "jna.nosys",
    "jna.nounpack",
    TEMPORARY,
    "jnidispatch.preserve"
  };

  private JnaLoader() {}

  /** Throws a {@link LinkageError} if JNA cannot be loaded. */
  static void load() {
    File directory =
        new File(System.getProperty("java.io.tmpdir"), "caretline-" + System.nanoTime());
    if (!isLeftToUs() || !create(directory)) {
      initialize();
      return;
    }
    String name = Platform.isMac() ? "libjnidispatch.jnilib" : "libjnidispatch.so";
    File library = new File(directory, name);
    try {
      if (unpack(library)) {
        System.setProperty(BOOT_PATH, directory.getPath());
      }
      initialize();
    } finally {
      System.clearProperty(BOOT_PATH);
      library.delete();
      directory.delete();
    }
  }

  /** JNA makes a cache folder in the home folder, which for a user with none the JVM calls "?". */
  private static void initialize() {
    boolean homeless =
        !new File(System.getProperty("user.home", "")).isAbsolute()
            && System.getenv("XDG_CACHE_HOME") == null
            && System.getProperty(TEMPORARY) == null;
    if (homeless) {
      System.setProperty(TEMPORARY, System.getProperty("java.io.tmpdir"));
    }
    try {
      Native.setLastError(0);
    } finally {
      if (homeless) {
        System.clearProperty(TEMPORARY);
      }
    }
  }

  private static boolean isLeftToUs() {
    for (String property : HANDS_OFF) {
      if (System.getProperty(property) != null) {
        return false;
      }
    }
    return true;
  }

  private static boolean create(File directory) {
    try {
      Files.createDirectory(
          directory.toPath(),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      return true;
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }

  private static boolean unpack(File library) {
    String resource = Platform.RESOURCE_PREFIX + "/" + library.getName();
    try (InputStream in = Platform.class.getResourceAsStream(resource);
        OutputStream out = new FileOutputStream(library)) {
      return in != null && in.transferTo(out) > 0;
    } catch (IOException e) {
      return false;
    }
  }
}
