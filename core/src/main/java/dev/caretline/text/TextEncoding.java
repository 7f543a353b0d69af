package dev.caretline.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * How some text was saved, as its first bytes show. This is the one place that knows byte-order
 * marks, UTF-16 without one, and legacy code pages; {@link TextDecoder} applies it to a stream.
 *
 * @param markLength the length of the byte-order mark, or 0
 * @param unit the length of an ASCII character: 1, 2 or 4
 */
public record TextEncoding(Charset charset, int markLength, int unit) {
  /** How many of the first bytes {@link #of} looks at. */
  public static final int SAMPLE = 1024;

  private static final char REPLACEMENT = 0xfffd;

  /** The marks, each byte as a character. One that starts with another comes before it. */
  private static final String[] MARKS = {
    "\357\273\277", "\377\376\0\0", "\0\0\376\377", "\377\376", "\376\377"
  };

  private static final String[] CHARSETS = {
    "UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE"
  };

  /** Goes by a byte-order mark, or else by the zeros of UTF-16, or else takes the usual charset. */
  public static TextEncoding of(byte[] head, int length, Charset usual) {
    for (int i = 0; i < MARKS.length; i++) {
      int mark = MARKS[i].length();
      if (length >= mark && agree(head, mark, MARKS[i])) {
        return new TextEncoding(Charset.forName(CHARSETS[i]), mark, i == 0 ? 1 : mark);
      }
    }
    Charset wide = unmarkedUtf16(head, Math.min(length, SAMPLE));
    return wide == null ? new TextEncoding(usual, 0, 1) : new TextEncoding(wide, 0, 2);
  }

  /** A whole file's text, without its byte-order mark. Its line ends stay as they are. */
  public static String decodeAll(byte[] bytes, Charset usual) {
    TextEncoding encoding = of(bytes, bytes.length, usual);
    return encoding.decode(bytes, encoding.markLength, bytes.length);
  }

  /** The text between two offsets. A byte that a narrow charset has no use for is Windows-1252. */
  public String decode(byte[] bytes, int start, int end) {
    String text = new String(bytes, start, end - start, charset);
    if (unit > 1 || text.indexOf(REPLACEMENT) < 0) {
      return text;
    }
    StringBuilder mended = new StringBuilder(text.length());
    TextDecoder decoder = new TextDecoder(this);
    decoder.decode(bytes, start, end, mended);
    decoder.finish(mended);
    return mended.toString();
  }

  /** Whether more bytes could make these a byte-order mark, or a longer one. */
  static boolean startsMark(byte[] head, int length) {
    for (String mark : MARKS) {
      if (length < mark.length() && agree(head, length, mark)) {
        return true;
      }
    }
    return false;
  }

  private static boolean agree(byte[] head, int length, String mark) {
    for (int i = 0; i < length; i++) {
      if ((head[i] & 0xff) != mark.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** UTF-16 shows in its zero bytes, which are at every other offset and hardly anywhere else. */
  private static @Nullable Charset unmarkedUtf16(byte[] head, int length) {
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > 1 && most >= length / 16 && most > 4 * Math.min(zeros[0], zeros[1])) {
      return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    return null;
  }
}
