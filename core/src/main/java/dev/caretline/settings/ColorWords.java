package dev.caretline.settings;

import dev.caretline.text.Escapes;
import dev.caretline.text.Notation;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Reads a look as people write it: {@code bold red on #fdf6e3}, {@code 1;31} or {@code \e[1m}. */
final class ColorWords {
  /** By their SGR numbers, from 1. */
  private static final List<String> ATTRIBUTES =
      List.of("bold", "dim", "italic", "underline", "blink", "", "reverse", "", "strike");

  private static final List<String> COLOURS =
      List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white", "", "default");

  private static final int FOREGROUND = 30;
  private static final int BACKGROUND = 40;
  private static final int BRIGHTER = 60;

  private ColorWords() {}

  /**
   * The SGR parameters that a value stands for.
   *
   * @throws IllegalArgumentException naming the word that is not understood
   */
  static String toSgr(String value) {
    StringJoiner sgr = new StringJoiner(";");
    boolean background = false;
    for (String written : value.replace('\t', ' ').split(" ", -1)) {
      String word = written.toLowerCase(Locale.ROOT);
      if (word.isEmpty()) {
        continue;
      } else if (background) {
        sgr.add(colour(word, BACKGROUND));
      } else if (ATTRIBUTES.contains(word)) {
        sgr.add(Integer.toString(ATTRIBUTES.indexOf(word) + 1));
      } else if (word.charAt(0) == '\\' || word.charAt(0) == Escapes.ESC) {
        sequences(written, sgr);
      } else if (isMadeOf(word, "0123456789;")) {
        sgr.add(word);
      } else if (!word.equals("on") && !word.equals("none")) {
        sgr.add(colour(word, FOREGROUND));
      }
      background = word.equals("on");
    }
    if (background) {
      throw new IllegalArgumentException("a background colour must follow \"on\"");
    }
    return sgr.toString();
  }

  private static void sequences(String written, StringJoiner sgr) {
    String text = Notation.parse(written).replace("\001", "").replace("\002", "");
    for (int at = 0, end; at < text.length(); at = end) {
      end = Escapes.end(text, at);
      if (!Escapes.isSgr(text, at, end) || text.indexOf(':') >= 0) {
        throw new IllegalArgumentException(written + " is no colour sequence such as \\e[1;31m");
      }
      sgr.add(end - at == 3 ? "0" : text.substring(at + 2, end - 1));
    }
  }

  private static String colour(String word, int base) {
    boolean bright = word.startsWith("bright-");
    String name = bright ? word.substring("bright-".length()) : word;
    int index = name.isEmpty() ? -1 : COLOURS.indexOf(name);
    if (index >= 0) {
      return Integer.toString(base + index + (bright && index < 8 ? BRIGHTER : 0));
    } else if (word.equals("gray") || word.equals("grey")) {
      return Integer.toString(base + BRIGHTER);
    }
    String digits = word.substring(word.startsWith("color") ? "color".length() : 1);
    if (word.startsWith("#") && digits.length() == 6 && isMadeOf(digits, "0123456789abcdef")) {
      int rgb = HexFormat.fromHexDigits(digits);
      return (base + 8) + ";2;" + (rgb >> 16) + ";" + ((rgb >> 8) & 0xff) + ";" + (rgb & 0xff);
    }
    boolean numbered =
        word.startsWith("color") && digits.length() <= 3 && isMadeOf(digits, "0123456789");
    if (numbered && Integer.parseInt(digits) <= 255) {
      return (base + 8) + ";5;" + Integer.parseInt(digits);
    }
    throw new IllegalArgumentException(
        word + " is no colour; write a look such as bold red, color208 on blue, #ff8700 or none");
  }

  private static boolean isMadeOf(String word, String characters) {
    for (int i = 0; i < word.length(); i++) {
      if (characters.indexOf(word.charAt(i)) < 0) {
        return false;
      }
    }
    return !word.isEmpty();
  }
}
