package dev.caretline;

import dev.caretline.text.Escapes;
import dev.caretline.text.Graphemes;
import java.net.URI;

/**
 * Colours and attributes, such as {@code Style.BOLD.and(Style.GREEN)}.
 *
 * @param sgr the parameters of an ANSI SGR sequence, such as {@code 1;32}
 */
public record Style(String sgr) {
  /** Bold. */
  public static final Style BOLD = new Style("1");

  /** Faint. */
  public static final Style DIM = new Style("2");

  /** Italic. */
  public static final Style ITALIC = new Style("3");

  /** Underlined. */
  public static final Style UNDERLINE = new Style("4");

  /** Foreground and background swapped. */
  public static final Style REVERSE = new Style("7");

  /** Colour 1. */
  public static final Style RED = color(1);

  /** Colour 2. */
  public static final Style GREEN = color(2);

  /** Colour 3. */
  public static final Style YELLOW = color(3);

  /** Colour 4. */
  public static final Style BLUE = color(4);

  /** Colour 5. */
  public static final Style MAGENTA = color(5);

  /** Colour 6. */
  public static final Style CYAN = color(6);

  /**
   * Checks the parameters.
   *
   * @throws IllegalArgumentException if they hold anything but digits and semicolons
   */
  public Style {
    for (int i = 0; i < sgr.length(); i++) {
      char c = sgr.charAt(i);
      if (c != ';' && (c < '0' || c > '9')) {
        throw new IllegalArgumentException("SGR parameters are digits and semicolons: " + sgr);
      }
    }
  }

  /** {@return a text colour of the terminal's palette: 0 to 15, or up to 255 where it has them} */
  public static Style color(int index) {
    return indexed(30, index);
  }

  /** {@return a 24-bit text colour, each part from 0 to 255} */
  public static Style color(int red, int green, int blue) {
    return direct(38, red, green, blue);
  }

  /** {@return a background colour of the terminal's palette, from 0 to 255} */
  public static Style background(int index) {
    return indexed(40, index);
  }

  /** {@return a 24-bit background colour, each part from 0 to 255} */
  public static Style background(int red, int green, int blue) {
    return direct(48, red, green, blue);
  }

  /** {@return this style with another on top} */
  @CheckReturnValue
  public Style and(Style other) {
    return new Style(sgr + ";" + other.sgr);
  }

  /** {@return the text between escape sequences that give it this style, as for a prompt} */
  @CheckReturnValue
  public String paint(String text) {
    return "\033[" + sgr + "m" + text + "\033[0m";
  }

  /**
   * {@return text that links to an address (OSC 8), for {@link LineReader#printWithLinks} or a
   * fixed prompt}
   */
  public static String link(String text, URI target) {
    return "\033]8;;" + target.toASCIIString() + "\033\\" + text + "\033]8;;\033\\";
  }

  /** {@return the columns that one row of text takes, without its escape sequences} */
  public static int width(String text) {
    return Graphemes.width(Escapes.strip(text));
  }

  private static Style indexed(int base, int index) {
    if (checked(index) >= 16) {
      return new Style((base + 8) + ";5;" + index);
    }
    return new Style(Integer.toString(index < 8 ? base + index : base + 52 + index));
  }

  private static Style direct(int kind, int red, int green, int blue) {
    return new Style(kind + ";2;" + checked(red) + ";" + checked(green) + ";" + checked(blue));
  }

  private static int checked(int value) {
    if (value < 0 || value > 255) {
      throw new IllegalArgumentException("a colour's number is from 0 to 255, not " + value);
    }
    return value;
  }
}
