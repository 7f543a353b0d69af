package dev.caretline.text;

/** Finds the escape sequences in a prompt. */
public final class Escapes {
  public static final char ESC = '\033';

  /** Turns all colours and attributes off. */
  public static final String RESET = "\033[0m";

  private Escapes() {}

  /** The end of the sequence whose ESC is at {@code start}. */
  public static int end(String text, int start) {
    int length = text.length();
    int i = start + 1;
    if (i == length) {
      return i;
    }
    char kind = text.charAt(i);
    if ("]P_^Xk".indexOf(kind) >= 0) {
      while (++i < length && text.charAt(i) != '\007') {
        if (text.charAt(i) == ESC) {
          return text.startsWith("\\", i + 1) ? i + 2 : i;
        }
      }
    } else {
      char lastInside = kind == '[' ? '?' : '/';
      i += kind == '[' ? 1 : 0;
      while (i < length && text.charAt(i) >= ' ' && text.charAt(i) <= lastInside) {
        i++;
      }
    }
    return Math.min(i + 1, length);
  }

  /** Whether a range is one sequence that sets colours and attributes. */
  public static boolean isSgr(String text, int start, int end) {
    if (end - start < 3 || !text.startsWith("\033[", start) || text.charAt(end - 1) != 'm') {
      return false;
    }
    for (int i = start + 2; i < end - 1; i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > ';') {
        return false;
      }
    }
    return true;
  }

  /** A prompt without its sequences and without what {@code \1} and {@code \2} enclose. */
  public static String strip(String prompt) {
    StringBuilder plain = new StringBuilder();
    boolean hidden = false;
    for (int i = 0; i < prompt.length(); ) {
      char c = prompt.charAt(i);
      if (c == '\001' || c == '\002') {
        hidden = c == '\001';
      } else if (c != ESC && !hidden) {
        plain.append(c);
      }
      i = c == ESC && !hidden ? end(prompt, i) : i + 1;
    }
    return plain.toString();
  }
}
