package dev.caretline.text;

/** Makes text safe to send to a terminal, by spelling its control characters out. */
public final class Printable {
  private Printable() {}

  /** Whether a terminal would obey this character rather than show it. */
  public static boolean isControl(int c) {
    return c < 0x20 || (c >= 0x7f && c < 0xa0);
  }

  /** Whether this is ASCII and no control, and so one byte and one column. */
  public static boolean isAscii(int c) {
    return c >= ' ' && c < 0x7f;
  }

  /** A control character as Readline shows it: {@code ^A}, {@code ^?} or {@code \233}. */
  public static String spell(char control) {
    return control < 0x80 ? "^" + (char) (control ^ 0x40) : "\\" + Integer.toOctalString(control);
  }

  /** The text with every control character spelt out. */
  public static String of(CharSequence text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      append(shown, text.charAt(i));
    }
    return shown.toString();
  }

  /**
   * An application's message as whole rows. Tabs and newlines work, and so do colours, unless they
   * are to be dropped; any other control character is spelt out.
   */
  public static String message(String text, boolean colours, String lineEnd) {
    return message(text, colours, false, lineEnd);
  }

  /** The same, in which links (OSC 8) may work too, wherever colours do. */
  public static String message(String text, boolean colours, boolean links, String lineEnd) {
    boolean linked = false;
    StringBuilder shown = new StringBuilder(text.length() + 8);
    boolean coloured = false;
    for (int i = 0; i < text.length(); ) {
      char c = text.charAt(i);
      int end = c == Escapes.ESC ? Escapes.end(text, i) : i + 1;
      if (Escapes.isSgr(text, i, end)) {
        coloured = colours;
        shown.append(text, i, colours ? end : i);
        i = end;
        continue;
      }
      if (links && isLink(text, i, end)) {
        linked = colours;
        shown.append(text, i, colours ? end : i);
        i = end;
        continue;
      }
      if (c == '\n') {
        shown.append(lineEnd);
      } else if (c == '\t') {
        shown.append(c);
      } else if (!text.startsWith("\r\n", i)) {
        append(shown, c);
      }
      i++;
    }
    shown.append(linked ? "\033]8;;\033\\" : "");
    return shown.append(coloured ? Escapes.RESET : "").append(lineEnd).toString();
  }

  private static boolean isLink(String text, int start, int end) {
    if (!text.startsWith("\033]8;", start)) {
      return false;
    }
    int close = start;
    do {
      close++;
    } while (close < end && isAscii(text.charAt(close)));
    return close < end && (text.charAt(close) == '\007' || text.startsWith("\033\\", close));
  }

  private static void append(StringBuilder shown, char c) {
    if (isControl(c)) {
      shown.append(spell(c));
    } else {
      shown.append(c);
    }
  }
}
