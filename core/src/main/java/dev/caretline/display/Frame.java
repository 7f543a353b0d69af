package dev.caretline.display;

import java.util.ArrayList;
import java.util.List;

/** The rows that the editor has on the screen, and the cursor's place among them. */
record Frame(List<Row> rows, int cursorRow, int cursorColumn) {
  /** A frame of so many of the rows, those nearest to the cursor. */
  Frame aroundCursor(int count) {
    int first = Math.max(0, Math.min(cursorRow - count / 2, rows.size() - count));
    List<Row> kept = new ArrayList<>(rows.subList(first, first + count));
    kept.get(count - 1).wrapped = false;
    return new Frame(kept, cursorRow - first, cursorColumn);
  }
}
