package dev.caretline.history.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file at one moment, as far as is needed to tell later whether and how it has changed. */
final class FileVersion {
  private static final int TAIL = 256;

  private final Path path;
  private final @Nullable BasicFileAttributes attributes;
  private final byte[] tail;

  /** Looks at a file, which need not exist. */
  FileVersion(Path path) throws IOException {
    this.path = path;
    attributes = attributes(path);
    tail = tailAt(size());
  }

  boolean exists() {
    return attributes != null;
  }

  long size() {
    return attributes == null ? 0 : attributes.size();
  }

  boolean endsWith(byte[] bytes) {
    int start = tail.length - bytes.length;
    return start >= 0 && Arrays.equals(tail, start, tail.length, bytes, 0, bytes.length);
  }

  /** Whether the name still leads to the file that it did, whatever is in it. */
  boolean isSameFileAs(FileVersion earlier) {
    return attributes != null
        && earlier.attributes != null
        && Objects.equals(attributes.fileKey(), earlier.attributes.fileKey());
  }

  boolean isSameAs(FileVersion earlier) throws IOException {
    return size() == earlier.size() && continues(earlier);
  }

  /** Whether at most something has been appended since an earlier version. */
  boolean continues(FileVersion earlier) throws IOException {
    if (attributes == null || earlier.attributes == null || earlier.size() == 0) {
      return earlier.size() == 0;
    } else if (!isSameFileAs(earlier)) {
      return false;
    }
    return size() == earlier.size()
        ? attributes.lastModifiedTime().equals(earlier.attributes.lastModifiedTime())
            && Arrays.equals(tail, earlier.tail)
        : size() > earlier.size() && Arrays.equals(tailAt(earlier.size()), earlier.tail);
  }

  private byte[] tailAt(long end) throws IOException {
    int length = (int) Math.min(TAIL, end);
    return length == 0 ? new byte[0] : FileBytes.read(path, end - length, length);
  }

  /** Reading a pipe could block, and a device must not be replaced. */
  private static @Nullable BasicFileAttributes attributes(Path file) throws IOException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        throw new IOException(
            attributes.isDirectory() ? "it is a folder" : "it is not a regular file");
      }
      return attributes;
    } catch (NoSuchFileException e) {
      return null;
    }
  }
}
