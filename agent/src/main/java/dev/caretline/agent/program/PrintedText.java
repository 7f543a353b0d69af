package dev.caretline.agent.program;

/** Reduces what a program prints to what an editor can show again: text, colours and line ends. */
public final class PrintedText {
  private static final char ESC = '\033';

  private PrintedText() {}

  /**
   * {@return the text as it would be left on the screen, near enough} A carriage return starts its
   * row anew and a backspace takes a character off. Other control characters, and all escape
   * sequences but colours, are dropped.
   */
  public static String visible(String printed) {
    StringBuilder kept = new StringBuilder(printed.length());
    int row = 0;
    int plain = 0;
    boolean returned = false;
    for (int at = 0, end; at < printed.length(); at = end) {
      char c = printed.charAt(at);
      end = c == ESC ? endOfSequence(printed, at) : at + 1;
      boolean isColour = c == ESC && isColour(printed, at, end);
      if (c == '\r' || c == '\n') {
        returned = c == '\r';
        row = returned ? row : kept.append(c).length();
        plain = kept.length();
      } else if (c == '\b' && kept.length() > plain) {
        kept.setLength(kept.offsetByCodePoints(kept.length(), -1));
      } else if (isColour) {
        plain = kept.append(printed, at, end).length();
      } else if (c == '\t' || !Character.isISOControl(c)) {
        if (returned) {
          returned = false;
          kept.setLength(row);
          plain = row;
        }
        kept.append(c);
      }
    }
    return kept.toString();
  }

  /** {@return whether the text holds no control character but in colours and line ends} */
  public static boolean isPlain(String printed) {
    return visible(printed).equals(printed);
  }

  /** {@return the {@linkplain #visible visible} text alone} */
  public static String withoutColours(String printed) {
    String text = visible(printed);
    StringBuilder kept = new StringBuilder();
    int at = 0;
    for (int colour; (colour = text.indexOf(ESC, at)) >= 0; at = endOfSequence(text, colour)) {
      kept.append(text, at, colour);
    }
    return kept.append(text, at, text.length()).toString();
  }

  private static boolean isColour(String text, int start, int end) {
    for (int i = start + 2; i < end - 1; i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > ';') {
        return false;
      }
    }
    return text.startsWith("[", start + 1) && text.charAt(end - 1) == 'm';
  }

  /** A line end stops any sequence, so that a broken one cannot swallow what follows. */
  private static int endOfSequence(String text, int start) {
    char kind = start + 1 < text.length() ? text.charAt(start + 1) : ESC;
    boolean isString = "]PX^_".indexOf(kind) >= 0;
    for (int i = start + (isString || kind == '[' ? 2 : 1); i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == ESC) {
        return i;
      } else if (isString ? c == '\007' : c >= (kind == '[' ? '@' : '0')) {
        return i + 1;
      }
    }
    return text.length();
  }
}
