package dev.caretline.history;

import dev.caretline.Extension;
import dev.caretline.history.commands.HistoryPlugin;
import dev.caretline.history.expansion.ShellWords;
import dev.caretline.history.store.StoredEntries;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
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
 * threads may share one, and there is nothing to close. Trouble with its file or store is thrown
 * only by {@link #save}: a reader reports it as a diagnostic, and the change waits in memory to be
 * tried again. The application's functions run on the calling thread, under no lock. Only the
 * library implements this; to keep entries elsewhere, implement {@link HistoryStore}.
 */
public interface History extends Extension {
  /** {@return a new history that lasts as long as the program} */
  static History inMemory() {
    return new HistoryPlugin(StoredEntries.inMemory());
  }

  /**
   * {@return a history kept in a file of bash's format} The file is read when it is first needed,
   * and made with the first entry. Any number of processes may use it at once.
   *
   * @param file the file, which need not exist
   */
  static History inFile(Path file) {
    return new HistoryPlugin(StoredEntries.inFile(Objects.requireNonNull(file, "file")));
  }

  /**
   * {@return a history kept in the application's own store} It is loaded when it is first needed.
   *
   * @param store a table, a server or any other place
   */
  static History in(HistoryStore store) {
    return new HistoryPlugin(StoredEntries.in(Objects.requireNonNull(store, "store")));
  }

  /**
   * {@return a line's words as {@code !:1} and {@code yank-nth-arg} count them} Quotes hold a word
   * together and stay in it, and each of a shell's operators is a word.
   *
   * @param line any text
   */
  static List<String> words(String line) {
    return new ShellWords(line).toList();
  }

  /**
   * Keeps only the newest entries: in a file too, but nothing is deleted from a {@link
   * HistoryStore}. By default there is no limit.
   *
   * @param entries how many; {@code Integer.MAX_VALUE} for no limit
   * @return this history
   * @throws IllegalArgumentException if the number is negative
   */
  History limit(int entries);

  /** {@return the limit on the number of entries; {@code Integer.MAX_VALUE} if there is none} */
  default int limit() {
    throw notOurs();
  }

  /**
   * Leaves out a line that is the same as the newest entry.
   *
   * @return this history
   */
  History ignoreDuplicates();

  /**
   * Removes the older entries that are the same as a new one.
   *
   * @return this history
   */
  History eraseDuplicates();

  /**
   * Leaves out a line that starts with a space.
   *
   * @return this history
   */
  History ignoreLeadingSpace();

  /**
   * Leaves out the lines that a test picks, besides those that earlier tests pick.
   *
   * @param unwanted called once for each new line
   * @return this history
   */
  History ignore(Predicate<String> unwanted);

  /**
   * Sets whether each accepted line that is not blank is added.
   *
   * @param on true by default
   * @return this history
   */
  History autoAdd(boolean on);

  /**
   * Takes in, at each prompt, what others have done to the file or the store.
   *
   * @return this history
   */
  History share();

  /**
   * Leaves reading and writing to a thread of the history's own, for a file or a store that may be
   * slow. A change is then in memory when its method returns, and {@link #save} waits for the rest.
   *
   * @return this history
   */
  default History inBackground() {
    throw notOurs();
  }

  /**
   * Gives new entries no time, for a file that is shared with a program that would take the times
   * for entries.
   *
   * @return this history
   */
  default History omitTimes() {
    throw notOurs();
  }

  /**
   * Reads all the lines between two times of a file as one entry, as bash writes them with {@code
   * lithist}. This holds for {@link #importFile} too.
   *
   * @return this history
   */
  default History multiLineEntries() {
    throw notOurs();
  }

  /**
   * Sets what {@code history-expand-line} and {@code magic-space} do to the line.
   *
   * @param expander in place of {@link #expand(String)}, which it may call
   * @return this history
   */
  default History expander(Function<String, Expansion> expander) {
    throw notOurs();
  }

  /**
   * Adds an entry, which is in the file or the store when this returns.
   *
   * @param text the entry
   * @return false if a filter left it out, or it takes more than 16 MiB
   */
  boolean add(String text);

  /**
   * Adds an entry with a time of its own. It is the newest entry, whatever its time.
   *
   * @param text the entry
   * @param time which is kept to the second; one before 1970 is taken for the start of that year
   * @return false if a filter left it out, or it takes more than 16 MiB
   */
  default boolean add(String text, Instant time) {
    throw notOurs();
  }

  /** {@return the number of entries} */
  int size();

  /** {@return the entries, oldest first, in a list that later changes do not affect} */
  List<Entry> entries();

  /**
   * {@return the entry with a number, or null if there is none}
   *
   * @param number the entry's own or, if negative, its place from the end: -1 is the newest
   */
  default @Nullable Entry entry(int number) {
    throw notOurs();
  }

  /**
   * Gives an entry another text, in the file too. It keeps its number and its time, and no filter
   * applies.
   *
   * @param entry one of {@link #entries}
   * @param text its new text
   * @return false if there is no longer such an entry under its number, or the text is too long
   */
  default boolean replace(Entry entry, String text) {
    throw notOurs();
  }

  /**
   * Removes an entry, from the file too. Later entries' numbers go down by one.
   *
   * @param entry one of {@link #entries}
   * @return false if there is no longer such an entry under its number
   */
  boolean remove(Entry entry);

  /**
   * Removes the entries whose text a test picks, and all such in the file, whoever wrote them. If
   * the test throws, nothing is removed.
   *
   * @param unwanted called once for each entry, oldest first
   */
  void removeIf(Predicate<String> unwanted);

  /** Removes every entry, and empties the file. */
  void clear();

  /**
   * Makes sure that every change so far is in the file or the store, and cuts a file to the limit.
   * Call this after removing a secret, to know that it is gone.
   *
   * @throws IOException if that cannot be done, or a change was given up since the last call; and
   *     after a {@link #removeIf} on a history that could not be read, until that is repeated
   */
  default void save() throws IOException {
    throw notOurs();
  }

  /** Saves what waits, and then reads the file or the store anew in place of what memory holds. */
  default void reload() {
    throw notOurs();
  }

  /**
   * Adds the entries of another file, of bash's format or libedit's, as far as the filters allow.
   *
   * @param file which is only read
   * @return how many were added
   * @throws IOException if that file cannot be read
   */
  default int importFile(Path file) throws IOException {
    throw notOurs();
  }

  /**
   * Adds the entries of a JLine history file, with their times, as far as the filters allow.
   *
   * @param file which is only read
   * @return how many were added
   * @throws IOException if that file cannot be read
   */
  int importJLine(Path file) throws IOException;

  /**
   * Writes the entries to another file, in bash's format.
   *
   * @param file whose content is replaced; a new one can be read by its owner alone
   * @throws IOException if that file cannot be written, or this history cannot be read
   */
  default void exportTo(Path file) throws IOException {
    throw notOurs();
  }

  /**
   * {@return the newest entry that goes on from a text, or null} This is made for {@code
   * builder.suggestions(history::suggest)}.
   *
   * @param start the line so far
   */
  @Nullable String suggest(String start);

  /**
   * {@return a line with its {@code !} references replaced, as in bash} Nothing is expanded unless
   * the application calls this or the user binds a command to do it. The line is not added, and
   * must not have been: turn {@link #autoAdd} off, and add the result.
   *
   * @param line as it was entered
   */
  Expansion expand(String line);

  /**
   * {@return the same as {@link #expand(String)}, by other rules}
   *
   * @param line as it was entered
   * @param rules what counts as a reference
   */
  default Expansion expand(String line, ExpansionRules rules) {
    throw notOurs();
  }

  private UnsupportedOperationException notOurs() {
    return new UnsupportedOperationException(getClass().getName() + " is not Caretline's History");
  }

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
