package dev.caretline.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The encoding of the process's terminal and of its user's files. */
public final class Charsets {
  private Charsets() {}

  /** The charset that the locale names; UTF-8 if it is C, POSIX, unset or unknown. */
  public static Charset ofLocale() {
    for (String variable : new String[] {"LC_ALL", "LC_CTYPE", "LANG"}) {
      String locale = System.getenv(variable);
      if (locale != null && !locale.isEmpty()) {
        return of(locale);
      }
    }
    return StandardCharsets.UTF_8;
  }

  private static Charset of(String locale) {
    int dot = locale.indexOf('.');
    int modifier = locale.indexOf('@');
    // A locale such as de_DE names its charset only through the C library, which Java has asked.
    String name =
        dot < 0
            ? System.getProperty("native.encoding", "")
            : locale.substring(dot + 1, modifier > dot ? modifier : locale.length());
    try {
      Charset charset =
          Charset.forName(name.regionMatches(true, 0, "iso8859", 0, 7) ? iso(name) : name);
      return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    } catch (IllegalArgumentException e) {
      return StandardCharsets.UTF_8;
    }
  }

  /** Locales spell ISO-8859-15 as iso885915, too. */
  private static String iso(String name) {
    return "ISO-8859-" + name.substring(name.startsWith("-", 7) ? 8 : 7);
  }
}
