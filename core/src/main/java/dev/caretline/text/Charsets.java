package dev.caretline.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The encoding of the process's terminal and of its user's files. */
public final class Charsets {
  private Charsets() {}

  /** The charset that the locale names; UTF-8 if it is C, POSIX, unset or unknown. */
  public static Charset ofLocale() {
    for (String variable : new String[] {"LC_ALL", "LC_CTYPE", "LANG"}) {
      String locale = System.getenv(variable);
      if (locale != null && !locale.isEmpty()) {
        return of(locale, System.getProperty("native.encoding", ""));
      }
    }
    return StandardCharsets.UTF_8;
  }

  /**
   * Prefers the charset in the locale's name, which holds even if the locale is not installed, to
   * the one that the C library reported to the JVM.
   */
  static Charset of(String locale, String reported) {
    int dot = locale.indexOf('.');
    int modifier = locale.indexOf('@', dot);
    Charset charset =
        dot < 0
            ? null
            : named(locale.substring(dot + 1, modifier < 0 ? locale.length() : modifier));
    if (charset == null) {
      charset = named(reported);
    }
    return charset == null || charset.equals(StandardCharsets.US_ASCII)
        ? StandardCharsets.UTF_8
        : charset;
  }

  private static @Nullable Charset named(String name) {
    // glibc drops the punctuation, and Java does not know every name without it.
    if (name.regionMatches(true, 0, "iso8859", 0, 7) && name.indexOf('-') < 0) {
      return named("ISO-8859-" + name.substring(7));
    } else if (name.regionMatches(true, 0, "koi8", 0, 4) && name.indexOf('-') < 0) {
      return named("KOI8-" + name.substring(4));
    }
    try {
      Charset charset = Charset.forName(name);
      return charset.canEncode() ? charset : null;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
