package dev.caretline.completion;

import dev.caretline.Extension;
import dev.caretline.completion.commands.CompletionPlugin;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;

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
  Completion withWordBreaks(String characters);

  /**
   * {@return this completion with a shell's quoting} Quotes and backslashes hold a word together,
   * the completer gets the word without them, and what is inserted is quoted where it needs to be.
   */
  Completion withQuoting();

  /** {@return this completion with a menu under the line when {@code complete} finds several} */
  Completion withMenu();

  /**
   * {@return this completion with fuzzy matching} When no candidate starts with the word, those
   * that have its characters in order match, the closest first.
   */
  Completion withFuzzyMatching();

  /**
   * {@return this completion with its completer on a thread of its own} Typing goes on meanwhile: a
   * key interrupts the thread, and its answer is dropped.
   */
  Completion inBackground();

  /** {@return this completion as {@link #inBackground()} makes it, on an executor's threads} */
  Completion inBackground(Executor executor);
}
