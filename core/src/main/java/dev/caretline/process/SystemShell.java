package dev.caretline.process;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.StringTokenizer;
import java.util.concurrent.TimeUnit;

/**
 * Does with {@code sh}, {@code stty} and {@code kill} what would otherwise take native code. The
 * programs are taken from the system's folders alone, never from the user's {@code PATH}.
 */
public final class SystemShell {
  private static final String SHELL = "/bin/sh";

  /** The last is NixOS's. */
  private static final String[] FOLDERS = {"/bin", "/usr/bin", "/run/current-system/sw/bin"};

  /** The script is a part of the job, and so gets the signals that are meant for the program. */
  private static final String SHIELD = "trap '' HUP INT QUIT TERM TSTP; export LC_ALL=C; ";

  private static final int ATTEMPTS = 3;
  private static final int KILLED = 128;
  private static final long PATIENCE_MILLIS = 3000;

  private static final long AWAKE_NANOS = 250_000_000;

  private final String stty;

  private SystemShell(String stty) {
    this.stty = stty;
  }

  /**
   * Looks for the programs. The property {@code caretline.stty} names another {@code stty}.
   *
   * @throws IOException if one is missing
   */
  public static SystemShell find() throws IOException {
    if (!new File(SHELL).canExecute()) {
      throw new IOException("there is no " + SHELL);
    }
    String named = System.getProperty("caretline.stty");
    if (named != null) {
      if (!new File(named).canExecute()) {
        throw new IOException("there is no " + named);
      }
      return new SystemShell(new File(named).getAbsolutePath());
    }
    for (String folder : FOLDERS) {
      if (new File(folder, "stty").canExecute()) {
        return new SystemShell(folder + "/stty");
      }
    }
    throw new IOException("there is no stty in /bin or /usr/bin");
  }

  /** {@return the path of {@code stty}} */
  public String stty() {
    return stty;
  }

  /**
   * Runs a script on the process's standard input. In it {@code "$0"} is {@code stty}. One that is
   * killed or hangs is run again, and an interrupt of the thread waits until it is done.
   *
   * @return what all its runs printed
   * @throws IOException if it fails
   */
  public String run(String script) throws IOException {
    return run(script, 0);
  }

  /**
   * As {@link #run}, but this thread stays awake for the milliseconds that it takes. So a process
   * that sleeps with its terminal in raw mode is ready for a key, as with native calls; tools that
   * drive a program on a pseudo-terminal go by that.
   */
  public String runAwake(String script) throws IOException {
    return run(script, AWAKE_NANOS);
  }

  private String run(String script, long awakeNanos) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(SHELL, "-c", SHIELD + script, stty)
            .redirectInput(ProcessBuilder.Redirect.INHERIT)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    StringBuilder output = new StringBuilder();
    int status = KILLED;
    for (int attempt = 0; attempt < ATTEMPTS && status >= KILLED; attempt++) {
      Process process = builder.start();
      try (InputStream printed = process.getInputStream()) {
        status = await(process, awakeNanos);
        byte[] bytes = printed.readNBytes(printed.available());
        output.append(new String(bytes, StandardCharsets.ISO_8859_1));
      }
    }
    if (status != 0) {
      throw new IOException(script.replace("\"$0\"", stty) + " ended with status " + status);
    }
    return output.toString();
  }

  @SuppressWarnings("ThreadPriorityCheck") // The script may need this very processor.
  private static int await(Process process, long awakeNanos) {
    for (long start = System.nanoTime();
        process.isAlive() && System.nanoTime() - start < awakeNanos; ) {
      Thread.yield();
    }
    boolean interrupted = false;
    try {
      while (true) {
        try {
          if (process.waitFor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
            return process.exitValue();
          }
          process.toHandle().destroyForcibly();
          return KILLED;
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Where a process stands with the terminal that controls it. */
  public enum Standing {
    /** It has no such terminal, or the system does not tell. */
    DETACHED,
    /** The terminal is its own. */
    FOREGROUND,
    /** The terminal is another job's for now. */
    BACKGROUND
  }

  /** {@return where this process stands} Only Linux tells without a run of {@code ps}. */
  public Standing standing() {
    try (InputStream in = new FileInputStream("/proc/self/stat")) {
      byte[] bytes = new byte[256];
      String stat = new String(bytes, 0, Math.max(0, in.read(bytes)), StandardCharsets.ISO_8859_1);
      // After the name: state, parent, group, session, terminal, and the terminal's group.
      return standing(stat.substring(stat.lastIndexOf(')') + 1), 2, 5);
    } catch (IOException notLinux) {
      try {
        return standing(run("exec /bin/ps -o pgid= -o tpgid= -p $$"), 0, 1);
      } catch (IOException e) {
        return Standing.DETACHED;
      }
    }
  }

  private static Standing standing(String fields, int groupAt, int foregroundAt) {
    StringTokenizer words = new StringTokenizer(fields);
    String group = "";
    for (int at = 0; words.hasMoreTokens(); at++) {
      String word = words.nextToken();
      if (at == groupAt) {
        group = word;
      } else if (at == foregroundAt && !word.equals("0") && !word.equals("-1")) {
        return word.equals(group) ? Standing.FOREGROUND : Standing.BACKGROUND;
      }
    }
    return Standing.DETACHED;
  }
}
