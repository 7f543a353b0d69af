package dev.caretline.inputrc.load;

/** Finds the parts of a line. Each search gives the line's length if it finds nothing. */
final class LineParts {
  private LineParts() {}

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  static int skipBlanks(String line, int at) {
    while (at < line.length() && isBlank(line.charAt(at))) {
      at++;
    }
    return at;
  }

  static int wordEnd(String line, int at) {
    while (at < line.length() && !isBlank(line.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The quote that closes the one at {@code open}; a backslash hides the next character. */
  static int closingQuote(String line, int open) {
    int at = open + 1;
    while (at < line.length() && line.charAt(at) != line.charAt(open)) {
      at += line.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, line.length());
  }

  static String firstWord(String text) {
    return text.substring(0, wordEnd(text, 0));
  }

  static String afterFirstWord(String text) {
    return from(text, wordEnd(text, 0));
  }

  /** The rest of a line, without blanks in front. */
  static String from(String line, int at) {
    return line.substring(skipBlanks(line, Math.min(at, line.length())));
  }

  static boolean startsWith(String text, String prefixInAnyCase) {
    return text.regionMatches(true, 0, prefixInAnyCase, 0, prefixInAnyCase.length());
  }

  static boolean isEmptyOrComment(String text) {
    return text.isEmpty() || text.charAt(0) == '#';
  }
}
