package dev.caretline.completion;

/**
 * How the application's language quotes a word, for {@link Completion#withQuoting(Quoting)}. Its
 * methods run wherever the completer does, and on the thread that reads.
 */
public interface Quoting {
  /**
   * {@return the text that a word stands for}
   *
   * @param typed the word as it is in the line, where a quote may still be open
   */
  String unquote(String typed);

  /**
   * {@return text as it must be typed} That replaces the whole word, with its quotes.
   *
   * @param text a match, or the start that several share
   * @param openQuote the quote that the user has opened and not closed; empty for none
   * @param whole false if the word may go on, so that a quote should stay open
   */
  String quote(String text, String openQuote, boolean whole);

  /**
   * {@return the characters that open and close a quoted part} No word breaks inside one. For any
   * other rule, such as an escape character, see {@link Completion#withWordStart}.
   */
  default String quotes() {
    return "\"'";
  }
}
