package dev.caretline.history.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads parts of a file through a stream which, unlike a channel, an interrupt does not close. */
final class FileBytes {
  private FileBytes() {}

  /** Up to so many bytes from an offset. */
  static byte[] read(Path file, long from, int length) throws IOException {
    try (InputStream in = open(file, from)) {
      byte[] bytes = new byte[length];
      int got = in.readNBytes(bytes, 0, length);
      return got == length ? bytes : Arrays.copyOf(bytes, got);
    }
  }

  static InputStream open(Path file, long from) throws IOException {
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
}
