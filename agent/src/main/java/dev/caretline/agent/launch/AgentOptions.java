package dev.caretline.agent.launch;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The options after the {@code =} of the flag, which commas separate. */
public final class AgentOptions {
  private static final String USAGE =
      "the options are name=NAME, history=FILE, history=none, words=FILE, debug and debug=FILE";

  /** The stream as it is before the agent or the program replaces it. */
  private final PrintStream errors = System.err;

  private @Nullable String name;
  private @Nullable String history;
  private @Nullable String words;
  private @Nullable String debug;
  private @Nullable String mistake;

  /** Never throws: see {@link #mistake}. */
  public AgentOptions(String text) {
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf(',', start);
      end = end < 0 ? text.length() : end;
      String option = text.substring(start, end).trim();
      if (!option.isEmpty() && !take(option)) {
        mistake = "cannot use the option '" + option + "'; " + USAGE;
      }
    }
  }

  private boolean take(String option) {
    int equals = option.indexOf('=');
    String key = equals < 0 ? option : option.substring(0, equals);
    String value = equals < 0 ? "" : option.substring(equals + 1);
    if (key.equals("debug")) {
      debug = value;
      return true;
    } else if (value.isEmpty()) {
      return false;
    }
    switch (key) {
      case "name" -> name = value;
      case "history" -> history = value;
      case "words" -> words = value;
      default -> {
        return false;
      }
    }
    return true;
  }

  /** {@return the name for {@code $if}, if one was given} */
  public @Nullable String name() {
    return name;
  }

  /** {@return the history file or {@code none}, if either was given} */
  public @Nullable String history() {
    return history;
  }

  /** {@return the file of words to complete, if one was given} */
  public @Nullable String words() {
    return words;
  }

  /** {@return what is wrong with the options, if anything} */
  public @Nullable String mistake() {
    return mistake;
  }

  /** Says what the agent did or why it did nothing, if {@code debug} asks for that. */
  public void explain(String message) {
    if (debug == null) {
      return;
    } else if (debug.isEmpty()) {
      complain(message);
      return;
    }
    try (OutputStream file = new FileOutputStream(expandHome(debug), true)) {
      file.write((message + System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
    } catch (IOException | SecurityException e) {
      complain(message + " (and " + e.getMessage() + ")");
    }
  }

  /** Tells the user of a mistake of their own. */
  public void complain(String message) {
    StringBuilder line = new StringBuilder("caretline-agent: ");
    for (int i = 0; i < message.length(); i++) {
      line.append(Character.isISOControl(message.charAt(i)) ? '?' : message.charAt(i));
    }
    errors.println(line);
  }

  /** {@return a file's name with a leading {@code ~/} replaced} No shell does that in a flag. */
  public static String expandHome(String file) {
    if (!file.startsWith("~/")) {
      return file;
    }
    String home = System.getenv("HOME");
    return (home == null || home.isEmpty() ? System.getProperty("user.home") : home)
        + file.substring(1);
  }
}
