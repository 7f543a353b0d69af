package dev.caretline.display;

import java.util.ArrayList;
import java.util.List;

/** The rows that the editor has on the screen, and the cursor's place among them. */
record Frame(List<Row> rows, int cursorRow, int cursorColumn) {
  /** The rows without the suggestion, the right prompt and what is below the line. */
  List<Row> bareRows() {
    List<Row> bare = new ArrayList<>();
    for (Row row : rows) {
      if (row.extrasFrom == 0 && !bare.isEmpty()) {
        break;
      }
      int end = row.extrasFrom >= 0 ? row.extrasFrom : row.pinned() >= 0 ? row.filler() : -1;
      bare.add(end < 0 ? row : row.before(end));
      if (row.extrasFrom >= 0) {
        break;
      }
    }
    return bare;
  }

  /** A frame of so many of the rows, those nearest to the cursor. */
  Frame aroundCursor(int count) {
    int first = Math.max(0, Math.min(cursorRow - count / 2, rows.size() - count));
    List<Row> kept = new ArrayList<>(rows.subList(first, first + count));
    kept.get(count - 1).wrapped = false;
    return new Frame(kept, cursorRow - first, cursorColumn);
  }
}
