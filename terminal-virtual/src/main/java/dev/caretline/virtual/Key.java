package dev.caretline.virtual;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What xterm sends for a key.
 *
 * @param normal the sequence as a rule
 * @param application the sequence under {@link Mode#APPLICATION_CURSOR_KEYS}
 */
record Key(String normal, String application) {
  private static final int SHIFT = 1;
  private static final int META = 2;
  private static final int CONTROL = 4;

  private static final Map<String, String> NAMED =
      Map.ofEntries(
          entry("RET", "\r"),
          entry("Enter", "\r"),
          entry("LFD", "\n"),
          entry("TAB", "\t"),
          entry("Tab", "\t"),
          entry("SPC", " "),
          entry("Space", " "),
          entry("ESC", "\033"),
          entry("Escape", "\033"),
          entry("DEL", "\177"),
          entry("Backspace", "\177"),
          entry("Up", "\033[A"),
          entry("Down", "\033[B"),
          entry("Right", "\033[C"),
          entry("Left", "\033[D"),
          entry("Home", "\033[H"),
          entry("End", "\033[F"),
          entry("Insert", "\033[2~"),
          entry("Delete", "\033[3~"),
          entry("PageUp", "\033[5~"),
          entry("PageDown", "\033[6~"),
          entry("F1", "\033OP"),
          entry("F2", "\033OQ"),
          entry("F3", "\033OR"),
          entry("F4", "\033OS"),
          entry("F5", "\033[15~"),
          entry("F6", "\033[17~"),
          entry("F7", "\033[18~"),
          entry("F8", "\033[19~"),
          entry("F9", "\033[20~"),
          entry("F10", "\033[21~"),
          entry("F11", "\033[23~"),
          entry("F12", "\033[24~"));

  private Key(String always) {
    this(always, always);
  }

  static List<Key> allOf(String words) {
    return Arrays.stream(words.split(" +")).map(Key::of).toList();
  }

  static String pasted(String text, Set<Mode> modes) {
    String sent = text.replace('\n', '\r');
    return modes.contains(Mode.BRACKETED_PASTE) ? "\033[200~" + sent + "\033[201~" : sent;
  }

  String sentIn(Set<Mode> modes) {
    return modes.contains(Mode.APPLICATION_CURSOR_KEYS) ? application : normal;
  }

  /** The key that a word names; any other word stands for its own text. */
  private static Key of(String word) {
    int modifiers = 0;
    String name = word;
    while (name.length() > 2 && name.charAt(1) == '-' && "SMC".indexOf(name.charAt(0)) >= 0) {
      modifiers |= 1 << "SMC".indexOf(name.charAt(0));
      name = name.substring(2);
    }
    String sent = NAMED.getOrDefault(name, name);
    boolean function = NAMED.containsKey(name) && sent.length() > 1;
    if (modifiers == 0) {
      return new Key(sent, function && sent.length() == 3 ? sent.replace('[', 'O') : sent);
    }
    if (function) {
      int last = sent.length() - 1;
      String number = last == 2 ? "1" : sent.substring(2, last);
      return new Key("\033[" + number + ";" + (modifiers + 1) + sent.charAt(last));
    }
    if (sent.codePointCount(0, sent.length()) != 1) {
      throw new IllegalArgumentException("no key is named " + name + ", in " + word);
    }
    if ((modifiers & CONTROL) != 0) {
      sent = String.valueOf(control(sent.charAt(0), word));
    } else if ((modifiers & SHIFT) != 0) {
      sent = sent.equals("\t") ? "\033[Z" : sent.toUpperCase(Locale.ROOT);
    }
    return new Key((modifiers & META) != 0 ? "\033" + sent : sent);
  }

  private static char control(char key, String word) {
    return switch (key) {
      case '?' -> '\177';
      case '/' -> '\037';
      case '\177' -> '\b';
      default -> {
        if (key > '~' || (key > ' ' && key < '@')) {
          throw new IllegalArgumentException("a terminal has no character for " + word);
        }
        yield (char) (key & 0x1f);
      }
    };
  }
}
