package dev.caretline.text;

/**
 * Words that quotes and backslashes hold together: the rules of the shell-word motions and of
 * completion.
 *
 * <p>History expansion splits a line by other rules, and so has its own splitter. There an operator
 * such as {@code 2>&1} is a word, and backquotes and {@code $(...)} hold a word together. Here they
 * separate words, so that the command inside them can be moved over and completed.
 *
 * @param quotes the characters that open and close a quoted part
 * @param backslashes whether a backslash, outside single quotes, escapes the next character
 */
public record QuotedWords(String quotes, boolean backslashes) {
  public static final char NO_QUOTE = 0;

  /** The rules of a POSIX shell. */
  public static final QuotedWords SHELL = new QuotedWords("\"'", true);

  /** The first offset from one on, up to a limit, at which a word starts. */
  public int start(CharSequence text, int from, int limit, String separators) {
    int at = from;
    while (at < limit && separates(text.charAt(at), separators)) {
      at++;
    }
    return at;
  }

  /** The end of the word that starts at an offset, or the limit if that comes first. */
  public int end(CharSequence text, int start, int limit, String separators) {
    char quote = NO_QUOTE;
    int at = start;
    while (at < limit && (quote != NO_QUOTE || !separates(text.charAt(at), separators))) {
      char c = text.charAt(at);
      at += isEscape(c, quote) ? 2 : 1;
      quote = quoteAfter(c, quote);
    }
    return Math.min(at, limit);
  }

  /** The start of the word that reaches an offset, which is the offset itself after a separator. */
  public int startOfLast(CharSequence text, int limit, String separators) {
    int start = 0;
    for (int end; (end = end(text, start, limit, separators)) < limit; ) {
      start = end + 1;
    }
    return start;
  }

  /** The quote that is open at the end of a word, or {@link #NO_QUOTE}. */
  public char openQuote(CharSequence text, int start, int end) {
    char quote = NO_QUOTE;
    for (int at = start; at < end; ) {
      char c = text.charAt(at);
      at += isEscape(c, quote) ? 2 : 1;
      quote = quoteAfter(c, quote);
    }
    return quote;
  }

  /** A word without its quotes and escapes. */
  public String unquote(CharSequence text, int start, int end) {
    StringBuilder plain = new StringBuilder(end - start);
    char quote = NO_QUOTE;
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      char next = quoteAfter(c, quote);
      if (c == '\\' && escapes(quote, at + 1 < end ? text.charAt(at + 1) : '\\')) {
        plain.append(text, ++at, Math.min(at + 1, end));
      } else if (next == quote) {
        plain.append(c);
      }
      quote = next;
    }
    return plain.toString();
  }

  /** Whether a backslash takes a character's meaning away, and is itself dropped. */
  public boolean escapes(char quote, char c) {
    return backslashes && (quote == NO_QUOTE || (quote == '"' && "\"\\$`".indexOf(c) >= 0));
  }

  public boolean isQuote(char c) {
    return quotes.indexOf(c) >= 0;
  }

  private boolean separates(char c, String separators) {
    return separators.indexOf(c) >= 0 && !isQuote(c) && !isEscape(c, NO_QUOTE);
  }

  private boolean isEscape(char c, char quote) {
    return c == '\\' && backslashes && quote != '\'';
  }

  private char quoteAfter(char c, char quote) {
    if (quote == NO_QUOTE) {
      return isQuote(c) ? c : NO_QUOTE;
    }
    return c == quote ? NO_QUOTE : quote;
  }
}
