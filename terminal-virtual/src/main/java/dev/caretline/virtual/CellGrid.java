package dev.caretline.virtual;

import dev.caretline.spi.Size;
import dev.caretline.text.Graphemes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** The rows, the scrollback and the cursor. */
final class CellGrid {
  private static final int TAB_WIDTH = 8;

  /** The scrollback, and then the screen's rows. */
  private List<CellRow> all = new ArrayList<>();

  private Size size;
  private int row;
  private int column;

  /** The last column was just written: the cursor stays on it, and the next character wraps. */
  private boolean wrapPending;

  /** The cursor has not moved since a character was written, which the next one may join. */
  private boolean joinable;

  private ToIntFunction<String> widths = Graphemes::width;
  private boolean wraps = true;

  CellGrid(Size size) {
    this.size = size;
    padTo(size.rows());
  }

  void setWidths(ToIntFunction<String> widths) {
    this.widths = widths;
  }

  /** With wrapping off, what comes at the right edge overwrites the last column. */
  void setWrapping(boolean wraps) {
    this.wraps = wraps;
  }

  Size size() {
    return size;
  }

  int row() {
    return row;
  }

  int column() {
    return column;
  }

  CellRow current() {
    return all.get(top() + row);
  }

  List<CellRow> scrollback() {
    return all.subList(0, top());
  }

  List<CellRow> visible() {
    return all.subList(top(), all.size());
  }

  /** Writes a cluster, or the rest of one that an earlier write began. */
  void print(String text, String style) {
    int width = widths.applyAsInt(text);
    if ((joinable || width <= 0) && (wrapPending || column > 0)) {
      int start = current().startOf(wrapPending ? column : column - 1);
      Cell last = current().at(start);
      String joined = (last.isEmpty() ? " " : last.text()) + text;
      if (width <= 0 || Graphemes.next(joined, 0) > joined.length() - text.length()) {
        current().erase(start, start + 1);
        moveTo(row, start);
        put(new Cell(joined, Math.max(1, widths.applyAsInt(joined)), last.style()));
        return;
      }
    }
    if (width > 0) {
      put(new Cell(text, width, style));
    }
  }

  /** Writes a cell at the cursor, wrapping first if need be, and returns the column it took. */
  int put(Cell cell) {
    if (!wraps) {
      column = Math.max(0, Math.min(column, size.columns() - cell.width()));
    } else if (wrapPending || (column > 0 && column + cell.width() > size.columns())) {
      current().wrapped = true;
      lineFeed();
      column = 0;
    }
    int start = column;
    current().put(start, cell);
    advanceTo(start + cell.width());
    joinable = true;
    return start;
  }

  void moveTo(int newRow, int newColumn) {
    row = Math.max(0, Math.min(newRow, size.rows() - 1));
    column = Math.max(0, Math.min(newColumn, size.columns() - 1));
    wrapPending = false;
    joinable = false;
  }

  void lineFeed() {
    if (row == size.rows() - 1) {
      all.add(new CellRow(size.columns()));
    }
    moveTo(row + 1, column);
  }

  void tab() {
    if (!wrapPending) {
      moveTo(row, (column / TAB_WIDTH + 1) * TAB_WIDTH);
    }
  }

  /** Deletes rows from the cursor's on, which no longer continues the one above. */
  void deleteRows(int count) {
    int first = top() + row;
    int rows = all.size();
    all.subList(first, Math.min(rows, first + count)).clear();
    padTo(rows);
    if (first > 0) {
      all.get(first - 1).wrapped = false;
    }
    moveTo(row, 0);
  }

  void eraseRows(int start, int end) {
    visible().subList(start, end).forEach(erased -> erased.eraseToEnd(0));
    if (start == 0 && end > 0 && top() > 0) {
      all.get(top() - 1).wrapped = false;
    }
  }

  /** Changes the size as xterm does: each row is cut off or padded. */
  void crop(Size newSize) {
    List<CellRow> rows = new ArrayList<>();
    all.subList(0, usedRows()).forEach(old -> rows.add(old.copy(newSize.columns())));
    adopt(newSize, rows, top(), top() + row, column);
  }

  /** Changes the size as most terminals do: soft-wrapped rows are joined and wrapped anew. */
  void reflow(Size newSize) {
    // Its cursor is always on its last row.
    CellGrid fresh = new CellGrid(new Size(newSize.columns(), 1));
    int newTop = 0;
    int newRow = 0;
    int newColumn = 0;
    for (int index = 0, used = usedRows(); index < used; index++) {
      CellRow old = all.get(index);
      int cursor = index == top() + row ? old.startOf(column) : -1;
      int firstRow = fresh.top();
      for (int at = 0, end = Math.max(old.used(), cursor + 1); at < end; at++) {
        if (old.at(at).width() > 0) {
          int placed = fresh.put(old.at(at));
          firstRow = at == 0 ? fresh.top() : firstRow;
          if (at == cursor) {
            newRow = fresh.top();
            newColumn = placed + (wrapPending ? old.at(at).width() : 0);
          }
        }
      }
      newTop = index == top() ? firstRow : newTop;
      if (!old.wrapped && index < used - 1) {
        fresh.lineFeed();
        fresh.moveTo(0, 0);
      }
    }
    boolean wasFull = usedRows() == all.size();
    adopt(newSize, fresh.all, wasFull ? 0 : newTop, newRow, newColumn);
    advanceTo(newColumn);
  }

  /** Shows {@code rows} from {@code wantedTop} on, or from where the end and the cursor fit in. */
  private void adopt(
      Size newSize, List<CellRow> rows, int wantedTop, int cursorRow, int cursorColumn) {
    int top = Math.min(cursorRow, Math.max(wantedTop, rows.size() - newSize.rows()));
    size = newSize;
    all = new ArrayList<>(rows.subList(0, Math.min(rows.size(), top + size.rows())));
    padTo(top + size.rows());
    moveTo(cursorRow - top, cursorColumn);
  }

  private void advanceTo(int newColumn) {
    wrapPending = newColumn >= size.columns();
    column = Math.min(newColumn, size.columns() - 1);
  }

  private int usedRows() {
    int used = all.size();
    while (used > top() + row + 1 && all.get(used - 1).used() == 0) {
      used--;
    }
    return used;
  }

  private void padTo(int rows) {
    while (all.size() < rows) {
      all.add(new CellRow(size.columns()));
    }
  }

  private int top() {
    return all.size() - size.rows();
  }
}
