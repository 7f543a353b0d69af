package dev.caretline.completion;

import dev.caretline.CheckReturnValue;
import dev.caretline.Extension;
import dev.caretline.completion.commands.CompletionPlugin;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.ToIntBiFunction;

/**
 * A reader's completion, for {@link dev.caretline.LineReader.Builder#with}. A reader that is given
 * none completes file names on the process's own terminal, and nothing elsewhere.
 *
 * <p>A completion is immutable, and may serve any number of readers and sessions at once. Only
 * Caretline implements this.
 */
public interface Completion extends Extension {
  /** {@return a completion that offers what a completer gives} */
  static Completion of(Completer completer) {
    return new CompletionPlugin(completer);
  }

  /** {@return a completion of fixed words, each a string or a {@link Candidate}} */
  static Completion ofWords(CharSequence... words) {
    return of(Completer.words(words));
  }

  /** {@return a completion of fixed words, each a string or a {@link Candidate}} */
  static Completion ofWords(Collection<? extends CharSequence> words) {
    return of(Completer.words(words));
  }

  /** {@return a completion of file names from the working directory, on any terminal} */
  static Completion ofFiles() {
    return of(Completer.files());
  }

  /** {@return a completion that offers nothing} */
  static Completion none() {
    return ofWords(List.of());
  }

  /**
   * {@return this completion with other characters between words} The default is Readline's: blanks
   * and <code>"\'`@$&gt;&lt;=;|&amp;&#123;(</code>, without the backslash on Windows.
   */
  @CheckReturnValue
  Completion withWordBreaks(String characters);

  /**
   * {@return this completion with a shell's quoting} Quotes and backslashes hold a word together,
   * the completer gets the word without them, and what is inserted is quoted where it needs to be.
   */
  @CheckReturnValue
  Completion withQuoting();

  /** {@return this completion with the quoting of the application's own language} */
  @CheckReturnValue
  default Completion withQuoting(Quoting quoting) {
    CompletionPlugin self = CompletionPlugin.of(this);
    return self.with(self.syntax().withQuoting(Objects.requireNonNull(quoting, "quoting")));
  }

  /**
   * {@return this completion with a function in place of the word breaks} Given the line and the
   * point, it says where the word starts, with its quote if it has one: from 0 to the point.
   */
  @CheckReturnValue
  default Completion withWordStart(ToIntBiFunction<String, Integer> start) {
    CompletionPlugin self = CompletionPlugin.of(this);
    return self.with(self.syntax().withStart(Objects.requireNonNull(start, "start")));
  }

  /**
   * {@return this completion with other text than a space after a match at the end of the line} It
   * may be empty. A candidate's own suffix comes first.
   */
  @CheckReturnValue
  default Completion withSuffix(String suffix) {
    CompletionPlugin self = CompletionPlugin.of(this);
    return self.with(self.syntax().withSuffix(Objects.requireNonNull(suffix, "suffix")));
  }

  /** {@return this completion with its matches in the order in which the completer gives them} */
  @CheckReturnValue
  default Completion inOwnOrder() {
    return CompletionPlugin.of(this).with(CompletionPlugin.OWN_ORDER);
  }

  /** {@return this completion with every match shown, even one with the same text as another} */
  @CheckReturnValue
  default Completion withDuplicates() {
    return CompletionPlugin.of(this).with(CompletionPlugin.DUPLICATES);
  }

  /** {@return this completion with the application's own layout for a listing of matches} */
  @CheckReturnValue
  default Completion withListing(MatchDisplay display) {
    return CompletionPlugin.of(this).with(Objects.requireNonNull(display, "display"));
  }

  /** {@return this completion with a menu under the line when {@code complete} finds several} */
  @CheckReturnValue
  Completion withMenu();

  /**
   * {@return this completion with fuzzy matching} When no candidate starts with the word, those
   * that have its characters in order match, the closest first.
   */
  @CheckReturnValue
  Completion withFuzzyMatching();

  /**
   * {@return this completion with its completer on a thread of its own} Keys that are typed ahead
   * wait up to 300 ms for its answer. After that, a key interrupts the thread and runs.
   */
  @CheckReturnValue
  Completion inBackground();

  /** {@return this completion as {@link #inBackground()} makes it, on an executor's threads} */
  @CheckReturnValue
  Completion inBackground(Executor executor);

  /**
   * {@return this completion with the word's matches under the line as the user types} They take no
   * key until TAB makes a menu of them. The completer runs as {@link #inBackground()} has it, or on
   * the executor that is given to {@link #inBackground(Executor)}.
   */
  @CheckReturnValue
  default Completion asYouType() {
    return CompletionPlugin.of(this).with(CompletionPlugin.AS_YOU_TYPE | CompletionPlugin.MENU);
  }

  /** {@return the word that this completion finds before an offset in a line, for a test} */
  default Word wordAt(String line, int point, Word.Kind kind) {
    return CompletionPlugin.of(this).wordOutsideEditor(line, point, kind);
  }

  /**
   * Asks the completer on this thread, with every variable at its default, for a test.
   *
   * @return the matches for the word at the end of a line, as they would be listed
   * @throws Exception if the completer does
   */
  default List<Candidate> matches(String line) throws Exception {
    CompletionPlugin self = CompletionPlugin.of(this);
    return self.answer(self.wordOutsideEditor(line, line.length(), Word.Kind.LIST)).all();
  }
}
