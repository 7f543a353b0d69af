package dev.caretline.agent.program;

import dev.caretline.Diagnostic;
import dev.caretline.LineReader;
import dev.caretline.agent.launch.AgentOptions;
import dev.caretline.history.History;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The program that the agent is in, as its options and its command line describe it. */
public final class Program implements Consumer<Diagnostic> {
  private static final int HISTORY_ENTRIES = 10_000;

  private final AgentOptions options;
  private boolean complained;
  private @Nullable List<String> words;

  /** Reads no file yet. */
  public Program(AgentOptions options) {
    this.options = options;
  }

  /**
   * {@return whether the options can be followed} If not, the user is told once. Guessing would not
   * do: {@code histroy=none} must not write a history.
   */
  public synchronized boolean hasUsableOptions() {
    String mistake = options.mistake();
    if (mistake != null && !complained) {
      complained = true;
      options.complain(mistake);
    }
    return mistake == null;
  }

  /** {@return a builder with the program's name for {@code $if}} */
  public LineReader.Builder builder() {
    String name = options.name() != null ? options.name() : MainClass.shorten(MainClass.find());
    explain("the name for $if is " + name);
    return LineReader.builder(name).diagnostics(this);
  }

  /** {@return the history of a program that has none of its own} */
  public History history() {
    String file = options.history();
    if (file == null) {
      String owner = options.name() != null ? options.name() : MainClass.find();
      file = "~/.caretline/" + fileName(owner) + "_history";
    }
    History history = History.inMemory();
    try {
      history = file.equals("none") ? history : History.inFile(path(file));
      explain("the history file is " + file);
    } catch (InvalidPathException e) {
      explain("keeping no history file: " + e.getMessage());
    }
    return history.limit(HISTORY_ENTRIES).ignoreDuplicates().ignoreLeadingSpace();
  }

  /** {@return the words to complete} If their file cannot be read, the user is told once. */
  public synchronized List<String> words() {
    if (words == null) {
      words = List.of();
      String file = options.words();
      try {
        words = file == null ? words : WordFile.read(path(file));
      } catch (IOException | InvalidPathException e) {
        options.complain("cannot read the words to complete: " + e.getMessage());
      }
    }
    return words;
  }

  /** Says what the agent did or why it did nothing, if the user has asked. */
  public void explain(String message) {
    options.explain(message);
  }

  @Override
  public void accept(Diagnostic diagnostic) {
    explain(diagnostic.toString());
  }

  private static Path path(String file) {
    return Path.of(AgentOptions.expandHome(file)).toAbsolutePath();
  }

  private static String fileName(String name) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      safe.append(Character.isLetterOrDigit(c) || c == '.' || c == '-' ? c : '_');
    }
    return safe.toString();
  }
}
