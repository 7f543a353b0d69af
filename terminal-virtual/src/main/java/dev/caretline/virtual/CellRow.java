package dev.caretline.virtual;

import java.util.Arrays;

/** One row of cells. No operation leaves part of a wide cluster behind. */
final class CellRow {
  private final Cell[] cells;

  /** Whether the text ran over the right edge into the next row. */
  boolean wrapped;

  CellRow(int columns) {
    cells = new Cell[columns];
    Arrays.fill(cells, Cell.EMPTY);
  }

  Cell at(int column) {
    return cells[column];
  }

  /** The column after the last one that was written. */
  int used() {
    int end = cells.length;
    while (end > 0 && cells[end - 1].isEmpty()) {
      end--;
    }
    return end;
  }

  /** The first column of the cluster that covers {@code column}. */
  int startOf(int column) {
    while (cells[column].width() == 0) {
      column--;
    }
    return column;
  }

  void put(int column, Cell cell) {
    int end = Math.min(column + cell.width(), cells.length);
    erase(column, end);
    cells[column] = cell;
    for (int behind = column + 1; behind < end; behind++) {
      cells[behind] = new Cell("", 0, cell.style());
    }
  }

  void erase(int start, int end) {
    int stop = Math.min(end, cells.length);
    while (stop < cells.length && cells[stop].width() == 0) {
      stop++;
    }
    Arrays.fill(cells, startOf(start), stop, Cell.EMPTY);
  }

  void eraseToEnd(int start) {
    erase(start, cells.length);
    wrapped = false;
  }

  /** Moves the cells from {@code start} on to the right, or for a negative distance the left. */
  void shift(int start, int distance) {
    Cell[] before = cells.clone();
    erase(start, cells.length);
    for (int from = start + Math.max(0, -distance); from < cells.length; from++) {
      if (before[from].width() > 0 && from + distance + before[from].width() <= cells.length) {
        put(from + distance, before[from]);
      }
    }
  }

  /** A copy that is cut off or padded to a width. */
  CellRow copy(int columns) {
    CellRow copy = new CellRow(columns);
    for (int column = 0, used = used(); column < used; column++) {
      if (cells[column].width() > 0 && column + cells[column].width() <= columns) {
        copy.put(column, cells[column]);
      }
    }
    copy.wrapped = wrapped && columns == cells.length;
    return copy;
  }

  /** The text up to the last cell that was written, be that a blank. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int column = 0, used = used(); column < used; column++) {
      text.append(cells[column].isEmpty() ? " " : cells[column].text());
    }
    return text.toString();
  }
}
