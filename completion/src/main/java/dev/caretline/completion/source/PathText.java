package dev.caretline.completion.source;

import java.io.File;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Goes between paths and text in any locale. Under {@code LC_ALL=C} the JVM can spell no name
 * outside ASCII, but a path keeps its bytes and so does its URI, and we take those as UTF-8.
 */
final class PathText {
  private static final char UNREADABLE = 0xfffd;

  private PathText() {}

  /** The last name of a path. */
  static String of(Path path) {
    String name = String.valueOf(path.getFileName());
    if (name.indexOf(UNREADABLE) < 0) {
      return name;
    }
    String whole = path.toUri().getPath();
    if (whole == null) {
      return name;
    }
    int end = whole.endsWith("/") ? whole.length() - 1 : whole.length();
    return whole.substring(whole.lastIndexOf('/', end - 1) + 1, end);
  }

  /**
   * Follows a path from a folder.
   *
   * @throws IllegalArgumentException if nothing can have that name
   */
  static Path resolve(Path base, String path) {
    try {
      return base.resolve(path);
    } catch (InvalidPathException e) {
      if (File.separatorChar != '/') {
        throw e;
      }
      String from = path.startsWith("/") ? "file://" : base.toUri().toString();
      byte[] bytes = path.getBytes(StandardCharsets.UTF_8);
      String escaped = HexFormat.of().withPrefix("%").formatHex(bytes).replace("%2f", "/");
      return Path.of(URI.create(from + escaped));
    }
  }
}
