package dev.caretline.completion.match;

import static dev.caretline.text.QuotedWords.NO_QUOTE;

import dev.caretline.completion.Quoting;
import dev.caretline.text.QuotedWords;
import java.io.File;
import java.util.Objects;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * How a line is made of words.
 *
 * @param breaks the characters between words
 * @param ownStart the application's way to find a word, in place of the breaks
 * @param quoting whether quotes hold a word together
 * @param ownQuoting the application's quoting, in place of a shell's
 * @param suffix what follows a match at the end of the line
 * @param windows whether a backslash separates folders, and so escapes nothing
 */
public record WordSyntax(
    String breaks,
    @Nullable ToIntBiFunction<String, Integer> ownStart,
    boolean quoting,
    @Nullable Quoting ownQuoting,
    String suffix,
    boolean windows) {
  private static final String SHELL_SPECIALS = " \t\n\"'\\`$&|;<>()*?[]{}!#";

  public static WordSyntax of(boolean windows) {
    String breaks = windows ? " \t\n\"'`@$><=;|&{(" : " \t\n\"\\'`@$><=;|&{(";
    return new WordSyntax(breaks, null, false, null, " ", windows);
  }

  public static WordSyntax ofThisSystem() {
    return of(File.separatorChar == '\\');
  }

  public WordSyntax withBreaks(String characters) {
    return new WordSyntax(characters, null, quoting, ownQuoting, suffix, windows);
  }

  public WordSyntax withStart(ToIntBiFunction<String, Integer> start) {
    return new WordSyntax(breaks, start, quoting, ownQuoting, suffix, windows);
  }

  /** With the application's quoting, or for null a shell's. */
  public WordSyntax withQuoting(@Nullable Quoting own) {
    return new WordSyntax(breaks, ownStart, true, own, suffix, windows);
  }

  public WordSyntax withSuffix(String text) {
    return new WordSyntax(breaks, ownStart, quoting, ownQuoting, text, windows);
  }

  /** The offset after the last separator of a path, or after a Windows drive's colon. */
  public int nameStart(String path) {
    int start = path.lastIndexOf('/') + 1;
    if (!windows) {
      return start;
    }
    boolean drive = path.length() > 1 && path.charAt(1) == ':';
    return Math.max(Math.max(start, path.lastIndexOf('\\') + 1), drive ? 2 : 0);
  }

  /** The separator to put after a folder: on Windows, a slash only if the user typed one. */
  public char separatorAfter(String path) {
    return windows && path.indexOf('/') < 0 ? '\\' : '/';
  }

  /** What holds an argument together, and under quoting a word too. */
  QuotedWords words() {
    if (ownQuoting != null) {
      return new QuotedWords(ownQuoting.quotes(), false);
    }
    return windows ? new QuotedWords("\"", false) : QuotedWords.SHELL;
  }

  /** Where the word that ends at the point starts. Under quoting, that is with its quotes. */
  int wordStart(String line, int point) {
    if (ownStart != null) {
      int start = ownStart.applyAsInt(line, point);
      if (start < 0 || start > point) {
        throw new IllegalArgumentException(
            "the word's start must be from 0 to the point, " + point + ", not " + start);
      }
      return start;
    }
    if (quoting) {
      return words().startOfLast(line, point, breaks);
    }
    int start = point;
    while (start > 0 && breaks.indexOf(line.codePointBefore(start)) < 0) {
      start -= Character.charCount(line.codePointBefore(start));
    }
    return start;
  }

  String unquote(String line, int start, int end) {
    return ownQuoting == null
        ? words().unquote(line, start, end)
        : Objects.requireNonNull(ownQuoting.unquote(line.substring(start, end)), "unquoted text");
  }

  /** The quote that a word is in, if any. */
  char openQuote(String line, int start, int end) {
    if (quoting) {
      return words().openQuote(line, start, end);
    }
    // Readline closes a quote that is just before the word, even one that closed another.
    boolean quoted = start > 0 && words().isQuote(line.charAt(start - 1));
    return quoted ? line.charAt(start - 1) : NO_QUOTE;
  }

  /** The quote to open before some text: the user's, or on Windows one that the text needs. */
  char quoteFor(String text, char typed) {
    boolean mayNeedOne = quoting && ownQuoting == null && windows && typed == NO_QUOTE;
    for (int i = 0; mayNeedOne && i < text.length(); i++) {
      if (breaks.indexOf(text.charAt(i)) >= 0) {
        return '"';
      }
    }
    return typed;
  }

  /** Text as it must be typed. A shell's quote is left open, and so is any if more may follow. */
  String spell(String text, char quote, boolean whole) {
    if (ownQuoting != null) {
      return Objects.requireNonNull(ownQuoting.quote(text, asText(quote), whole), "quoted text");
    }
    if (!quoting) {
      return text;
    }
    QuotedWords words = words();
    StringBuilder spelt = new StringBuilder();
    // A shell expands ~/ only outside quotes.
    int home = quote != NO_QUOTE && !windows && text.startsWith("~/") ? 2 : 0;
    spelt.append(text, 0, home).append(asText(quote));
    for (int i = home; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\'' && quote == '\'') {
        spelt.append("'\\''");
      } else {
        boolean special = SHELL_SPECIALS.indexOf(c) >= 0 || breaks.indexOf(c) >= 0;
        spelt.append(special && words.escapes(quote, c) ? "\\" : "").append(c);
      }
    }
    return spelt.toString();
  }

  /** What closes the quote that {@link #spell} left open after a whole match. */
  String closing(char quote) {
    return ownQuoting == null ? asText(quote) : "";
  }

  static String asText(char quote) {
    return quote == NO_QUOTE ? "" : String.valueOf(quote);
  }
}
