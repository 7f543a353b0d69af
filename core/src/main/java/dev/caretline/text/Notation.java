package dev.caretline.text;

import java.nio.charset.StandardCharsets;

/** Key sequences as init files spell them, such as {@code \C-x\e[A}. Meta means an ESC prefix. */
public final class Notation {
  private static final String LETTERS = "abdefnrtv";
  private static final String MEANINGS = "\007\b\177\033\f\n\r\t\013";

  private final String text;
  private int at;

  /** Numeric escapes beyond ASCII in a row: bytes, which together may be UTF-8. */
  private final StringBuilder bytes = new StringBuilder();

  private final StringBuilder keys = new StringBuilder();

  private Notation(String text) {
    this.text = text;
  }

  /** The characters that a terminal sends for these keys. Any text is valid. */
  public static String parse(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    Notation parser = new Notation(text);
    while (parser.at < text.length()) {
      parser.key();
    }
    parser.flushBytes();
    return parser.keys.toString();
  }

  /** The spelling that {@link #parse} turns back into these characters. */
  public static String format(String keys) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < keys.length(); i++) {
      char c = keys.charAt(i);
      if (c == '\033') {
        text.append("\\e");
      } else if (c >= 0x80 && c < 0xa0) {
        text.append("\\302\\").append(Integer.toOctalString(c));
      } else {
        if (c < 0x20 || c == 0x7f) {
          text.append("\\C-");
          c = Character.toLowerCase((char) (c ^ 0x40));
        }
        text.append(c == '\\' || c == '"' ? "\\" : "").append(c);
      }
    }
    return text.toString();
  }

  /** As {@link #format}, but with {@code \t} and the other letters for their control keys. */
  public static String formatWithLetters(String keys) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < keys.length(); i++) {
      char c = keys.charAt(i);
      int letter = c < ' ' ? MEANINGS.indexOf(c) : -1;
      text.append(letter >= 0 ? "\\" + LETTERS.charAt(letter) : format(String.valueOf(c)));
    }
    return text.toString();
  }

  /** The character that a key sends with Control held. */
  public static char control(char key) {
    return key == '?' ? '\177' : (char) (key & 0x1f);
  }

  private void key() {
    boolean control = false;
    boolean meta = false;
    while (text.startsWith("\\C-", at) || text.startsWith("\\M-", at)) {
      control |= text.charAt(at + 1) == 'C';
      meta |= text.charAt(at + 1) == 'M';
      at += 3;
    }
    if (meta) {
      add('\033');
    }
    if (at == text.length()) {
      if (control) {
        add('\0');
      }
      return;
    }
    char c = text.charAt(at++);
    boolean escaped = c == '\\' && at < text.length();
    boolean numeric = escaped && text.charAt(at) < 0x80;
    c = escaped ? escape() : c;
    if (control) {
      add(control(c));
    } else if (numeric && c >= 0x80) {
      bytes.append(c);
    } else {
      add(c);
    }
  }

  private char escape() {
    char c = text.charAt(at);
    if (c >= '0' && c <= '7') {
      return number(8, 3);
    }
    at++;
    if (c == 'x' && digit(16) >= 0) {
      return number(16, 2);
    }
    int letter = LETTERS.indexOf(c);
    return letter >= 0 ? MEANINGS.charAt(letter) : c;
  }

  private char number(int radix, int mostDigits) {
    int value = 0;
    for (int left = mostDigits; left > 0 && digit(radix) >= 0; left--) {
      value = value * radix + digit(radix);
      at++;
    }
    return (char) (value & 0xff);
  }

  private int digit(int radix) {
    boolean ascii = at < text.length() && text.charAt(at) < 0x80;
    return ascii ? Character.digit(text.charAt(at), radix) : -1;
  }

  private void add(char key) {
    flushBytes();
    keys.append(key);
  }

  private void flushBytes() {
    if (bytes.length() > 0) {
      byte[] raw = bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
      String decoded = new String(raw, StandardCharsets.UTF_8);
      keys.append(decoded.indexOf(0xfffd) < 0 ? decoded : bytes);
      bytes.setLength(0);
    }
  }
}
