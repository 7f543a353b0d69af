package dev.caretline.completion.match;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/**
 * How a line is made of words.
 *
 * @param breaks the characters between words
 * @param quoting whether quotes and escapes hold a word together
 * @param windows whether a backslash separates folders, and so escapes nothing
 */
public record Syntax(String breaks, boolean quoting, boolean windows) {
  static final char NO_QUOTE = 0;

  private static final String SHELL_SPECIALS = " \t\n\"'\\`$&|;<>()*?[]{}!#";

  public static Syntax of(boolean windows) {
    return new Syntax(windows ? " \t\n\"'`@$><=;|&{(" : " \t\n\"\\'`@$><=;|&{(", false, windows);
  }

  public static Syntax ofThisSystem() {
    return of(File.separatorChar == '\\');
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

  /** Where the word that ends at the point starts. Under quoting, that is with its quotes. */
  int wordStart(String line, int point) {
    if (quoting) {
      return split(line, 0, point, breaks).start;
    }
    int start = point;
    while (start > 0 && breaks.indexOf(line.codePointBefore(start)) < 0) {
      start = line.offsetByCodePoints(start, -1);
    }
    return start;
  }

  /** A part of the line as a shell reads it. Its last word may be empty, or in an open quote. */
  static final class Split {
    final List<String> before = new ArrayList<>();
    final StringBuilder last = new StringBuilder();
    int start;
    char quote = NO_QUOTE;
  }

  Split split(String line, int from, int to, String separators) {
    Split split = new Split();
    split.start = from;
    for (int at = from; at < to; at++) {
      char c = line.charAt(at);
      if (c == '\\' && escapes(split.quote, at + 1 < to ? line.charAt(at + 1) : '\\')) {
        split.last.append(line, ++at, Math.min(at + 1, to));
      } else if (split.quote == NO_QUOTE ? isQuote(c) : c == split.quote) {
        split.quote = split.quote == NO_QUOTE ? c : NO_QUOTE;
      } else if (split.quote != NO_QUOTE || separators.indexOf(c) < 0) {
        split.last.append(c);
      } else {
        if (at > split.start) {
          split.before.add(split.last.toString());
        }
        split.last.setLength(0);
        split.start = at + 1;
      }
    }
    return split;
  }

  /** The quote to open before some text: the user's, or on Windows one that the text needs. */
  char quoteFor(String text, char typed) {
    for (int i = 0; quoting && windows && typed == NO_QUOTE && i < text.length(); i++) {
      if (breaks.indexOf(text.charAt(i)) >= 0) {
        return '"';
      }
    }
    return typed;
  }

  /** Text as it must be typed, with its quote, if any, left open. */
  String spell(String text, char quote) {
    if (!quoting) {
      return text;
    }
    StringBuilder spelt = new StringBuilder();
    // A shell expands ~/ only outside quotes.
    int home = quote != NO_QUOTE && !windows && text.startsWith("~/") ? 2 : 0;
    spelt.append(text, 0, home).append(quote == NO_QUOTE ? "" : String.valueOf(quote));
    for (int i = home; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\'' && quote == '\'') {
        spelt.append("'\\''");
      } else {
        boolean special = SHELL_SPECIALS.indexOf(c) >= 0 || breaks.indexOf(c) >= 0;
        spelt.append(special && escapes(quote, c) ? "\\" : "").append(c);
      }
    }
    return spelt.toString();
  }

  boolean isQuote(char c) {
    return c == '"' || (c == '\'' && !windows);
  }

  /** Whether a backslash takes a character's meaning away. */
  private boolean escapes(char quote, char c) {
    return !windows && (quote == NO_QUOTE || (quote == '"' && "\"\\$`".indexOf(c) >= 0));
  }
}
