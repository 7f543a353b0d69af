package dev.caretline.completion;

import dev.caretline.CheckReturnValue;
import java.util.List;

/** The word that is being completed, and the line around it. Only Caretline implements this. */
public interface Word {
  /** What the user asked for. Later releases may add to these. */
  enum Kind {
    /** To complete the word as far as its matches agree, as TAB does. */
    COMPLETE,
    /** To see the matches, as {@code M-?} or a second TAB does. */
    LIST,
    /** To have all the matches inserted, as {@code M-*} does. */
    INSERT_ALL,
    /** To go through the matches in the line, as {@code menu-complete} does. */
    CYCLE,
    /** Nothing: the user is typing, under {@link Completion#asYouType}. */
    AS_YOU_TYPE
  }

  /**
   * {@return the word at the end of a line, as TAB would find it, for a test of a completer} It has
   * the default word breaks and no quoting; {@link Completion#wordAt} gives one with others.
   */
  static Word of(String line) {
    return of(line, line.length());
  }

  /** {@return the word before an offset in a line, as {@link #of(String)} finds the last} */
  static Word of(String line, int point) {
    return Completion.none().wordAt(line, point, Kind.COMPLETE);
  }

  /** {@return the word as far as the point; under {@link Completion#withQuoting}, unquoted} */
  String text();

  /** {@return the whole line} */
  String line();

  /** {@return where the word starts in the line} */
  int start();

  /** {@return the cursor's offset in the line, which is where the word ends} */
  int point();

  /**
   * {@return the arguments before the one that the word is in, split at blanks as a shell would and
   * unquoted} Under a command of a {@link CommandTree}, they start after that command.
   */
  List<String> preceding();

  /** {@return what stands before the word in the same argument, such as {@code --file=}} */
  default String lead() {
    return of(line(), point()).lead();
  }

  /** {@return the quote that the word is in and that has not been closed; empty for none} */
  default String quote() {
    return of(line(), point()).quote();
  }

  /** {@return what the user asked for} */
  default Kind kind() {
    return Kind.COMPLETE;
  }

  /**
   * {@return this word as if only these arguments came before it} That is how a command hands its
   * own arguments to another completer. The list is not copied, and must not change.
   */
  @CheckReturnValue
  default Word withPreceding(List<String> arguments) {
    return Completion.none().wordAt(line(), point(), kind()).withPreceding(arguments);
  }
}
