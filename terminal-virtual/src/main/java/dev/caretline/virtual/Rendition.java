package dev.caretline.virtual;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The style that text is written in, as SGR sequences set it. */
final class Rendition {
  private enum Attribute {
    BOLD,
    DIM,
    ITALIC,
    UNDERLINE,
    BLINK,
    REVERSE,
    CONCEAL,
    STRIKE,
    OVERLINE
  }

  private final Set<Attribute> attributes = EnumSet.noneOf(Attribute.class);
  private String foreground = "";
  private String background = "";
  private String style = "";

  /** The style as {@link Screen#styleAt} spells it. */
  String style() {
    return style;
  }

  /**
   * Takes the parameters of one sequence.
   *
   * @throws IllegalArgumentException if they mean nothing
   */
  void apply(String parameters) {
    Deque<String> rest = split(parameters, ";");
    while (!rest.isEmpty()) {
      Deque<String> parts = split(rest.remove(), ":");
      int code = next(parts);
      if (parts.isEmpty()) {
        apply(code, rest);
      } else if (code == 4) {
        apply(next(parts) == 0 ? 24 : 4, parts); // curly, dotted and the like
      } else {
        if (parts.size() == 5) { // 38:2:SPACE:R:G:B names a colour space, which nobody uses
          String kind = parts.remove();
          parts.remove();
          parts.addFirst(kind);
        }
        apply(code, parts);
      }
    }
    List<String> names = new ArrayList<>();
    attributes.forEach(attribute -> names.add(attribute.name().toLowerCase(Locale.ROOT)));
    if (!foreground.isEmpty()) {
      names.add("fg" + foreground);
    }
    if (!background.isEmpty()) {
      names.add("bg" + background);
    }
    style = String.join("+", names);
  }

  private void apply(int code, Deque<String> rest) {
    switch (code) {
      case 0 -> {
        attributes.clear();
        foreground = "";
        background = "";
      }
      case 1 -> attributes.add(Attribute.BOLD);
      case 2 -> attributes.add(Attribute.DIM);
      case 3 -> attributes.add(Attribute.ITALIC);
      case 4, 21 -> attributes.add(Attribute.UNDERLINE);
      case 5, 6 -> attributes.add(Attribute.BLINK);
      case 7 -> attributes.add(Attribute.REVERSE);
      case 8 -> attributes.add(Attribute.CONCEAL);
      case 9 -> attributes.add(Attribute.STRIKE);
      case 53 -> attributes.add(Attribute.OVERLINE);
      case 10 -> {} // the primary font, which is the only one
      case 22 -> attributes.removeAll(EnumSet.of(Attribute.BOLD, Attribute.DIM));
      case 23 -> attributes.remove(Attribute.ITALIC);
      case 24 -> attributes.remove(Attribute.UNDERLINE);
      case 25 -> attributes.remove(Attribute.BLINK);
      case 27 -> attributes.remove(Attribute.REVERSE);
      case 28 -> attributes.remove(Attribute.CONCEAL);
      case 29 -> attributes.remove(Attribute.STRIKE);
      case 55 -> attributes.remove(Attribute.OVERLINE);
      case 30, 31, 32, 33, 34, 35, 36, 37 -> foreground = String.valueOf(code - 30);
      case 90, 91, 92, 93, 94, 95, 96, 97 -> foreground = String.valueOf(code - 90 + 8);
      case 38 -> foreground = colour(rest);
      case 39 -> foreground = "";
      case 40, 41, 42, 43, 44, 45, 46, 47 -> background = String.valueOf(code - 40);
      case 100, 101, 102, 103, 104, 105, 106, 107 -> background = String.valueOf(code - 100 + 8);
      case 48 -> background = colour(rest);
      case 49 -> background = "";
      default -> throw new IllegalArgumentException("no style has the number " + code);
    }
  }

  private static String colour(Deque<String> rest) {
    return switch (next(rest)) {
      case 5 -> String.valueOf(next(rest));
      case 2 ->
          "#" + HexFormat.of().toHexDigits(next(rest) << 16 | next(rest) << 8 | next(rest), 6);
      default -> throw new IllegalArgumentException("no such kind of colour");
    };
  }

  private static int next(Deque<String> rest) {
    if (rest.isEmpty()) {
      throw new IllegalArgumentException("a number is missing");
    }
    int number = Integer.parseInt("0" + rest.remove());
    if (number > 255) {
      throw new IllegalArgumentException(number + " is above 255");
    }
    return number;
  }

  private static Deque<String> split(String text, String separator) {
    return new ArrayDeque<>(Arrays.asList(text.split(separator, -1)));
  }
}
