package dev.caretline.history.file;

import dev.caretline.history.list.LineFormat;
import dev.caretline.text.TextEncoding;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The lines of libedit's history files, which spell bytes as BSD's vis(3) does: {@code \040} in
 * octal, {@code \^A} for a control, and {@code \M-C} or {@code \M^E} with the top bit set.
 */
final class Libedit {
  static final String HEADING = "_HiStOrY_V2_";

  private static final String LETTERS = "abtnvfrsE";
  private static final String LETTER_BYTES = "\007\b\t\n\013\f\r \033";
  private static final int TOP_BIT = 0x80;

  private Libedit() {}

  static String decode(String line, TextEncoding file) {
    TextEncoding narrow = file.unit() == 1 ? file : new TextEncoding(StandardCharsets.UTF_8, 0, 1);
    StringBuilder text = new StringBuilder(line.length());
    ByteArrayOutputStream run = new ByteArrayOutputStream();
    for (int at = 0; at < line.length(); ) {
      int next = line.charAt(at) == '\\' ? readEscape(line, at + 1, run) : -1;
      if (next < 0) {
        flush(run, narrow, text);
        text.append(line.charAt(at));
      }
      at = Math.max(next, at + 1);
    }
    flush(run, narrow, text);
    return text.toString();
  }

  /** An entry's line, or null if libedit has no way to spell it. */
  static @Nullable String encode(String text, Charset charset) {
    StringBuilder line = new StringBuilder();
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int c = text.codePointAt(at);
      if (c <= ' ' || c == '\\' || c == 0x7f || (c == '#' && at == 0)) {
        line.append('\\').append(c >> 6).append(c >> 3 & 7).append(c & 7);
      } else if (LineFormat.fits(c, charset)) {
        line.appendCodePoint(c);
      } else {
        return null;
      }
    }
    return text.isEmpty() ? null : line.toString();
  }

  /** Reads what follows a backslash, and gives its end; -1 if it is no escape. */
  private static int readEscape(String line, int start, ByteArrayOutputStream out) {
    int end = start;
    while (end < Math.min(line.length(), start + 3) && isOctal(line.charAt(end))) {
      end++;
    }
    if (end > start) {
      out.write(Integer.parseInt(line, start, end, 8));
      return end;
    }
    int top = line.startsWith("M-", start) || line.startsWith("M^", start) ? TOP_BIT : 0;
    int kind = top == 0 ? start : start + 1;
    if (kind + 1 < line.length() && (top != 0 || line.charAt(kind) == '^')) {
      char c = line.charAt(kind + 1);
      out.write(top | (line.charAt(kind) == '-' ? c : c == '?' ? 0x7f : c & 0x1f));
      return kind + 2;
    }
    char letter = start < line.length() ? line.charAt(start) : 0;
    if (letter != '\\' && LETTERS.indexOf(letter) < 0) {
      return -1;
    }
    out.write(letter == '\\' ? letter : LETTER_BYTES.charAt(LETTERS.indexOf(letter)));
    return start + 1;
  }

  private static boolean isOctal(char c) {
    return c >= '0' && c <= '7';
  }

  private static void flush(ByteArrayOutputStream run, TextEncoding narrow, StringBuilder text) {
    if (run.size() > 0) {
      text.append(narrow.decode(run.toByteArray(), 0, run.size()));
      run.reset();
    }
  }
}
