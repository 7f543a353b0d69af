package dev.caretline.agent.rewrite;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * Loads the adapter for one copy of JLine. The adapter's own classes are defined anew, with JLine's
 * names changed to those of that copy. JLine comes from the program's loader, and all else from the
 * agent's.
 */
public final class AdapterLoader extends ClassLoader {
  private static final String ADAPTER = "dev/caretline/agent/jline/";
  private static final String ENTRANCE = ADAPTER + "ReaderHook";
  private static final String JLINE = "org/jline";

  private final @Nullable ClassLoader program;
  private final String root;
  private final Map<String, byte[]> adapter = new HashMap<>();

  private AdapterLoader(Class<?> reader) {
    super("caretline-adapter", AdapterLoader.class.getClassLoader());
    program = reader.getClassLoader();
    root = ReaderRewriter.root(reader.getName().replace('.', '/'));
  }

  /**
   * {@return the class of the hooks for JLine's reader class}
   *
   * @throws ReflectiveOperationException if that JLine lacks anything that the adapter uses
   * @throws IllegalArgumentException if it says that it is of another major version
   */
  public static Class<?> hookClass(Class<?> reader)
      throws IOException, ReflectiveOperationException {
    checkVersion(reader);
    AdapterLoader loader = new AdapterLoader(reader);
    loader.prepare().verify(loader);
    return loader.loadClass(ENTRANCE.replace('/', '.'));
  }

  private static void checkVersion(Class<?> reader) throws IOException {
    for (String artifact : List.of("jline-reader", "jline")) {
      String file = "/META-INF/maven/org.jline/" + artifact + "/pom.properties";
      try (InputStream in = reader.getResourceAsStream(file)) {
        if (in != null) {
          Properties pom = new Properties();
          pom.load(in);
          String version = pom.getProperty("version", "");
          if (!version.startsWith("3.") && !version.startsWith("4.")) {
            throw new IllegalArgumentException("version " + version + " is unknown");
          }
        }
      }
    }
  }

  /** Renames JLine in each class that the entrance leads to, and notes what they use of it. */
  private UsedMembers prepare() throws IOException {
    UsedMembers used = new UsedMembers(root + "/");
    Queue<String> wanted = new ArrayDeque<>(List.of(ENTRANCE));
    Remapper names =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            if (name.startsWith(ADAPTER)) {
              wanted.add(name);
            }
            return name.startsWith(JLINE + "/") ? root + name.substring(JLINE.length()) : name;
          }
        };
    for (String name; (name = wanted.poll()) != null; ) {
      if (!adapter.containsKey(name)) {
        try (InputStream in = getParent().getResourceAsStream(name + ".class")) {
          ClassWriter writer = new ClassWriter(0);
          new ClassReader(in).accept(new ClassRemapper(used.noting(writer), names), 0);
          adapter.put(name, writer.toByteArray());
        }
      }
    }
    return used;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    String internal = name.replace('.', '/');
    byte[] bytes = adapter.get(internal);
    if (bytes == null) {
      return Class.forName(name, false, internal.startsWith(root + "/") ? program : getParent());
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }
  }
}
