package dev.caretline.testing.pty;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.StringArray;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A program to start on a new pseudo-terminal of 80 by 24. Its environment is {@code PATH}, an
 * xterm, a UTF-8 locale, and a home and an init file that hold nothing.
 */
public final class Command {
  private static final short SETSIGDEF_SETSIGMASK_SETSID = 0x04 | 0x08 | 0x80;

  /** Room for any of the opaque structures of {@code posix_spawn}. */
  private static final int OPAQUE_BYTES = 1024;

  private final List<String> words;
  private final Map<String, String> environment = new TreeMap<>();
  private @Nullable Path directory;
  private int columns = 80;
  private int rows = 24;

  private Command(List<String> words) {
    this.words = List.copyOf(words);
    environment.put("PATH", System.getenv().getOrDefault("PATH", "/usr/bin:/bin"));
    environment.put("TERM", "xterm-256color");
    environment.put("LANG", "C.UTF-8");
    environment.put("HOME", "/nonexistent");
    environment.put("INPUTRC", "/dev/null");
  }

  /** A program, looked up on the {@code PATH}, and its arguments. */
  public static Command of(String... words) {
    return new Command(List.of(words));
  }

  /** A program, looked up on the {@code PATH}, and its arguments. */
  public static Command of(List<String> words) {
    return new Command(words);
  }

  /** A main class, on this JVM's runtime and class path. */
  public static Command java(Class<?> main, String... arguments) {
    return new Command(javaWords(List.of(), main, arguments));
  }

  /** The words of {@link #java}, with JVM options, to put into a larger command. */
  public static List<String> javaWords(List<String> options, Class<?> main, String... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.add("--enable-native-access=ALL-UNNAMED");
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path")));
    words.addAll(options);
    words.add(main.getName());
    words.addAll(List.of(arguments));
    return words;
  }

  /** Sets a variable, or removes it if the value is null. */
  public Command environment(String name, @Nullable String value) {
    if (value == null) {
      environment.remove(name);
    } else {
      environment.put(name, value);
    }
    return this;
  }

  /** Sets the working directory. */
  public Command directory(Path directory) {
    this.directory = directory;
    return this;
  }

  /** Sets the terminal's size, which may be zero. */
  public Command size(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    return this;
  }

  /** Starts the program as the leader of a session, with the terminal in control of it. */
  public Pty start() {
    int flags = Linux.O_RDWR | Linux.O_NOCTTY | Linux.O_NONBLOCK | Linux.O_CLOEXEC;
    int master = Linux.checked("open", "/dev/ptmx", flags);
    try {
      Linux.checked("grantpt", master);
      Linux.checked("unlockpt", master);
      byte[] name = new byte[64];
      Linux.succeed("ptsname_r", master, name, (long) name.length);
      Pty.setSize(master, columns, rows);
      Modes initial = Modes.of(master);
      return new Pty(master, spawn(Native.toString(name)), initial);
    } catch (RuntimeException e) {
      Linux.call("close", master);
      throw new IllegalStateException("cannot start " + words, e);
    }
  }

  private int spawn(String device) {
    try (Memory actions = new Memory(OPAQUE_BYTES);
        Memory attributes = new Memory(OPAQUE_BYTES);
        Memory signals = new Memory(OPAQUE_BYTES)) {
      // The build may itself run with signals ignored or blocked, which a child would inherit.
      Linux.succeed("posix_spawnattr_init", attributes);
      Linux.succeed("posix_spawnattr_setflags", attributes, SETSIGDEF_SETSIGMASK_SETSID);
      Linux.checked("sigfillset", signals);
      Linux.succeed("posix_spawnattr_setsigdefault", attributes, signals);
      Linux.checked("sigemptyset", signals);
      Linux.succeed("posix_spawnattr_setsigmask", attributes, signals);

      // The first terminal that a session's leader opens becomes its controlling terminal.
      Linux.succeed("posix_spawn_file_actions_init", actions);
      Linux.succeed("posix_spawn_file_actions_addopen", actions, 0, device, Linux.O_RDWR, 0);
      Linux.succeed("posix_spawn_file_actions_adddup2", actions, 0, 1);
      Linux.succeed("posix_spawn_file_actions_adddup2", actions, 0, 2);
      if (directory != null) {
        Linux.succeed("posix_spawn_file_actions_addchdir_np", actions, directory.toString());
      }
      List<String> variables =
          environment.entrySet().stream().map(e -> e.getKey() + "=" + e.getValue()).toList();
      int[] pid = new int[1];
      try {
        Linux.succeed(
            "posix_spawnp", pid, words.get(0), actions, attributes, array(words), array(variables));
      } finally {
        Linux.call("posix_spawn_file_actions_destroy", actions);
      }
      return pid[0];
    }
  }

  private static StringArray array(List<String> strings) {
    return new StringArray(strings.toArray(String[]::new), "UTF-8");
  }
}
