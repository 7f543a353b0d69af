package dev.caretline.history;

import dev.caretline.Extension;
import dev.caretline.history.commands.HistoryPlugin;
import dev.caretline.history.store.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The lines entered before, for the user to recall and search.
 *
 * <pre>{@code
 * History history = History.inFile(Path.of(".myapp_history")).limit(10_000).ignoreDuplicates();
 * LineReader reader = LineReader.builder("myapp").with(history).build();
 * }</pre>
 *
 * <p>The methods that set an option change this history and return it. Any number of readers and
 * threads may share one, and there is nothing to close. Trouble with the file is never thrown: a
 * reader reports it as a diagnostic, and the entries stay in memory. Only the library implements
 * this.
 */
public interface History extends Extension {
  /** {@return a new history that lasts as long as the program} */
  static History inMemory() {
    return new HistoryPlugin(Store.inMemory());
  }

  /**
   * {@return a history kept in a file of bash's format} The file is read when it is first needed,
   * and made with the first entry. Any number of processes may use it at once.
   */
  static History inFile(Path file) {
    return new HistoryPlugin(Store.inFile(Objects.requireNonNull(file, "file")));
  }

  /**
   * Keeps only the newest entries, in the file too. By default there is no limit.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  History limit(int entries);

  /** Leaves out a line that is the same as the newest entry. */
  History ignoreDuplicates();

  /** Removes the older entries that are the same as a new one. */
  History eraseDuplicates();

  /** Leaves out a line that starts with a space. */
  History ignoreLeadingSpace();

  /** Leaves out the lines that a test picks, besides those that earlier tests pick. */
  History ignore(Predicate<String> unwanted);

  /** Sets whether each accepted line that is not blank is added. It is, by default. */
  History autoAdd(boolean on);

  /** Takes in, at each prompt, what others have done to the file. */
  History share();

  /**
   * Adds an entry, which is in the file when this returns.
   *
   * @return false if a filter left it out, or it takes more than 16 MiB
   */
  boolean add(String text);

  /** {@return the number of entries} */
  int size();

  /** {@return the entries, oldest first, in a list that later changes do not affect} */
  List<Entry> entries();

  /**
   * Removes one of {@link #entries}, from the file too. Later entries' numbers go down by one.
   *
   * @return false if there is no longer such an entry under its number
   */
  boolean remove(Entry entry);

  /** Removes the entries whose text a test picks, and all such in the file, whoever wrote them. */
  void removeIf(Predicate<String> unwanted);

  /** Removes every entry, and empties the file. */
  void clear();

  /**
   * Adds the entries of a JLine history file, with their times, as far as the filters allow.
   *
   * @return how many were added
   * @throws IOException if that file cannot be read
   */
  int importJLine(Path file) throws IOException;

  /**
   * {@return the newest entry that goes on from this text, or null} This is made for {@code
   * builder.suggestions(history::suggest)}.
   */
  @Nullable String suggest(String start);

  /**
   * {@return a line with its {@code !} references replaced, as in bash} Nothing is expanded unless
   * the application calls this or the user binds a command to do it. The line is not added, and
   * must not have been: turn {@link #autoAdd} off, and add the result.
   */
  Expansion expand(String line);

  /**
   * What {@link #expand} makes of a line.
   *
   * @param text the line to use; on an error, the line as it was
   * @param printOnly whether {@code :p} asks for the line to be shown and not run
   * @param error what is wrong, such as {@code !x: event not found}, or null
   */
  record Expansion(String text, boolean printOnly, @Nullable String error) {}

  /**
   * A line in the history.
   *
   * @param number what {@code !n} and {@code fetch-history} call it; the first entry read is 1
   * @param text the line, which may hold any character
   * @param time when it was added, to the second; null if the file does not say
   */
  record Entry(int number, String text, @Nullable Instant time) {}
}
