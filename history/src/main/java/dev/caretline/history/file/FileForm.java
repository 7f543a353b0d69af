package dev.caretline.history.file;

import dev.caretline.history.list.LineFormat;
import dev.caretline.text.Charsets;
import dev.caretline.text.TextEncoding;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;

/**
 * How a file was saved, which what is added to it must follow.
 *
 * @param start where its entries start, after any byte-order mark and libedit's heading
 * @param multiLine whether all the lines from one time to the next are one entry
 */
record FileForm(
    TextEncoding encoding, String lineEnd, int start, boolean libedit, boolean multiLine) {
  private static final int HEAD = 4096;

  static FileForm of(Path file, FileVersion version, boolean multiLine) throws IOException {
    byte[] head =
        version.exists()
            ? FileBytes.read(file, 0, (int) Math.min(HEAD, version.size()))
            : new byte[0];
    TextEncoding encoding = TextEncoding.of(head, head.length, Charsets.ofLocale());
    Charset charset = encoding.charset();
    int mark = encoding.markLength();
    Charset forAscii = encoding.unit() == 1 ? StandardCharsets.ISO_8859_1 : charset;
    String text = new String(head, mark, head.length - mark, forAscii);
    int newline = text.indexOf('\n');
    boolean returnsAlone =
        newline < 0
            && !version.endsWith("\n".getBytes(charset))
            && (text.indexOf('\r') >= 0 || version.endsWith("\r".getBytes(charset)));
    String lineEnd = returnsAlone ? "\r" : text.startsWith("\r", newline - 1) ? "\r\n" : "\n";
    boolean libedit = text.startsWith(Libedit.HEADING + lineEnd) || text.equals(Libedit.HEADING);
    int heading = libedit ? Math.min(text.length(), (Libedit.HEADING + lineEnd).length()) : 0;
    return new FileForm(
        encoding, lineEnd, mark + heading * encoding.unit(), libedit, multiLine && !libedit);
  }

  /** Whether memory can hold the file's bytes as they are. */
  boolean isPlain() {
    return encoding.unit() == 1 && !endsLinesWithReturns() && !libedit && !multiLine;
  }

  boolean endsLinesWithReturns() {
    return lineEnd.equals("\r");
  }

  byte[] lineEndBytes() {
    return lineEnd.getBytes(encoding.charset());
  }

  /** What must come before more lines: nothing, unless the last line has no end. */
  byte[] endOfLastLine(FileVersion version) {
    String end = endsLinesWithReturns() ? "\r" : "\n";
    byte[] bytes = end.getBytes(encoding.charset());
    int torn = Math.floorMod(-version.size(), encoding.unit());
    if (torn == 0 && (version.size() <= encoding.markLength() || version.endsWith(bytes))) {
      return new byte[0];
    }
    byte[] padded = new byte[torn + bytes.length];
    System.arraycopy(bytes, 0, padded, torn, bytes.length);
    return padded;
  }

  /** An entry's lines. One with no time gets the present, if it could not be read back without. */
  byte[] encode(String text, long seconds) throws IOException {
    Charset charset = encoding.charset();
    Charset narrow = encoding.unit() == 1 ? charset : StandardCharsets.UTF_8;
    String visible = libedit ? Libedit.encode(text, narrow) : null;
    if (visible != null && visible.length() <= LineFormat.LONGEST / 4) {
      return (visible + lineEnd).getBytes(charset);
    }
    boolean needsTime =
        libedit
            || (seconds == LineFormat.NO_TIME && (multiLine || !LineFormat.isPlain(text, narrow)));
    long written = needsTime ? Instant.now().getEpochSecond() : seconds;
    byte[] lines = LineFormat.encode(text, written, narrow, lineEnd);
    if (lines == null) {
      throw new EntryTooLong(charset);
    }
    return encoding.unit() == 1 ? lines : new String(lines, narrow).getBytes(charset);
  }

  /** An entry that memory could hold has too many escapes in the file's charset. */
  static final class EntryTooLong extends IOException {
    private static final long serialVersionUID = 1;

    EntryTooLong(Charset charset) {
      super("an entry takes more than 16 MiB in " + charset);
    }
  }
}
