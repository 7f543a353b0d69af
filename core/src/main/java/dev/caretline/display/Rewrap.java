package dev.caretline.display;

import dev.caretline.text.Widths;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the cursor may be in a frame after the width has changed. Terminals treat their rows in
 * different ways then, and nothing says which; but the cursor's column usually gives it away.
 */
final class Rewrap {
  /** What a terminal does with soft-wrapped rows when its width changes. */
  enum Habit {
    REWRAPS,
    /** Leaves each row in its place, as xterm does. */
    KEEPS,
    /** Rewraps all but the line that the cursor is in, as xterm.js does. */
    KEEPS_CURSOR_LINE
  }

  /**
   * One place where the cursor may be.
   *
   * @param row how many rows below the frame's first; negative if the terminal has let it slip
   *     above
   */
  record Landing(Habit habit, int row, int column) {}

  /** The ways in which terminals are known to measure a disputed cluster. */
  private enum Measure {
    OURS,
    BY_BASE,
    SUMMED
  }

  /**
   * The cursor in a frame laid out at some width.
   *
   * @param column equals the width if the text before the cursor just fills a row
   * @param lineStart the first row of the cursor's line
   * @param exact whether no disputed cluster comes before the cursor in its line
   */
  private record Place(int row, int column, int lineStart, boolean exact) {}

  private final Frame frame;
  private final int oldColumns;
  private final int columns;

  Rewrap(Frame frame, int oldColumns, int columns) {
    this.frame = frame;
    this.oldColumns = oldColumns;
    this.columns = columns;
  }

  /**
   * The places where the cursor may be.
   *
   * @param reported the cursor's column; -1 if it is not known
   */
  List<Landing> landings(int reported) {
    List<Landing> landings = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      Place old = place(oldColumns, measure);
      boolean movedOn = old.column == oldColumns && old.exact;
      int oldRow = old.row + (movedOn ? 1 : 0);
      int oldColumn = movedOn ? 0 : Math.min(old.column, Math.min(oldColumns, columns) - 1);
      Place now = place(columns, measure);
      landings.add(new Landing(Habit.KEEPS, oldRow, oldColumn));
      // xterm.js also moves the cursor up by the rows that lines below it lose.
      int drift = Math.min(0, rowsBelow(columns, measure) - rowsBelow(oldColumns, measure));
      int keptRow = now.lineStart + oldRow - old.lineStart + drift;
      landings.add(new Landing(Habit.KEEPS_CURSOR_LINE, keptRow, oldColumn));
      // A cursor after text that just fills a row may be left on that row.
      boolean full = now.column == columns;
      boolean heldBack = full && columns > 1 && reported >= columns - 1;
      landings.add(
          full && !heldBack
              ? new Landing(Habit.REWRAPS, now.row + 1, 0)
              : new Landing(Habit.REWRAPS, now.row, Math.min(now.column, columns - 1)));
    }
    return landings;
  }

  /**
   * The column at which the frame starts, which is 0 unless it follows other output on its row. A
   * cursor further right than any in its first row could be shows that.
   */
  int startColumn(int reported) {
    Place now = place(columns, Measure.OURS);
    boolean simple = frame.cursorRow() == 0 && now.row == 0 && now.exact;
    return simple ? Math.max(0, reported - now.column) : 0;
  }

  /** The least columns that each line of the frame takes. */
  List<Integer> lineLengths() {
    return lineLengths(0, Measure.BY_BASE);
  }

  private List<Integer> lineLengths(int firstRow, Measure measure) {
    List<Integer> lengths = new ArrayList<>();
    int length = 0;
    for (Row cells : frame.rows().subList(firstRow, frame.rows().size())) {
      int end = cells.filler() >= 0 && cells.pinned() < 0 ? cells.filler() : cells.length;
      for (int at = 0; at < end; at = cells.cellEnd(at)) {
        length += width(cells, at, measure);
      }
      if (!cells.wrapped) {
        lengths.add(length);
        length = 0;
      }
    }
    return lengths;
  }

  /** The rows that the lines below the cursor's take at a width. */
  private int rowsBelow(int width, Measure measure) {
    return lineLengths(Math.min(frame.cursorRow(), frame.rows().size()), measure).stream()
        .skip(1)
        .mapToInt(length -> Math.max(1, (length + width - 1) / width))
        .sum();
  }

  private Place place(int width, Measure measure) {
    int row = 0;
    int column = 0;
    int lineStart = 0;
    boolean exact = true;
    for (int i = 0; i <= frame.cursorRow() && i < frame.rows().size(); i++) {
      Row cells = frame.rows().get(i);
      boolean last = i == frame.cursorRow();
      int end = last ? Math.min(frame.cursorColumn(), cells.length) : cells.length;
      for (int at = 0; at < end; at = cells.cellEnd(at)) {
        if (at == cells.filler() && !exact && cells.pinned() < 0) {
          break;
        }
        exact &= !cells.isDisputed(at);
        int wide = width(cells, at, cells.pinned() < 0 ? measure : Measure.OURS);
        row += column + wide > width ? 1 : 0;
        column = Math.min(width, column + wide > width ? wide : column + wide);
      }
      if (!last && !cells.wrapped) {
        lineStart = ++row;
        column = 0;
        exact = true;
      }
    }
    return new Place(row, column, lineStart, exact);
  }

  private static int width(Row cells, int at, Measure measure) {
    return switch (cells.isDisputed(at) ? measure : Measure.OURS) {
      case OURS -> cells.cellEnd(at) - at;
      case BY_BASE -> Widths.ofBase(cells.text(at));
      case SUMMED -> Widths.summed(cells.text(at));
    };
  }
}
