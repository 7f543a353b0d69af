package dev.caretline.history.list;

import dev.caretline.text.TextEncoding;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Some whole entries as the file has them, never changed. An entry is known by the offset of its
 * line, and the last line has its newline.
 */
public final class Block {
  static final int NONE = -1;

  private static final int UNCOUNTED = -1;

  /** The id of offset 0 in a log. */
  final long base;

  final byte[] bytes;
  final TextEncoding encoding;

  /** What comes before this offset has been dropped. */
  final int start;

  private int count;

  /** Takes over some bytes, in an encoding whose ASCII takes one byte. */
  public Block(byte[] bytes, TextEncoding encoding) {
    this(0, bytes, encoding, 0, UNCOUNTED);
  }

  private Block(long base, byte[] bytes, TextEncoding encoding, int start, int count) {
    this.base = base;
    this.bytes = bytes;
    this.encoding = encoding;
    this.start = start;
    this.count = count;
  }

  /** Where the last entry ends that is whole within a length, which may be anywhere; or 0. */
  public int endOfLastEntry(int length) {
    int entry = lastBefore(lineStart(length));
    return entry == NONE ? 0 : newline(entry) + 1;
  }

  /**
   * For bytes that start anywhere in a file, the part that is sure to read as it would with all
   * before it. The first line may be torn, and the first entry after that may have lost its time.
   */
  public Block withoutTornStart() {
    int entry = firstFrom(1);
    return slice(entry == NONE ? bytes.length : newline(entry) + 1, bytes.length);
  }

  boolean isUtf8() {
    return encoding.charset().equals(StandardCharsets.UTF_8);
  }

  /** A copy of the lines between two offsets, whose entries keep their ids. */
  Block slice(int from, int to) {
    return new Block(base + from, Arrays.copyOfRange(bytes, from, to), encoding, 0, UNCOUNTED);
  }

  int count() {
    if (count == UNCOUNTED) {
      count = countBefore(bytes.length);
    }
    return count;
  }

  int countBefore(int offset) {
    int counted = 0;
    for (int line = start; line < offset; ) {
      int newline = newline(line);
      counted += isEntry(line, newline) ? 1 : 0;
      line = newline + 1;
    }
    return counted;
  }

  /** The first entry that starts at or after an offset. */
  int firstFrom(int offset) {
    int line = offset <= start ? start : newline(offset - 1) + 1;
    while (line < bytes.length) {
      int newline = newline(line);
      if (isEntry(line, newline)) {
        return line;
      }
      line = newline + 1;
    }
    return NONE;
  }

  /** The last entry that starts before an offset. */
  int lastBefore(int offset) {
    for (int line = offset; line > start; ) {
      line = lineStart(line - 1);
      if (isEntry(line)) {
        return line;
      }
    }
    return NONE;
  }

  int nth(int index) {
    int entry = firstFrom(start);
    for (int left = index; left > 0; left--) {
      entry = firstFrom(entry + 1);
    }
    return entry;
  }

  boolean isEntry(int line) {
    return isEntry(line, newline(line));
  }

  String text(int entry) {
    String line = encoding.decode(bytes, entry, textEnd(entry, newline(entry)));
    return isEscaped(entry) ? LineFormat.unescape(line) : line;
  }

  @Nullable Instant time(int entry) {
    int stamp = stamp(entry);
    long seconds = 0;
    for (int at = stamp + 1; stamp != entry && bytes[at] >= '0'; at++) {
      seconds = seconds * 10 + bytes[at] - '0';
    }
    return stamp == entry ? null : LineFormat.time(seconds);
  }

  /** Where an entry's lines start: at its time, if it has one. */
  int stamp(int entry) {
    int end = entry;
    while (end > start && (bytes[end - 1] == '\n' || bytes[end - 1] == '\r')) {
      end--;
    }
    int line = end == start ? entry : lineStart(end - 1);
    return line < entry && LineFormat.isStamp(bytes, line, end) ? line : entry;
  }

  /** The start of the line that an offset is in. */
  int lineStart(int offset) {
    int at = offset;
    while (at > start && bytes[at - 1] != '\n') {
      at--;
    }
    return at;
  }

  /** The end of the line that an offset is in. */
  int newline(int offset) {
    int at = offset;
    while (bytes[at] != '\n') {
      at++;
    }
    return at;
  }

  Block at(long newBase) {
    return new Block(newBase, bytes, encoding, start, count);
  }

  Block withoutFirst(int entries) {
    return new Block(base, bytes, encoding, stamp(nth(entries)), count() - entries);
  }

  Block with(byte[] entry) {
    byte[] longer = Arrays.copyOf(bytes, bytes.length + entry.length);
    System.arraycopy(entry, 0, longer, bytes.length, entry.length);
    return new Block(base, longer, encoding, start, count() + 1);
  }

  /** A copy with empty lines in place of some entries, so that the rest keep their offsets. */
  Block without(BitSet entries) {
    byte[] rest = bytes.clone();
    for (int entry = entries.nextSetBit(0); entry >= 0; entry = entries.nextSetBit(entry + 1)) {
      Arrays.fill(rest, stamp(entry), newline(entry), (byte) '\n');
    }
    return new Block(base, rest, encoding, start, UNCOUNTED);
  }

  private boolean isEscaped(int entry) {
    // In a line that gives a time, only the word that marks escapes has letters.
    for (int at = stamp(entry); at < entry; at++) {
      if (bytes[at] >= 'a') {
        return true;
      }
    }
    return false;
  }

  private boolean isEntry(int line, int newline) {
    int end = textEnd(line, newline);
    return line < end && !LineFormat.isStamp(bytes, line, end);
  }

  private int textEnd(int line, int newline) {
    return newline > line && bytes[newline - 1] == '\r' ? newline - 1 : newline;
  }
}
