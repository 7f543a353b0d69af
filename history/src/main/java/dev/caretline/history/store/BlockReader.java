package dev.caretline.history.store;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a part of a file as blocks, each of which ends with an entry. */
final class BlockReader implements Closeable {
  private static final int BLOCK = 1 << 16;

  /** The longest entry with its time. */
  private static final int LARGEST_BLOCK = Format.LONGEST + BLOCK;

  private final InputStream in;
  private final Charset charset;
  private long remaining;
  private byte[] buffer;
  private int filled;
  private boolean skipped;

  BlockReader(Path file, Encoding encoding, long from, long to) throws IOException {
    long start = Math.max(from, encoding.markLength());
    remaining = Math.max(0, to - start);
    charset = encoding.narrow();
    if (encoding.isWide()) {
      if (remaining > Runtime.getRuntime().maxMemory() / 16 || remaining > Integer.MAX_VALUE / 2) {
        throw new IOException("it is too large to be read as UTF-16; save it as UTF-8");
      }
      byte[] narrow =
          new String(read(file, start, (int) remaining), encoding.charset()).getBytes(charset);
      in = new ByteArrayInputStream(narrow);
      remaining = narrow.length;
    } else {
      in = open(file, start);
    }
    buffer = new byte[(int) Math.min(BLOCK, remaining + 1)];
  }

  /** Up to so many bytes from an offset. */
  static byte[] read(Path file, long from, int length) throws IOException {
    try (InputStream in = open(file, from)) {
      return in.readNBytes(length);
    }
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
      int end = endOfLastEntry();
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

  /** Unlike a channel, this stream is not closed by an interrupt. */
  private static InputStream open(Path file, long from) throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      in.skipNBytes(from);
    } catch (EOFException e) {
      // Another process has just cut the file short, so there is nothing more to read.
    } catch (IOException e) {
      in.close();
      throw e;
    }
    return in;
  }

  private void fill() throws IOException {
    while (filled < buffer.length && remaining > 0) {
      int wanted = (int) Math.min(Math.min(BLOCK, buffer.length - filled), remaining);
      int got = in.read(buffer, filled, wanted);
      remaining = got < 0 ? 0 : remaining - got;
      filled += Math.max(0, got);
    }
  }

  private int endOfLastEntry() {
    Block all = new Block(0, buffer, charset);
    int entry = all.lastBefore(all.lineStart(filled));
    return entry == Block.NONE ? 0 : all.newline(entry) + 1;
  }

  private Block take(int length) {
    Block block = new Block(0, Arrays.copyOf(buffer, length), charset);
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
