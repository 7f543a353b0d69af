package dev.caretline.completion.show;

import dev.caretline.completion.Candidate;
import java.util.Arrays;
import java.util.List;

/** Where matches fall in some columns. Each group starts a row, under its heading if it has one. */
final class MatchRows {
  private final List<Candidate> matches;
  private final int columns;

  /** Each group's first match, and then the number of matches. */
  private final int[] starts;

  /** Each group's first row, and then the number of rows. */
  private final int[] tops;

  MatchRows(List<Candidate> matches, int columns) {
    this.matches = matches;
    this.columns = columns;
    int groups = 0;
    for (int i = 0; i < matches.size(); i++) {
      groups += startsGroup(i) ? 1 : 0;
    }
    starts = new int[groups + 1];
    tops = new int[groups + 1];
    for (int i = 1, group = 0; i <= matches.size(); i++) {
      if (i == matches.size() || startsGroup(i)) {
        starts[group + 1] = i;
        tops[group + 1] = firstRow(group) + (i - starts[group] + columns - 1) / columns;
        group++;
      }
    }
  }

  int columns() {
    return columns;
  }

  int count() {
    return tops[tops.length - 1];
  }

  boolean isHeading(int row) {
    return row < firstRow(find(tops, row));
  }

  /** The heading of the group that a row is in. */
  String heading(int row) {
    return matches.get(starts[find(tops, row)]).group();
  }

  /** The match in a cell when matches run across the rows; -1 for none. */
  int across(int row, int column) {
    int group = find(tops, row);
    return inGroup(group, row, (row - firstRow(group)) * columns + column);
  }

  /** The match in a cell when matches run down the columns; -1 for none. */
  int down(int row, int column) {
    int group = find(tops, row);
    int first = firstRow(group);
    return inGroup(group, row, column * (tops[group + 1] - first) + row - first);
  }

  /** The row of a match when matches run across the rows. */
  int rowOf(int index) {
    int group = find(starts, index);
    return firstRow(group) + (index - starts[group]) / columns;
  }

  int columnOf(int index) {
    return (index - starts[find(starts, index)]) % columns;
  }

  /** The match in a cell or, if the row is shorter, its last; the first below for a heading. */
  int nearest(int row, int column) {
    int group = find(tops, row);
    int offset = Math.max(0, row - firstRow(group)) * columns + column;
    return Math.min(starts[group] + offset, starts[group + 1] - 1);
  }

  private int inGroup(int group, int row, int offset) {
    int index = starts[group] + offset;
    return row < firstRow(group) || index >= starts[group + 1] ? -1 : index;
  }

  private int firstRow(int group) {
    return tops[group] + (matches.get(starts[group]).group().isEmpty() ? 0 : 1);
  }

  private boolean startsGroup(int index) {
    return index == 0 || !matches.get(index).group().equals(matches.get(index - 1).group());
  }

  private static int find(int[] firsts, int value) {
    int found = Arrays.binarySearch(firsts, value);
    return found >= 0 ? found : -found - 2;
  }
}
