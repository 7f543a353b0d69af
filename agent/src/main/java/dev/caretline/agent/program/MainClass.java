package dev.caretline.agent.program;

import java.io.File;
import java.io.IOException;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Finds the program's main class in its command line. */
final class MainClass {
  private static final String UNKNOWN = "java";
  private static final String SOURCE_LAUNCHER = "com.sun.tools.javac.launcher.";

  private MainClass() {}

  static String find() {
    return find(
        System.getProperty("sun.java.command", ""), System.getProperty("java.class.path", ""));
  }

  static String find(String command, String classPath) {
    // With -jar the command starts with the class path, which may hold spaces.
    if ((command + " ").startsWith(classPath + " ") && new File(classPath).isFile()) {
      return ofJar(new File(classPath));
    }
    int space = (command + " ").indexOf(' ');
    String main = command.substring(command.lastIndexOf('/', space) + 1, space);
    int source = command.indexOf(".java", space);
    if (main.startsWith(SOURCE_LAUNCHER) && source > 0) {
      return new File(command.substring(space + 1, source)).getName();
    }
    return main.isEmpty() ? UNKNOWN : main;
  }

  /** {@code org.h2.tools.Shell} is {@code Shell}, but {@code clojure.main} is {@code clojure}. */
  static String shorten(String main) {
    int dot = main.lastIndexOf('.');
    String last = main.substring(dot + 1);
    return dot > 0 && last.equalsIgnoreCase("main") ? shorten(main.substring(0, dot)) : last;
  }

  private static String ofJar(File file) {
    try (JarFile jar = new JarFile(file, false)) {
      Manifest manifest = jar.getManifest();
      Attributes values = manifest == null ? new Attributes() : manifest.getMainAttributes();
      // Spring Boot's main class is a launcher, which all its programs share.
      String main = values.getValue("Start-Class");
      main = main != null ? main : values.getValue("Main-Class");
      return main != null ? main.trim() : UNKNOWN;
    } catch (IOException e) {
      return UNKNOWN;
    }
  }
}
