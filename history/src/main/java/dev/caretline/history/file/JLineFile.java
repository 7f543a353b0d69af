package dev.caretline.history.file;

import dev.caretline.history.History;
import dev.caretline.history.list.LineFormat;
import java.io.IOException;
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
    List<History.Entry> entries = new ArrayList<>();
    for (History.Entry line : HistoryFile.readAll(file, false)) {
      entries.add(parse(line.text(), line.number()));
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
            LineFormat.unescape(line.substring(colon + 1)),
            Instant.ofEpochMilli(Long.parseLong(line, 0, colon, 10)))
        : new History.Entry(number, LineFormat.unescape(line), null);
  }
}
