package dev.caretline.display;

import dev.caretline.text.Escapes;

/**
 * A cell's colours and attributes, packed in a long; 0 is plain.
 *
 * <p>Bit n is SGR attribute n, for 1 to 9. Above them come the foreground and the background, each
 * as two bits of kind and 24 of value.
 */
final class Sgr {
  private static final long ATTRIBUTES = 0x3ff;
  private static final int FOREGROUND = 10;
  private static final int BACKGROUND = 36;
  private static final long COLOUR = (1 << 26) - 1;
  private static final int BASIC = 1 << 24;
  private static final int INDEXED = 2 << 24;
  private static final int DIRECT = 3 << 24;

  private Sgr() {}

  static long withoutColours(long style) {
    return style & ATTRIBUTES;
  }

  /** A style after all the SGR sequences in a text. */
  static long applySequences(long style, String text) {
    long result = style;
    for (int at = text.indexOf(Escapes.ESC); at >= 0; at = text.indexOf(Escapes.ESC, at + 1)) {
      int end = Escapes.end(text, at);
      if (Escapes.isSgr(text, at, end)) {
        result = apply(result, text.substring(at + 2, end - 1));
      }
    }
    return result;
  }

  /** A style after the parameters of one sequence, such as {@code 1;32}. */
  static long apply(long style, String parameters) {
    long result = style;
    String[] parts = parameters.split(";", -1);
    for (int i = 0; i < parts.length; ) {
      // A colour's numbers follow as further parameters, or behind colons in this one.
      boolean colons = parts[i].indexOf(':') >= 0;
      String[] group = colons ? parts[i].split(":", -1) : parts;
      int at = colons ? 0 : i;
      int code = number(group, at);
      int used = 1;
      if (code == 38 || code == 48 || code == 58) {
        boolean indexed = number(group, at + 1) == 5;
        int red = colons && group.length > 5 ? 3 : at + 2;
        int colour = indexed ? INDEXED | number(group, at + 2) : direct(group, red);
        result = code == 58 ? result : colour(result, code == 38, colour);
        used = indexed ? 3 : 5;
      } else {
        result = simple(result, colons && code == 4 && number(group, 1) == 0 ? 24 : code);
      }
      i += colons ? 1 : used;
    }
    return result;
  }

  /** Writes the sequence that sets a style, whatever held before. */
  static void write(long style, StringBuilder out) {
    out.append("\033[0");
    for (int attribute = 1; attribute <= 9; attribute++) {
      if ((style & (1L << attribute)) != 0) {
        out.append(';').append(attribute);
      }
    }
    writeColour((int) ((style >> FOREGROUND) & COLOUR), 30, out);
    writeColour((int) ((style >> BACKGROUND) & COLOUR), 40, out);
    out.append('m');
  }

  private static long simple(long style, int code) {
    if (code <= 9) {
      return code == 0 ? 0 : style | (1L << code);
    }
    if (code == 21) {
      return simple(style, 4); // A double underline is drawn as a single one.
    }
    if (code >= 22 && code <= 29) {
      return style & ~(code == 22 ? 0b110L : code == 25 ? 0b1100000L : 1L << (code - 20));
    }
    int tens = code / 10;
    int unit = code % 10;
    if (tens == 3 || tens == 4) {
      return colour(style, tens == 3, unit == 9 ? 0 : BASIC | unit);
    }
    boolean bright = (tens == 9 || tens == 10) && unit < 8;
    return bright ? colour(style, tens == 9, BASIC | (60 + unit)) : style;
  }

  private static long colour(long style, boolean foreground, int colour) {
    int shift = foreground ? FOREGROUND : BACKGROUND;
    return (style & ~(COLOUR << shift)) | ((long) colour << shift);
  }

  private static int direct(String[] parts, int red) {
    int value = (number(parts, red) << 16) | (number(parts, red + 1) << 8);
    return DIRECT | value | number(parts, red + 2);
  }

  private static int number(String[] parts, int index) {
    int value = 0;
    for (int i = 0; index < parts.length && i < parts[index].length(); i++) {
      value = Math.min(255, value * 10 + parts[index].charAt(i) - '0');
    }
    return value;
  }

  private static void writeColour(int colour, int base, StringBuilder out) {
    int kind = colour & DIRECT;
    int low = colour & 0xff;
    if (kind == BASIC) {
      out.append(';').append(base + low);
    } else if (kind == INDEXED) {
      out.append(';').append(base + 8).append(";5;").append(low);
    } else if (kind == DIRECT) {
      out.append(';').append(base + 8).append(";2;").append((colour >> 16) & 0xff);
      out.append(';').append((colour >> 8) & 0xff).append(';').append(low);
    }
  }
}
