package dev.caretline.history;

import dev.caretline.CheckReturnValue;
import java.util.Objects;
import java.util.function.BiPredicate;

/**
 * What {@link History#expand(String, ExpansionRules)} takes for a reference, for a language in
 * which {@code !} has other uses. Rules never change: each {@code with} method gives a changed
 * copy.
 *
 * <pre>{@code
 * ExpansionRules rules = ExpansionRules.ofBash().withEvent('@').withComment('#');
 * }</pre>
 */
public final class ExpansionRules {
  private static final ExpansionRules BASH = new ExpansionRules(new Values());

  /** Changed only before the rules that hold it are made. */
  private static final class Values {
    char event = '!';
    char quickSubstitution = '^';
    char comment = '\0';
    String wordDelimiters = " \t\n;&()|<>";
    String prefixDelimiters = "";
    String plainBefore = " \t\n\r=(";
    boolean quotesProtect = true;
    char openQuote = '\0';
    BiPredicate<String, Integer> exception = (line, offset) -> false;

    Values copy() {
      Values copy = new Values();
      copy.event = event;
      copy.quickSubstitution = quickSubstitution;
      copy.comment = comment;
      copy.wordDelimiters = wordDelimiters;
      copy.prefixDelimiters = prefixDelimiters;
      copy.plainBefore = plainBefore;
      copy.quotesProtect = quotesProtect;
      copy.openQuote = openQuote;
      copy.exception = exception;
      return copy;
    }
  }

  private final Values values;

  private ExpansionRules(Values values) {
    this.values = values;
  }

  /** {@return the rules of bash, which {@link History#expand(String)} follows} */
  public static ExpansionRules ofBash() {
    return BASH;
  }

  /**
   * Sets the character that starts a reference.
   *
   * @param event {@code !} in bash, and 0 to expand nothing
   * @return a changed copy
   */
  @CheckReturnValue
  public ExpansionRules withEvent(char event) {
    Values next = values.copy();
    next.event = event;
    return new ExpansionRules(next);
  }

  /** {@return the character that starts a reference} */
  public char event() {
    return values.event;
  }

  /**
   * Sets the character of {@code ^old^new^}.
   *
   * @param quickSubstitution 0 for none
   * @return a changed copy
   */
  @CheckReturnValue
  public ExpansionRules withQuickSubstitution(char quickSubstitution) {
    Values next = values.copy();
    next.quickSubstitution = quickSubstitution;
    return new ExpansionRules(next);
  }

  /** {@return the character of {@code ^old^new^}} */
  public char quickSubstitution() {
    return values.quickSubstitution;
  }

  /**
   * Sets the character that, at the start of a word, ends expansion for the line.
   *
   * @param comment 0 for none, as by default
   * @return a changed copy
   */
  @CheckReturnValue
  public ExpansionRules withComment(char comment) {
    Values next = values.copy();
    next.comment = comment;
    return new ExpansionRules(next);
  }

  /** {@return the character that, at the start of a word, ends expansion for the line} */
  public char comment() {
    return values.comment;
  }

  /**
   * Sets the characters that end a word.
   *
   * @param wordDelimiters by default, blanks and the shell's operators
   * @return a changed copy
   */
  @CheckReturnValue
  public ExpansionRules withWordDelimiters(String wordDelimiters) {
    Values next = values.copy();
    next.wordDelimiters = Objects.requireNonNull(wordDelimiters, "wordDelimiters");
    return new ExpansionRules(next);
  }

  /** {@return the characters that end a word} */
  public String wordDelimiters() {
    return values.wordDelimiters;
  }

  /**
   * Sets the characters that end the prefix of {@code !prefix}.
   *
   * @param prefixDelimiters these are besides blanks and those that choose words
   * @return a changed copy
   */
  @CheckReturnValue
  public ExpansionRules withPrefixDelimiters(String prefixDelimiters) {
    Values next = values.copy();
    next.prefixDelimiters = Objects.requireNonNull(prefixDelimiters, "prefixDelimiters");
    return new ExpansionRules(next);
  }

  /** {@return the characters that end the prefix of {@code !prefix}} */
  public String prefixDelimiters() {
    return values.prefixDelimiters;
  }

  /**
   * Sets the characters before which {@code !} is plain text.
   *
   * @param plainBefore by default, blanks, {@code =} and {@code (}
   * @return a changed copy
   */
  @CheckReturnValue
  public ExpansionRules withPlainBefore(String plainBefore) {
    Values next = values.copy();
    next.plainBefore = Objects.requireNonNull(plainBefore, "plainBefore");
    return new ExpansionRules(next);
  }

  /** {@return the characters before which {@code !} is plain text} */
  public String plainBefore() {
    return values.plainBefore;
  }

  /**
   * Sets whether single quotes keep what they hold from being expanded.
   *
   * @param quotesProtect they do, by default
   * @return a changed copy
   */
  @CheckReturnValue
  public ExpansionRules withQuotesProtecting(boolean quotesProtect) {
    Values next = values.copy();
    next.quotesProtect = quotesProtect;
    return new ExpansionRules(next);
  }

  /** {@return whether single quotes keep what they hold from being expanded} */
  public boolean quotesProtect() {
    return values.quotesProtect;
  }

  /**
   * Sets the quote that an earlier line has left open.
   *
   * @param openQuote 0 for none, as by default
   * @return a changed copy
   */
  @CheckReturnValue
  public ExpansionRules withOpenQuote(char openQuote) {
    Values next = values.copy();
    next.openQuote = openQuote;
    return new ExpansionRules(next);
  }

  /** {@return the quote that an earlier line has left open} */
  public char openQuote() {
    return values.openQuote;
  }

  /**
   * Sets a test of whether the {@code !} at an offset of a line is plain text.
   *
   * @param exception by default, none is
   * @return a changed copy
   */
  @CheckReturnValue
  public ExpansionRules withException(BiPredicate<String, Integer> exception) {
    Values next = values.copy();
    next.exception = Objects.requireNonNull(exception, "exception");
    return new ExpansionRules(next);
  }

  /** {@return a test of whether the {@code !} at an offset of a line is plain text} */
  public BiPredicate<String, Integer> exception() {
    return values.exception;
  }
}
