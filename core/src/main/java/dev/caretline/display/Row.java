package dev.caretline.display;

import dev.caretline.text.Widths;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The cells of one screen row. Plain text needs only {@link #chars}. */
final class Row {
  /** In {@link #chars}: the cell's text is in {@link #clusters}. */
  private static final char CLUSTER = 0xfffe;

  /** In {@link #chars}: a further column of a wide character. */
  private static final char TAIL = 0xffff;

  /** What a cell keeps of a character with endless combining marks. */
  private static final int LONGEST_CLUSTER = 64;

  private final char[] chars;
  private String @Nullable [] clusters;
  private long @Nullable [] styles;

  /** A prompt's escape sequences other than colours, by the column that they come before. */
  private @Nullable String @Nullable [] marks;

  /** Whether {@link #chars} has a {@link #CLUSTER}, a {@link #TAIL} or a disputed character. */
  private boolean mixed;

  int length;

  /** Whether the row is full and the terminal's own wrapping leads to the next. */
  boolean wrapped;

  /** Whether the row must not wrap even if the terminal finds it too wide. */
  boolean clipped;

  /** For each cell whose width terminals dispute, the most columns that it can take; else 0. */
  private int @Nullable [] widest;

  /** Where blanks begin that only stand for the room left over, or -1. */
  private int filler = -1;

  /** Where cells begin that keep their column whatever comes before them, or -1. */
  private int pinned = -1;

  /** The column from which this row, and all after it, only decorate the line; or -1. */
  int extrasFrom = -1;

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
    noteDispute(length, cluster);
    if (cluster.length() == 1 && cluster.charAt(0) < CLUSTER) {
      add(cluster.charAt(0), style);
    } else {
      setCluster(length, cluster);
      add(CLUSTER, style);
    }
    for (int more = width - 1; more > 0; more--) {
      add(TAIL, style);
      mixed = true;
    }
  }

  /** Adds something of no width to the last cell. */
  void extendLast(String text) {
    int last = cellStart(length - 1);
    setCluster(last, text(last) + text);
    chars[last] = CLUSTER;
    noteDispute(last, text(last));
  }

  /** Ends the text, and adds blanks up to a column. */
  void fillTo(int column) {
    filler = length;
    while (length < column) {
      add(' ', 0);
    }
  }

  /** Ends the text, and adds another row's cells from a column on. */
  void pin(int start, Row other) {
    fillTo(start);
    pinned = start;
    copy(other, other.length);
  }

  int filler() {
    return filler;
  }

  int pinned() {
    return pinned;
  }

  /** A row of the cells before a column, with the marks up to it. */
  Row before(int end) {
    Row head = new Row(chars.length);
    head.copy(this, end);
    for (int column = 0; marks != null && column <= end; column++) {
      if (marks[column] != null) {
        head.marks()[column] = marks[column];
      }
    }
    head.clipped = clipped;
    return head;
  }

  /** The first column of the first cell whose width terminals dispute, or -1. */
  int firstDisputed() {
    for (int column = 0; widest != null && column < length; column++) {
      if (widest[column] > 0) {
        return column;
      }
    }
    return -1;
  }

  boolean isDisputed(int column) {
    return widest != null && widest[column] > 0;
  }

  /** The most columns that a terminal can give the cell that starts at a column. */
  int mostColumns(int column) {
    return Math.max(widest == null ? 0 : widest[column], cellEnd(column) - column);
  }

  /** The most columns that a terminal can give the whole row. */
  int mostColumns() {
    if (widest == null) {
      return length;
    }
    int columns = 0;
    for (int column = 0; column < length; column = cellEnd(column)) {
      columns = (column == pinned ? pinned : columns) + mostColumns(column);
    }
    return columns;
  }

  void mark(String sequence) {
    marks()[length] = markAt(length) + sequence;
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
    int start = column;
    while (chars[start] == TAIL) {
      start--;
    }
    return start;
  }

  int cellEnd(int column) {
    int end = column + 1;
    while (end < length && chars[end] == TAIL) {
      end++;
    }
    return end;
  }

  boolean isSame(Row other) {
    boolean same = length == other.length && wrapped == other.wrapped && hasSameMarks(other);
    for (int column = 0; same && column < length; column++) {
      same = isSame(other, column);
    }
    return same;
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

  String text(int column) {
    char c = chars[column];
    return c == CLUSTER ? Objects.requireNonNull(clusters)[column] : String.valueOf(c);
  }

  private @Nullable String[] marks() {
    if (marks == null) {
      marks = new String[chars.length + 1];
    }
    return marks;
  }

  private void copy(Row other, int end) {
    for (int column = 0; column < end; column = other.cellEnd(column)) {
      if (other.mixed) {
        add(other.text(column), other.cellEnd(column) - column, other.style(column));
      } else {
        add(other.chars[column], other.style(column));
      }
    }
  }

  private void noteDispute(int column, String cluster) {
    if (Widths.isDisputed(cluster)) {
      if (widest == null) {
        widest = new int[chars.length];
      }
      widest[column] = Widths.most(cut(cluster));
      mixed = true;
    }
  }

  private static String cut(String cluster) {
    int end = Math.min(cluster.length(), LONGEST_CLUSTER);
    return cluster.substring(0, end - (Character.isHighSurrogate(cluster.charAt(end - 1)) ? 1 : 0));
  }

  private void setCluster(int column, String text) {
    mixed = true;
    if (clusters == null) {
      clusters = new String[chars.length];
    }
    clusters[column] = cut(text);
  }
}
