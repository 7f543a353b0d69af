package dev.caretline.engine;

import java.util.Locale;

/** A command or a variable. Most are enum constants: {@code KILL_LINE} is {@code kill-line}. */
public interface Named {
  /** The constant's name. */
  String name();

  /** One line for the reference pages. */
  String description();

  /** The name in an init file. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether an init file means this by a name, in which case does not matter. */
  default boolean answersTo(String wanted) {
    return wanted.length() == name().length() && wanted.equalsIgnoreCase(id());
  }
}
