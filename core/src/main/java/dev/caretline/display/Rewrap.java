package dev.caretline.display;

/**
 * Where the cursor is after the width has changed. Some terminals rewrap their rows then and some
 * do not, and nothing says which; but the cursor's column usually gives it away.
 *
 * @param keptRow the cursor's row in the frame, if the terminal left the rows alone
 * @param keptColumn its column in that case
 * @param row its row if the terminal rewrapped them
 * @param column its column in that case
 * @param columns the new width
 */
public record Rewrap(int keptRow, int keptColumn, int row, int column, int columns) {
  static Rewrap of(Frame frame, int columns) {
    int row = 0;
    int column = 0;
    for (int i = 0; i <= frame.cursorRow() && i < frame.rows().size(); i++) {
      Row cells = frame.rows().get(i);
      boolean last = i == frame.cursorRow();
      int end = last ? frame.cursorColumn() : cells.length;
      for (int at = 0; at < end; at = cells.cellEnd(at)) {
        int width = cells.cellEnd(at) - at;
        row += column + width > columns ? 1 : 0;
        column = column + width > columns ? width : column + width;
      }
      if (last ? column >= columns : !cells.wrapped) {
        row++;
        column = 0;
      }
    }
    int keptColumn = Math.min(frame.cursorColumn(), columns - 1);
    return new Rewrap(frame.cursorRow(), keptColumn, row, column, columns);
  }

  /** Whether the cursor could be in this column if the terminal had rewrapped. */
  public boolean fitsRewrapped(int reported) {
    return reported == column || isHeldBack(reported);
  }

  /** How many rows above the cursor the frame starts; {@code reported} is -1 if not known. */
  public int rowsUp(boolean rewrapped, int reported) {
    return !rewrapped ? keptRow : isHeldBack(reported) ? row - 1 : row;
  }

  /** A cursor after text that just fills a row may be left on that row. */
  private boolean isHeldBack(int reported) {
    return column == 0 && row > 0 && columns > 1 && reported >= columns - 1;
  }
}
