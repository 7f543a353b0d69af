package dev.caretline.completion;

import dev.caretline.CheckReturnValue;
import dev.caretline.completion.source.CombinedCompleters;
import dev.caretline.completion.source.FileNames;
import dev.caretline.completion.source.WordList;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Says what could stand in place of the word before the point. */
@FunctionalInterface
public interface Completer {
  /**
   * Gives candidates in any order. Those that do not match the word are left out afterwards, so a
   * completer may give all that it knows.
   *
   * @return strings, or {@link Candidate}s for those that need more than their text
   * @throws Exception at the cost of a bell and a diagnostic; the line stays
   */
  Collection<? extends CharSequence> complete(Word word) throws Exception;

  /** {@return a completer of fixed words, each a string or a {@link Candidate}} */
  static Completer words(CharSequence... words) {
    return words(Arrays.asList(words));
  }

  /** {@return a completer of fixed words, each a string or a {@link Candidate}} */
  static Completer words(Collection<? extends CharSequence> words) {
    return new WordList(words);
  }

  /** {@return a completer of file names from the working directory} */
  static Completer files() {
    return files(Path.of(""));
  }

  /** {@return a completer of file names from a folder, which {@code ..} and the like can leave} */
  static Completer files(Path base) {
    return new FileNames(base, false);
  }

  /** {@return a completer of file names that lists no folder outside a root, even by a link} */
  static Completer filesInside(Path root) {
    return new FileNames(root, true);
  }

  /** {@return a completer that asks the first about the first word, and so on; the last repeats} */
  static Completer inOrder(Completer... completers) {
    return CombinedCompleters.inOrder(List.of(completers));
  }

  /** {@return a completer that offers this one's candidates and another's} */
  @CheckReturnValue
  default Completer and(Completer other) {
    return CombinedCompleters.both(this, other);
  }

  /** {@return a completer that asks another when none of this one's candidates matches} */
  @CheckReturnValue
  default Completer orElse(Completer other) {
    return CombinedCompleters.either(this, other);
  }
}
