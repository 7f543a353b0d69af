package dev.caretline.history.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lines of a part of a file in any form, with where each one ends. */
final class FileLines implements Closeable {
  private final InputStream in;
  private final FileForm form;
  private final byte[] newline;
  private final byte[] lineEnd;
  private final int unit;
  private final long limit;
  private byte[] buffer = new byte[1 << 16];

  /** The offset in the file of the buffer's start. */
  private long base;

  private int at;
  private int filled;
  private @Nullable String line;

  FileLines(Path file, FileForm form, long from, long to) throws IOException {
    this.form = form;
    unit = form.encoding().unit();
    newline = "\n".getBytes(form.encoding().charset());
    lineEnd = form.endsLinesWithReturns() ? form.lineEndBytes() : newline;
    base = Math.max(from, form.start());
    limit = to;
    in = FileBytes.open(file, base);
  }

  /** Goes to the next line; false after the last. */
  boolean next() throws IOException {
    boolean tooLong = false;
    int length = 0;
    while (true) {
      while (at + length + unit <= filled && !endsLine(at + length)) {
        length += unit;
      }
      if (at + length + unit <= filled) {
        return take(length, unit, tooLong);
      } else if (length / unit > BlockReader.LARGEST_BLOCK) {
        tooLong = true;
        at += length;
        length = 0;
      }
      if (!fill()) {
        return (tooLong || at < filled) && take(filled - at, 0, tooLong);
      }
    }
  }

  /** The line without its end; null if it is too long to read. */
  @Nullable String line() {
    return line;
  }

  /** The offset in the file of what follows the line. */
  long end() {
    return base + at;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean endsLine(int offset) {
    return unit == 1
        ? buffer[offset] == '\n' || buffer[offset] == lineEnd[0]
        : Arrays.equals(buffer, offset, offset + unit, newline, 0, unit)
            || Arrays.equals(buffer, offset, offset + unit, lineEnd, 0, unit);
  }

  private boolean take(int length, int endLength, boolean tooLong) {
    String text = tooLong ? null : form.encoding().decode(buffer, at, at + length);
    line = text != null && text.endsWith("\r") ? text.substring(0, text.length() - 1) : text;
    at += length + endLength;
    return true;
  }

  private boolean fill() throws IOException {
    if (at > 0) {
      System.arraycopy(buffer, at, buffer, 0, filled - at);
      base += at;
      filled -= at;
      at = 0;
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * filled, (BlockReader.LARGEST_BLOCK + 2) * unit));
    }
    int wanted = (int) Math.min(Math.min(1 << 16, buffer.length - filled), limit - base - filled);
    int got = wanted <= 0 ? -1 : in.read(buffer, filled, wanted);
    filled += Math.max(0, got);
    return got >= 0;
  }
}
