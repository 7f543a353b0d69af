package dev.caretline.completion.match;

import dev.caretline.completion.Candidate;
import dev.caretline.host.Host;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How matches are sorted. As in Readline, that depends on the locale. */
public enum MatchOrder implements Comparator<Candidate> {
  /** The order of the C locales. */
  CODE_POINTS,

  /** Signs, digits, then letters; accents count only in a tie, and then lower case is first. */
  DICTIONARY;

  public static MatchOrder of(@Nullable Host host) {
    for (String name : List.of("LC_ALL", "LC_COLLATE", "LANG")) {
      String locale = host == null ? null : host.environment(name);
      if (locale != null && !locale.isEmpty()) {
        return locale.indexOf('_') > 0 ? DICTIONARY : CODE_POINTS;
      }
    }
    return CODE_POINTS;
  }

  @Override
  public int compare(Candidate one, Candidate other) {
    String a = one.toString();
    String b = other.toString();
    int tie = 0;
    for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
      char x = a.charAt(i);
      char y = b.charAt(i);
      if (x != y) {
        int difference = weight(x) - weight(y);
        if (difference != 0) {
          return difference;
        }
        int accent = Character.toLowerCase(x) - Character.toLowerCase(y);
        tie = tie != 0 ? tie : accent != 0 ? accent : y - x;
      }
    }
    return a.length() != b.length() ? a.length() - b.length() : tie;
  }

  private int weight(char c) {
    if (Character.isSurrogate(c)) {
      return 0x20000 + c;
    }
    if (this == CODE_POINTS || !Character.isLetterOrDigit(c)) {
      return c;
    }
    boolean mayHaveAccent = c >= 0xc0 && c < 0x250;
    char base =
        mayHaveAccent ? Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD).charAt(0) : c;
    return 0x10000 + Character.toLowerCase(base);
  }
}
