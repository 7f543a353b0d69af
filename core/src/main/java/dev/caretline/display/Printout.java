package dev.caretline.display;

import dev.caretline.text.Escapes;
import dev.caretline.text.Graphemes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a frame from its first disputed cluster on, as text for the terminal to lay out.
 *
 * <p>Past such a cluster no column is known, and after a wrap no row either. So nothing here is
 * reached by counting: it is printed from its start, the anchor, and the cursor is placed by
 * printing again what comes before it. All that is counted is the most rows that this can take.
 */
final class Printout {
  private static final String WRAP_OFF = "\033[?7l";
  private static final String WRAP_ON = "\033[?7h";

  /** The rows up to the anchor, which is at the end of the last. */
  private final List<Row> head;

  private final int columns;
  private final StringBuilder text = new StringBuilder();
  private @Nullable String toCursor;
  private long style;

  // The furthest that the terminal's cursor can be after the text.
  private int lastRow;
  private int lastColumn;

  /** Whether no disputed cluster has come since the last line break. */
  private boolean exact = true;

  private boolean lineEnded;
  private boolean wrapOff;

  private Printout(Frame frame, int columns, int anchorRow, int anchorColumn) {
    List<Row> rows = frame.rows();
    this.columns = columns;
    head = new ArrayList<>(rows.subList(0, anchorRow));
    head.add(anchorColumn == 0 ? new Row(0) : rows.get(anchorRow).before(anchorColumn));
    lastRow = anchorRow;
    lastColumn = anchorColumn;
    for (int i = anchorRow; i < rows.size(); i++) {
      int from = i == anchorRow ? anchorColumn : 0;
      add(rows.get(i), from, i == frame.cursorRow() ? frame.cursorColumn() : -1);
    }
    setStyle(0);
  }

  /** The printout of a frame; null if all terminals agree on its widths. */
  static @Nullable Printout of(Frame frame, int columns) {
    List<Row> rows = frame.rows();
    for (int row = 0; row < rows.size(); row++) {
      int column = rows.get(row).firstDisputed();
      if (column >= 0) {
        // Marks are written all together, and only a wrap makes a row continue the one above.
        while (true) {
          boolean whole = column < rows.get(row).lastMark() || mayOverflow(rows.get(row), columns);
          column = whole ? 0 : column;
          if (column > 0 || row == 0 || !rows.get(row - 1).wrapped) {
            return new Printout(frame, columns, row, column);
          }
          column = rows.get(--row).cellStart(columns - 1);
        }
      }
    }
    return null;
  }

  /** A printout of all these rows, to which {@link #append} can add more. */
  static Printout ofAll(List<Row> rows, int columns) {
    return new Printout(new Frame(rows, -1, 0), columns, 0, 0);
  }

  /** Drops the text so far, which has been sent, and takes the rows that follow it. */
  void append(List<Row> rows) {
    text.setLength(0);
    for (Row row : rows) {
      add(row, 0, -1);
    }
    setStyle(0);
  }

  List<Row> head() {
    return head;
  }

  int anchorRow() {
    return head.size() - 1;
  }

  int anchorColumn() {
    return head.get(anchorRow()).length;
  }

  /** The most rows that the whole frame can take. */
  int mostRows() {
    return lastRow + 1;
  }

  String text() {
    return text.toString();
  }

  /** What leads from the anchor to the cursor; null if the cursor is in the head. */
  @Nullable String toCursor() {
    return toCursor;
  }

  /** Whether this has the head of an earlier printout, and its text up to a cluster's end. */
  boolean continues(Printout earlier) {
    boolean same = head.size() == earlier.head.size() && columns == earlier.columns;
    for (int i = 0; same && i < head.size(); i++) {
      same = head.get(i).isSame(earlier.head.get(i));
    }
    int end = earlier.text.length();
    return same && text().startsWith(earlier.text()) && Graphemes.floor(text, end) == end;
  }

  /** Such a row is printed with wrapping off, where a wide cluster can land on earlier cells. */
  private static boolean mayOverflow(Row row, int columns) {
    return row.clipped && row.mostColumns() > columns;
  }

  private void add(Row row, int from, int cursor) {
    if (lineEnded) {
      setStyle(0);
      text.append("\r\n");
      lastRow++;
      lastColumn = 0;
      exact = true;
    }
    wrapOff = mayOverflow(row, columns);
    text.append(wrapOff ? WRAP_OFF : "");
    if (row.isPlain() && row.lastMark() < 0 && cursor < 0 && exact) {
      setStyle(0);
      row.writePlain(from, row.length, text);
      lastRow += lastColumn == columns && row.length > 0 ? 1 : 0;
      lastColumn = row.length;
    } else {
      addCells(row, from, cursor);
    }
    text.append(wrapOff ? WRAP_ON : "");
    lineEnded = !row.wrapped;
  }

  private void addCells(Row row, int from, int cursor) {
    for (int at = from; ; at = row.cellEnd(at)) {
      text.append(at > from || from == 0 ? withoutSaving(row.markAt(at)) : "");
      if (at == cursor) {
        noteCursor();
      }
      if (at == row.filler() && !exact) {
        at = row.pinned() < 0 ? row.length : skipTo(row.pinned());
      }
      if (at == row.length) {
        return;
      }
      setStyle(row.style(at));
      row.write(at, text);
      exact &= !row.isDisputed(at);
      advance(wrapOff ? 0 : row.mostColumns(at));
    }
  }

  /** A prompt's sequences that save the cursor would lose the anchor, and are left out. */
  private static String withoutSaving(String mark) {
    return mark.contains("\0337") || mark.contains("\033[s") ? "" : mark;
  }

  private int skipTo(int column) {
    text.append(column > 0 ? "\r\033[" + column + "C" : "\r");
    lastColumn = column;
    return column;
  }

  private void noteCursor() {
    // Where it is known that the terminal is waiting to wrap, the cursor goes on to the next row.
    toCursor =
        text
            + (style == 0 ? "" : Escapes.RESET)
            + (wrapOff ? WRAP_ON : "")
            + (exact && lastColumn == columns ? "\r\033[B" : "");
  }

  private void advance(int width) {
    if (width > columns) {
      lastRow += width / Math.max(1, columns - 1) + 1;
      lastColumn = columns;
    } else if (lastColumn + width > columns) {
      lastRow++;
      lastColumn = width;
    } else {
      lastColumn += width;
    }
  }

  private void setStyle(long next) {
    if (next != style) {
      style = next;
      Sgr.write(next, text);
    }
  }
}
