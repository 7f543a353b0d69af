package dev.caretline.history.store;

import dev.caretline.text.Charsets;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * How a file was saved, which what is added to it must follow.
 *
 * @param markLength the length of its byte-order mark, or 0
 */
record Encoding(Charset charset, int markLength, String lineEnd) {
  /** How much of a file's start {@link #of} wants. */
  static final int HEAD = 1024;

  static Encoding of(byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    String narrow = start.replace("\0", "");
    String lineEnd = narrow.startsWith("\r", narrow.indexOf('\n') - 1) ? "\r\n" : "\n";
    if (start.startsWith("\357\273\277")) {
      return new Encoding(StandardCharsets.UTF_8, 3, lineEnd);
    }
    if (start.startsWith("\377\376")) {
      return new Encoding(StandardCharsets.UTF_16LE, 2, lineEnd);
    }
    if (start.startsWith("\376\377")) {
      return new Encoding(StandardCharsets.UTF_16BE, 2, lineEnd);
    }
    return new Encoding(unmarked(head), 0, lineEnd);
  }

  boolean isWide() {
    return charset.equals(StandardCharsets.UTF_16LE) || charset.equals(StandardCharsets.UTF_16BE);
  }

  /** The charset of the file's blocks, in which a newline is one byte. */
  Charset narrow() {
    return isWide() ? StandardCharsets.UTF_8 : charset;
  }

  /** Writes some of a block's bytes, which must be whole characters, as the file has them. */
  void write(OutputStream out, byte[] bytes, int start, int end) throws IOException {
    if (isWide()) {
      out.write(new String(bytes, start, end - start, narrow()).getBytes(charset));
    } else {
      out.write(bytes, start, end - start);
    }
  }

  /** UTF-16 shows in its zero bytes, which are at every other offset and nowhere else. */
  private static Charset unmarked(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > 1 && most >= head.length / 16 && most > 4 * Math.min(zeros[0], zeros[1])) {
      return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    return Charsets.ofLocale();
  }
}
