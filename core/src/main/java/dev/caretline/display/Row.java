package dev.caretline.display;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The cells of one screen row. Plain text needs only {@link #chars}. */
final class Row {
  /** In {@link #chars}: the cell's text is in {@link #clusters}. */
  private static final char CLUSTER = 0xfffe;

  /** In {@link #chars}: the right half of a wide character. */
  private static final char TAIL = 0xffff;

  /** What a cell keeps of a character with endless combining marks. */
  private static final int LONGEST_CLUSTER = 64;

  private final char[] chars;
  private String @Nullable [] clusters;
  private long @Nullable [] styles;

  /** A prompt's escape sequences other than colours, by the column that they come before. */
  private @Nullable String @Nullable [] marks;

  /** Whether {@link #chars} has a {@link #CLUSTER} or a {@link #TAIL}. */
  private boolean mixed;

  int length;

  /** Whether the row is full and the terminal's own wrapping leads to the next. */
  boolean wrapped;

  Row(int columns) {
    chars = new char[columns];
  }

  void add(char c, long style) {
    if (style != 0 && styles == null) {
      styles = new long[chars.length];
    }
    if (styles != null) {
      styles[length] = style;
    }
    chars[length++] = c;
  }

  void add(char[] run, int count, long style) {
    if (style == 0) {
      System.arraycopy(run, 0, chars, length, count);
      length += count;
    } else {
      for (int i = 0; i < count; i++) {
        add(run[i], style);
      }
    }
  }

  void add(String cluster, int width, long style) {
    if (cluster.length() == 1 && cluster.charAt(0) < CLUSTER) {
      add(cluster.charAt(0), style);
    } else {
      setCluster(length, cluster);
      add(CLUSTER, style);
    }
    if (width == 2) {
      add(TAIL, style);
      mixed = true;
    }
  }

  /** Adds something of no width to the last cell. */
  void extendLast(String text) {
    int last = cellStart(length - 1);
    setCluster(last, text(last) + text);
    chars[last] = CLUSTER;
  }

  /** Appends all of another row's cells. */
  void addAll(Row other) {
    for (int column = 0; column < other.length; column = other.cellEnd(column)) {
      add(other.text(column), other.cellEnd(column) - column, other.style(column));
    }
  }

  void mark(String sequence) {
    if (marks == null) {
      marks = new String[chars.length + 1];
    }
    marks[length] = markAt(length) + sequence;
  }

  String markAt(int column) {
    String mark = marks == null ? null : marks[column];
    return mark == null ? "" : mark;
  }

  /** The last column with a mark before it, or -1. */
  int lastMark() {
    int column = marks == null ? -1 : length;
    while (column >= 0 && markAt(column).isEmpty()) {
      column--;
    }
    return column;
  }

  boolean hasSameMarks(Row other) {
    return Arrays.equals(marks, other.marks);
  }

  long style(int column) {
    return styles == null ? 0 : styles[column];
  }

  int cellStart(int column) {
    return chars[column] == TAIL ? column - 1 : column;
  }

  int cellEnd(int column) {
    return column + 1 < length && chars[column + 1] == TAIL ? column + 2 : column + 1;
  }

  boolean isSame(Row other, int column) {
    return chars[column] == other.chars[column]
        && style(column) == other.style(column)
        && (chars[column] != CLUSTER || text(column).equals(other.text(column)));
  }

  /** Whether every cell is one narrow character with no style. */
  boolean isPlain() {
    return styles == null && !mixed;
  }

  void writePlain(int from, int to, StringBuilder out) {
    out.append(new String(chars, from, to - from));
  }

  void write(int column, StringBuilder out) {
    char c = chars[column];
    if (c < CLUSTER) {
      out.append(c);
    } else if (c == CLUSTER) {
      out.append(text(column));
    }
  }

  private String text(int column) {
    char c = chars[column];
    return c == CLUSTER ? Objects.requireNonNull(clusters)[column] : String.valueOf(c);
  }

  private void setCluster(int column, String text) {
    mixed = true;
    if (clusters == null) {
      clusters = new String[chars.length];
    }
    int end = Math.min(text.length(), LONGEST_CLUSTER);
    clusters[column] =
        text.substring(0, end - (Character.isHighSurrogate(text.charAt(end - 1)) ? 1 : 0));
  }
}
