package dev.caretline.settings;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A command or a variable. Most are enum constants: {@code KILL_LINE} is {@code kill-line}. */
public interface Declaration {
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

  /** The one that answers to a name, or null. */
  static <T extends Declaration> @Nullable T find(List<? extends T> among, String name) {
    for (T candidate : among) {
      if (candidate.answersTo(name)) {
        return candidate;
      }
    }
    return null;
  }
}
