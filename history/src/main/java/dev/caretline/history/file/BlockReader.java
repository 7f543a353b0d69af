package dev.caretline.history.file;

import dev.caretline.history.list.Block;
import dev.caretline.history.list.LineFormat;
import dev.caretline.text.TextEncoding;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a part of a plain file as blocks that end with an entry, and decodes nothing. */
final class BlockReader implements Closeable {
  private static final int BLOCK = 1 << 16;

  /** The longest entry with its time. */
  static final int LARGEST_BLOCK = LineFormat.LONGEST + BLOCK;

  private final InputStream in;
  private final TextEncoding encoding;
  private long remaining;
  private byte[] buffer;
  private int filled;
  private boolean skipped;

  BlockReader(Path file, TextEncoding encoding, long from, long to) throws IOException {
    this.encoding = encoding;
    remaining = Math.max(0, to - from);
    buffer = new byte[(int) Math.min(BLOCK, remaining + 1)];
    in = FileBytes.open(file, from);
  }

  /** The next block, or null after the last. */
  @Nullable Block next() throws IOException {
    while (true) {
      fill();
      if (filled < buffer.length) {
        if (filled > 0 && buffer[filled - 1] != '\n') {
          buffer[filled++] = '\n';
        }
        return filled == 0 ? null : take(filled);
      }
      int end = new Block(buffer, encoding).endOfLastEntry(filled);
      if (end > 0) {
        return take(end);
      } else if (buffer.length < LARGEST_BLOCK) {
        buffer = Arrays.copyOf(buffer, (int) Math.min(LARGEST_BLOCK, 4L * buffer.length));
      } else {
        skipLine();
      }
    }
  }

  /** Whether a line was left out for its length. */
  boolean hasSkipped() {
    return skipped;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void fill() throws IOException {
    while (filled < buffer.length && remaining > 0) {
      int wanted = (int) Math.min(Math.min(BLOCK, buffer.length - filled), remaining);
      int got = in.read(buffer, filled, wanted);
      remaining = got < 0 ? 0 : remaining - got;
      filled += Math.max(0, got);
    }
  }

  private Block take(int length) {
    Block block = new Block(Arrays.copyOf(buffer, length), encoding);
    discard(length);
    return block;
  }

  private void discard(int length) {
    filled -= length;
    System.arraycopy(buffer, length, buffer, 0, filled);
  }

  private void skipLine() throws IOException {
    skipped = true;
    do {
      filled = 0;
      fill();
      for (int at = 0; at < filled; at++) {
        if (buffer[at] == '\n') {
          discard(at + 1);
          return;
        }
      }
    } while (filled > 0);
  }
}
