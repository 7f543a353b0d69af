package dev.caretline.history.store;

import dev.caretline.history.History;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads JLine's history format: on each line, milliseconds and a colon unless times were turned
 * off, and then the entry, with backslash escapes for newlines, returns and backslashes.
 */
public final class JLineFile {
  private static final int MOST_DIGITS = 18;

  private JLineFile() {}

  public static List<History.Entry> read(Path file) throws IOException {
    Encoding encoding = Encoding.of(BlockReader.read(file, 0, Encoding.HEAD));
    List<History.Entry> entries = new ArrayList<>();
    try (BlockReader reader = new BlockReader(file, encoding, 0, Files.size(file))) {
      for (Block block = reader.next(); block != null; block = reader.next()) {
        for (int at = block.firstFrom(0); at != Block.NONE; at = block.firstFrom(at + 1)) {
          entries.add(parse(block.text(at), entries.size() + 1));
        }
      }
    }
    return entries;
  }

  private static History.Entry parse(String line, int number) {
    int colon = line.indexOf(':');
    boolean timed =
        colon > 0
            && colon <= MOST_DIGITS
            && line.substring(0, colon).chars().allMatch(c -> c >= '0' && c <= '9');
    return timed
        ? new History.Entry(
            number,
            Format.unescape(line.substring(colon + 1)),
            Instant.ofEpochMilli(Long.parseLong(line, 0, colon, 10)))
        : new History.Entry(number, Format.unescape(line), null);
  }
}
