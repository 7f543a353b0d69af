package dev.caretline.display;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Knows what the editor has on the screen, and writes what turns it into another frame.
 *
 * <p>It never learns where on the screen it is, so every move is relative. On the first row it
 * avoids a carriage return, since the program may have printed something before the prompt.
 *
 * <p>A frame with a cluster of disputed width is diffed only up to that cluster. The terminal is
 * asked to remember that place, and the rest is a {@link Printout}.
 */
final class Painter {
  private static final Row NOTHING = new Row(0);

  /**
   * Clears the cursor's row and cuts it from the one above, to which a resize would otherwise join
   * it. VTE and kitty forget a wrap only if the row is deleted.
   */
  private static final String DROP_ROW = "\r\033[K\033[M";

  private final StringBuilder out;
  private List<Row> shown = new ArrayList<>();
  private int columns = 1;
  private int row;

  /** Equals the width while the terminal is waiting to wrap. */
  private int column;

  /** The lowest row that is known to exist; going further must be able to scroll. */
  private int reached;

  private long style;

  /** The last frame, if part of it is a printout; {@link #shown} then ends at the anchor. */
  private @Nullable Frame printed;

  private @Nullable Printout printout;

  /** What has led the cursor on from the anchor, where the row and column stay; or null. */
  private @Nullable String adrift;

  Painter(StringBuilder out) {
    this.out = out;
  }

  /** A painter that goes on from where another is, and writes elsewhere. */
  Painter(Painter other, StringBuilder out) {
    this.out = out;
    shown = other.shown;
    columns = other.columns;
    row = other.row;
    column = other.column;
    reached = other.reached;
    printout = other.printout;
    adrift = other.adrift;
  }

  /** The width at which the frame was painted. */
  int columns() {
    return columns;
  }

  boolean isEmpty() {
    return shown.isEmpty();
  }

  Frame frame() {
    return printed != null ? printed : new Frame(shown, row, column);
  }

  void paint(Frame frame, int width) {
    Printout next = Printout.of(frame, width);
    if (next == null) {
      paintRows(frame.rows(), width);
    } else {
      print(next, width);
      printed = frame;
    }
    String toCursor = next == null ? null : next.toCursor();
    if (next == null || toCursor == null) {
      moveTo(frame.cursorRow(), frame.cursorColumn());
    } else if (!toCursor.equals(adrift)) {
      moveTo(next.anchorRow(), next.anchorColumn());
      out.append(toCursor);
      adrift = toCursor;
    }
  }

  /** Paints rows for the last time, then an ending such as {@code ^C} and perhaps a new row. */
  void leave(List<Row> rows, int width, String ending, boolean newRow) {
    Printout rest = Printout.of(new Frame(rows, -1, 0), width);
    if (rest != null) {
      leave(rest, width);
    } else {
      paintRows(rows, width);
      moveToEnd(ending.isEmpty() && newRow);
      forget();
    }
    out.append(ending).append(newRow ? "\r\n" : "");
  }

  /** Prints for the last time, and leaves the cursor after the text. */
  void leave(Printout last, int width) {
    paintRows(last.head(), width);
    moveTo(last.anchorRow(), last.anchorColumn());
    out.append(last.text());
    forget();
  }

  /** Takes rows as shown, with the cursor after them, that something else has printed. */
  void assume(List<Row> rows, int width) {
    shown = rows;
    columns = width;
    row = rows.size() - 1;
    column = rows.get(row).length;
    reached = row;
  }

  /** Paints rows, and leaves the cursor wherever that ends. */
  private void paintRows(List<Row> rows, int width) {
    erasePrintout();
    columns = width;
    boolean mustJoin = false;
    for (int i = 0; i < rows.size(); i++) {
      Row now = rows.get(i);
      Row old = i < shown.size() ? shown.get(i) : NOTHING;
      boolean mustWrap = now.wrapped && !old.wrapped;
      paintRow(i, old, now, i > 0 && rows.get(i - 1).wrapped, mustJoin, mustWrap);
      if (old.wrapped && !now.wrapped) {
        // Erasing what follows is the one thing that makes every terminal forget a wrap.
        int keep = now.length < columns ? now.length : now.cellStart(columns - 1);
        eraseFrom(i, keep);
        write(now, keep, now.length, false);
      } else if (old.length > now.length) {
        moveTo(i, now.length);
        out.append("\033[K");
      }
      mustJoin = mustWrap;
    }
    if (shown.size() > rows.size()) {
      eraseFrom(rows.size(), 0);
    }
    setStyle(0);
    shown = rows;
  }

  /** Writes plain characters at the end of the last row, if the cursor is there and they fit. */
  boolean append(CharSequence text, int start, int end) {
    if (printout != null || row != shown.size() - 1 || shown.get(row).length != column) {
      return false;
    }
    if (column + end - start >= columns) {
      return false;
    }
    for (int i = start; i < end; i++) {
      shown.get(row).add(text.charAt(i), 0);
      out.append(text.charAt(i));
    }
    column += end - start;
    return true;
  }

  private void moveToEnd(boolean anyColumn) {
    int last = Math.max(0, shown.size() - 1);
    int length = shown.isEmpty() ? 0 : shown.get(last).length;
    if (anyColumn) {
      moveTo(last, row == last ? column : 0);
    } else if (length < columns) {
      moveTo(last, length);
    } else {
      moveTo(last + 1, 0);
    }
  }

  /** Takes the frame off the screen, and leaves the cursor where it began. */
  void erase() {
    if (!shown.isEmpty()) {
      eraseFrom(0, 0);
    }
    forget();
  }

  /** Erases a frame that the terminal may have rewrapped, and that starts so many rows up. */
  void eraseRewrapped(int rowsUp, int startColumn) {
    out.append('\r');
    move(rowsUp, 'A');
    move(-rowsUp, 'B');
    move(startColumn, 'C');
    // tmux takes erasing from the top left corner for a clear, and saves the screen first.
    out.append(startColumn > 0 ? "\033[J" : " \033[J" + DROP_ROW);
    forget();
  }

  /**
   * Goes to the next row unless the cursor is at the start of one, without asking where it is: a
   * row's worth of blanks wraps from any column but the first.
   */
  void findFreshRow(int width) {
    out.append(" ".repeat(width)).append(DROP_ROW);
  }

  /** Takes the cursor's place as the start of an empty frame. */
  void forget() {
    shown = new ArrayList<>();
    row = 0;
    column = 0;
    reached = 0;
    printed = null;
    printout = null;
    adrift = null;
  }

  private void print(Printout next, int width) {
    String text = next.text();
    String old = printout != null && next.continues(printout) ? printout.text() : null;
    if (old != null && old.equals(adrift) && next.mostRows() <= reached + 1) {
      out.append(text, old.length(), text.length());
      adrift = text;
    } else if (!text.equals(old)) {
      paintRows(next.head(), width);
      moveTo(next.anchorRow(), next.anchorColumn());
      reserve(next.mostRows() - 1);
      out.append("\0337").append(text);
      adrift = text;
    }
    printout = next;
  }

  /** Makes the rows down to one exist, since scrolling later would take the anchor's text away. */
  private void reserve(int lowest) {
    if (lowest > reached) {
      out.append("\033D".repeat(lowest - row));
      move(lowest - row, 'A');
      reached = lowest;
    }
  }

  private void erasePrintout() {
    if (printout != null) {
      eraseBelow(printout.anchorRow(), printout.anchorColumn());
      printed = null;
      printout = null;
    }
  }

  private void paintRow(
      int index, Row old, Row now, boolean continues, boolean mustJoin, boolean mustWrap) {
    int common = Math.min(old.length, now.length);
    int from = 0;
    while (from < common && now.isSame(old, from)) {
      from++;
    }
    int to = now.length;
    while (to > from && to <= common && now.isSame(old, to - 1)) {
      to--;
    }
    // A mark may open what a later one closes, so they are written all together or not at all.
    boolean marks = !now.hasSameMarks(old) || from < now.lastMark();
    if (mustWrap) {
      from = Math.min(from, now.length - 1);
      to = now.length;
    }
    if (marks || mustJoin) {
      to = marks ? now.length : from < to ? to : 1;
      from = 0;
    }
    if (from < to || marks) {
      from = from < to ? now.cellStart(from) : from;
      if (continues && from == 0 && row == index - 1 && column == columns) {
        row = index;
        reached = Math.max(reached, row);
      } else {
        moveTo(index, from);
      }
      write(now, from, from < to ? now.cellEnd(to - 1) : to, marks);
    }
  }

  private void write(Row cells, int from, int to, boolean marks) {
    column = to;
    if (!marks && from < to && cells.isPlain()) {
      setStyle(0);
      cells.writePlain(from, to, out);
      return;
    }
    for (int i = from; i < to; i++) {
      if (marks) {
        out.append(cells.markAt(i));
      }
      setStyle(cells.style(i));
      cells.write(i, out);
    }
    if (marks) {
      out.append(cells.markAt(to));
    }
  }

  private void eraseFrom(int toRow, int toColumn) {
    eraseBelow(toRow, toColumn);
    shown = shown.subList(0, Math.min(shown.size(), toColumn == 0 ? toRow : toRow + 1));
  }

  private void eraseBelow(int toRow, int toColumn) {
    moveTo(toRow, toColumn);
    if (toRow == 0 && toColumn == 0) {
      // As in eraseRewrapped: the row first, and then what is below it.
      boolean tall = shown.size() > 1 || printout != null;
      out.append(tall && columns > 1 ? " \033[J\b\033[K" : columns > 1 ? "\033[K" : "\033[J");
    } else {
      out.append("\033[J");
    }
  }

  private void moveTo(int toRow, int toColumn) {
    if (adrift != null) {
      out.append("\0338");
      adrift = null;
    }
    setStyle(0);
    if (toRow == row && toColumn == column) {
      return;
    }
    if (column == columns || (toColumn == 0 && toRow > 0 && column > 0 && toRow <= reached)) {
      out.append('\r');
      column = 0;
    }
    move(row - toRow, 'A');
    move(Math.min(toRow, reached) - row, 'B');
    for (; reached < toRow; reached++) {
      out.append("\r\n");
      column = 0;
    }
    if (column > toColumn && column - toColumn <= 3) {
      out.append("\b\b\b", 0, column - toColumn);
    } else {
      move(column - toColumn, 'D');
      move(toColumn - column, 'C');
    }
    row = toRow;
    column = toColumn;
  }

  private void move(int distance, char direction) {
    if (distance == 1) {
      out.append("\033[").append(direction);
    } else if (distance > 1) {
      out.append("\033[").append(distance).append(direction);
    }
  }

  private void setStyle(long next) {
    if (next != style) {
      style = next;
      Sgr.write(next, out);
    }
  }
}
