package dev.caretline.text;

/** The word motions of emacs mode. Each gives an offset, and stops at the ends of the text. */
public enum Words {
  /** Runs of letters and digits. */
  PLAIN,
  /** What blanks and the shell's operators separate, outside quotes. */
  SHELL;

  private static final String SHELL_SEPARATORS = " \t\n()<>;&|";

  /** Whether the character at an offset is a letter or a digit. */
  public static boolean isAlphanumeric(CharSequence text, int index) {
    int c = Character.codePointAt(text, index);
    return Character.isLetterOrDigit(c) || (c >= 0x80 && Character.isAlphabetic(c));
  }

  /** Whether this is a space or a tab. */
  public static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  /** The end of the count-th word ahead or, for a negative count, the start of that one behind. */
  public int move(CharSequence text, int from, int count) {
    if (this == SHELL) {
      return count < 0 ? shellBackward(text, from, -count) : shellForward(text, from, count);
    }
    int at = from;
    for (int left = count; left > 0 && at < text.length(); left--) {
      at = skipForward(text, skipForward(text, at, false), true);
    }
    for (int left = count; left < 0 && at > 0; left++) {
      at = skipBackward(text, skipBackward(text, at, false), true);
    }
    return at;
  }

  private static int skipForward(CharSequence text, int from, boolean word) {
    int at = from;
    while (at < text.length() && isAlphanumeric(text, at) == word) {
      at = Graphemes.next(text, at);
    }
    return at;
  }

  private static int skipBackward(CharSequence text, int from, boolean word) {
    int at = from;
    while (at > 0) {
      int before = Graphemes.previous(text, at);
      if (isAlphanumeric(text, before) != word) {
        break;
      }
      at = before;
    }
    return at;
  }

  // Whether a character is quoted is known only from the start of the text.
  private static int shellForward(CharSequence text, int from, int count) {
    int end = 0;
    int left = count;
    while (left > 0 && end < text.length()) {
      end = shellWordEnd(text, shellWordStart(text, end));
      left -= end > from ? 1 : 0;
    }
    return Math.max(from, end);
  }

  private static int shellBackward(CharSequence text, int from, int count) {
    int before = 0;
    for (int at = shellWordStart(text, 0); at < from; at = nextShellWord(text, at)) {
      before++;
    }
    int start = before < count ? 0 : shellWordStart(text, 0);
    for (int skipped = 0; skipped < before - count; skipped++) {
      start = nextShellWord(text, start);
    }
    return start;
  }

  private static int nextShellWord(CharSequence text, int start) {
    return shellWordStart(text, shellWordEnd(text, start));
  }

  private static int shellWordStart(CharSequence text, int from) {
    return QuotedWords.SHELL.start(text, from, text.length(), SHELL_SEPARATORS);
  }

  private static int shellWordEnd(CharSequence text, int start) {
    return QuotedWords.SHELL.end(text, start, text.length(), SHELL_SEPARATORS);
  }
}
