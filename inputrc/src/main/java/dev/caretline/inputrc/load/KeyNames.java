package dev.caretline.inputrc.load;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Keys spelt out in English, such as {@code Meta-Control-h} and {@code Rubout}. */
final class KeyNames {
  private KeyNames() {}

  /** What the key sends, or null if there is no such key. */
  static @Nullable String find(String name) {
    // Readline takes \C-a and '\C-a' for C-a, so files have them.
    boolean quoted = name.length() > 4 && name.startsWith("'") && name.endsWith("'");
    String rest = quoted ? name.substring(1, name.length() - 1) : name;
    boolean control = false;
    boolean meta = false;
    int start = 0;
    for (int dash; (dash = rest.indexOf('-', start + 1)) >= 0; start = dash + 1) {
      switch (rest.substring(start, dash).toLowerCase(Locale.ROOT)) {
        case "control", "ctrl", "c", "\\c" -> control = true;
        case "meta", "m", "\\m" -> meta = true;
        default -> {
          return null;
        }
      }
    }
    int key = character(rest.substring(start));
    if (key < 0 || (control && (key > 0x7f || key == '-'))) {
      return null;
    }
    String sent = Character.toString(control ? key & 0x1f : key);
    return meta ? "\033" + sent : sent;
  }

  /** Whether the name of a key that {@link #find} knows has Meta among its modifiers. */
  static boolean hasMeta(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.contains("m-") || lower.contains("meta-");
  }

  private static int character(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "del", "rubout" -> 0x7f;
      case "esc", "escape" -> 0x1b;
      case "lfd", "newline" -> '\n';
      case "ret", "return" -> '\r';
      case "spc", "space" -> ' ';
      case "tab" -> '\t';
      case "\\\\" -> '\\';
      default -> name.codePointCount(0, name.length()) == 1 ? name.codePointAt(0) : -1;
    };
  }
}
