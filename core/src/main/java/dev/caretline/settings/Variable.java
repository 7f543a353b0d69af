package dev.caretline.settings;

import dev.caretline.text.Notation;

/** Something that {@code set} changes. Values are kept as text, in the form of their kind. */
public interface Variable extends Declaration {
  Kind kind();

  String byDefault();

  /**
   * Takes a value as an init file gives it, with any quotes already removed.
   *
   * @throws IllegalArgumentException with a message for the user, if the value cannot be used
   */
  default void assign(Settings settings, String value) {
    settings.put(this, kind().normalise(value));
  }

  /** The value as {@link #assign} would take it. */
  default String value(Settings settings) {
    String value = settings.text(this);
    return kind() == Kind.KEYS ? Notation.format(value) : value;
  }

  /** How a value is read. */
  enum Kind {
    /** On for "on", "1" or nothing; off for all else. */
    SWITCH,
    /** The whole number that the text starts with, or 0. */
    NUMBER,
    TEXT,
    /** Text with the escapes of a key sequence. */
    KEYS;

    public String normalise(String value) {
      if (this == SWITCH) {
        return value.isEmpty() || value.equalsIgnoreCase("on") || value.equals("1") ? "on" : "off";
      }
      if (this == NUMBER) {
        return Integer.toString(leadingNumber(value.strip()));
      }
      return this == KEYS ? Notation.parse(value) : value;
    }

    private static int leadingNumber(String text) {
      boolean negative = text.startsWith("-");
      long number = 0;
      int at = negative || text.startsWith("+") ? 1 : 0;
      while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
        number = Math.min(Integer.MAX_VALUE, number * 10 + text.charAt(at++) - '0');
      }
      return (int) (negative ? -number : number);
    }
  }
}
