package dev.caretline.history.list;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The file's format, which is bash's: an entry on each line, perhaps after a line {@code #SECONDS}.
 * An entry that a line cannot hold as it is comes after {@code #SECONDS escaped}, which bash takes
 * for a time too, and only there does a backslash mean anything.
 */
public final class LineFormat {
  /** The most bytes that an entry may take. */
  public static final int LONGEST = 16 << 20;

  /** The seconds of an entry whose time is not known. In memory, they can mark its escapes. */
  public static final long NO_TIME = 9_999_999_999_999_999L;

  private static final String ESCAPED = " escaped";

  /** Fewer digits than would overflow an {@code Instant}. */
  private static final int MOST_DIGITS = 16;

  private static final char BYTE_ORDER_MARK = 0xfeff;

  private LineFormat() {}

  /** A time as the format can hold it. */
  public static long seconds(@Nullable Instant time) {
    return time == null ? NO_TIME : Math.max(0, Math.min(NO_TIME - 1, time.getEpochSecond()));
  }

  public static @Nullable Instant time(long seconds) {
    return seconds == NO_TIME ? null : Instant.ofEpochSecond(seconds);
  }

  /** An entry's lines in a charset whose ASCII takes one byte, or null if it is too long. */
  public static byte @Nullable [] encode(
      String text, long seconds, Charset charset, String lineEnd) {
    if (utf8Length(text) > LONGEST) {
      return null;
    }
    boolean plain = isPlain(text, charset);
    String line = plain ? text : escape(text, charset);
    if (utf8Length(line) > LONGEST) {
      return null;
    }
    boolean stamped = !plain || seconds != NO_TIME;
    byte[] stamp =
        (stamped ? "#" + seconds + (plain ? "" : ESCAPED) + lineEnd : "").getBytes(charset);
    byte[] body = line.getBytes(charset);
    if (body.length > LONGEST) {
      return null;
    }
    return ByteBuffer.allocate(stamp.length + body.length + lineEnd.length())
        .put(stamp)
        .put(body)
        .put(lineEnd.getBytes(charset))
        .array();
  }

  /** Whether the line between two offsets gives the time of the next. */
  public static boolean isStamp(byte[] bytes, int start, int end) {
    if (start == end || bytes[start] != '#') {
      return false;
    }
    int at = start + 1;
    while (at < end && bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    int digits = at - start - 1;
    int last = end;
    while (last > at && (bytes[last - 1] == ' ' || bytes[last - 1] == '\t')) {
      last--;
    }
    boolean escaped =
        last - at == ESCAPED.length()
            && new String(bytes, at, last - at, StandardCharsets.ISO_8859_1).equals(ESCAPED);
    return digits > 0 && digits <= MOST_DIGITS && (at == last || escaped);
  }

  /** Undoes the escapes. A backslash at the end stands for nothing, as in an empty entry. */
  public static String unescape(String line) {
    StringBuilder text = new StringBuilder(line.length());
    for (int at = 0; at < line.length(); ) {
      char c = line.charAt(at++);
      if (c != '\\') {
        text.append(c);
      } else if (line.startsWith("u", at) && isHex(line, at + 1, at + 5)) {
        text.append((char) HexFormat.fromHexDigits(line, at + 1, at + 5));
        at += 5;
      } else if (at < line.length()) {
        char next = line.charAt(at++);
        text.append(next == 'n' ? '\n' : next == 'r' ? '\r' : next);
      }
    }
    return text.toString();
  }

  /** Whether a character can stand in a line of a UTF-8 file. */
  static boolean fitsInLine(int c) {
    boolean half = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    return c != '\n' && c != '\r' && c != 0 && c != BYTE_ORDER_MARK && !half;
  }

  public static boolean fits(int c, Charset charset) {
    if (c < 0x80 || charset.equals(StandardCharsets.UTF_8)) {
      return fitsInLine(c);
    }
    // Some legacy charsets give two characters one code, as Shift_JIS does the yen and backslash.
    String character = Character.toString(c);
    return fitsInLine(c) && new String(character.getBytes(charset), charset).equals(character);
  }

  /** Whether a line can hold a text as it is. */
  public static boolean isPlain(String text, Charset charset) {
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      if (!fits(text.codePointAt(at), charset)) {
        return false;
      }
    }
    return !text.isEmpty() && !startsLikeStamp(text);
  }

  /** Bash takes any line that starts so for a time, whatever follows. */
  private static boolean startsLikeStamp(String text) {
    return text.length() > 1
        && text.charAt(0) == '#'
        && text.charAt(1) >= '0'
        && text.charAt(1) <= '9';
  }

  private static String escape(String text, Charset charset) {
    StringBuilder line = new StringBuilder(text.isEmpty() || startsLikeStamp(text) ? "\\" : "");
    for (int at = 0; at < text.length() && line.length() <= LONGEST; ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (c == '\\' || c == '\n' || c == '\r') {
        line.append('\\').append(c == '\n' ? 'n' : c == '\r' ? 'r' : '\\');
      } else if (fits(c, charset)) {
        line.appendCodePoint(c);
      } else {
        for (char unit : Character.toChars(c)) {
          line.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      }
    }
    return line.toString();
  }

  private static boolean isHex(String line, int start, int end) {
    return end <= line.length()
        && line.substring(start, end).chars().allMatch(HexFormat::isHexDigit);
  }

  private static long utf8Length(String line) {
    long length = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      length += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
    }
    return length;
  }
}
