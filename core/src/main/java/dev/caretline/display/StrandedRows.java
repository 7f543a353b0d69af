package dev.caretline.display;

import java.util.ArrayList;
import java.util.List;

/**
 * The rows of earlier frames that rewrapping pushed into the scrollback, where they could not be
 * erased. They lie directly above the frame, and a later resize may bring them back within reach.
 */
final class StrandedRows {
  /** The least columns that each of their lines takes, oldest first. */
  private List<Integer> lines = List.of();

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** The least rows that they take at a width. */
  int rows(int columns) {
    int rows = 0;
    for (int length : lines) {
      rows += rowsOf(length, columns);
    }
    return rows;
  }

  /** Keeps so many rows from the top, out of these lines and then those of the frame below. */
  void keep(int rows, List<Integer> frameLines, int columns) {
    List<Integer> all = new ArrayList<>(lines);
    all.addAll(frameLines);
    lines = new ArrayList<>();
    for (int i = 0, left = rows; i < all.size() && left > 0; i++) {
      lines.add((int) Math.min(all.get(i), (long) left * columns));
      left -= rowsOf(all.get(i), columns);
    }
  }

  private static int rowsOf(int length, int columns) {
    return Math.max(1, (length + columns - 1) / columns);
  }
}
