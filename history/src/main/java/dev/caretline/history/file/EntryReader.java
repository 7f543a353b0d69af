package dev.caretline.history.file;

import dev.caretline.history.list.LineFormat;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Decodes the entries of a part of a file in any form, and tells which bytes each one takes. */
final class EntryReader implements Closeable {
  /** In libedit's files, a shorter number behind {@code #} is an entry like any other. */
  private static final int LEAST_DIGITS_IN_LIBEDIT = 10;

  private final FileLines lines;
  private final FileForm form;

  /** Whether the current line has been looked at, and is still to be taken. */
  private boolean lookedAhead;

  private long start;
  private long end;
  private @Nullable String text;
  private long seconds;

  EntryReader(Path file, FileForm form, long from, long to) throws IOException {
    this.form = form;
    lines = new FileLines(file, form, from, to);
    end = lines.end();
  }

  /** Goes to the next entry; false after the last. */
  boolean next() throws IOException {
    start = end;
    String stamp = null;
    while (lookedAhead || lines.next()) {
      lookedAhead = false;
      String line = lines.line();
      if (line != null && isStamp(line)) {
        stamp = line;
      } else if (line == null || !line.isEmpty()) {
        take(stamp, line);
        return true;
      }
    }
    return false;
  }

  /** Null if the entry is too long to read. */
  @Nullable String text() {
    return text;
  }

  long seconds() {
    return seconds;
  }

  /** Where the entry before ended: an entry's bytes include its time, and empty lines before it. */
  long start() {
    return start;
  }

  long end() {
    return end;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private void take(@Nullable String stamp, @Nullable String line) throws IOException {
    end = lines.end();
    seconds = stamp == null ? LineFormat.NO_TIME : Long.parseLong(stamp, 1, digitsEnd(stamp), 10);
    if (stamp == null) {
      text = line != null && form.libedit() ? Libedit.decode(line, form.encoding()) : line;
    } else if (!stamp.substring(digitsEnd(stamp)).isBlank()) {
      text = line == null ? null : LineFormat.unescape(line);
    } else {
      text = form.multiLine() ? joinUpToStamp(line) : line;
    }
  }

  /** Empty lines belong to the entry only if more of it follows. */
  private @Nullable String joinUpToStamp(@Nullable String first) throws IOException {
    StringBuilder joined = first == null ? null : new StringBuilder(first);
    for (long breaks = 1; lines.next(); breaks++) {
      String line = lines.line();
      if (line != null && isStamp(line)) {
        lookedAhead = true;
        break;
      } else if (line == null || !line.isEmpty()) {
        end = lines.end();
        joined =
            joined == null
                    || line == null
                    || joined.length() + breaks + line.length() > LineFormat.LONGEST
                ? null
                : joined.append("\n".repeat((int) breaks)).append(line);
        breaks = 0;
      }
    }
    return joined == null ? null : joined.toString();
  }

  private boolean isStamp(String line) {
    return line.startsWith("#")
        && (!form.libedit() || digitsEnd(line) > LEAST_DIGITS_IN_LIBEDIT)
        && LineFormat.isStamp(line.getBytes(StandardCharsets.UTF_8), 0, line.length());
  }

  private static int digitsEnd(String line) {
    int at = 1;
    while (at < line.length() && line.charAt(at) >= '0' && line.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
