package dev.caretline.example.sql;

import dev.caretline.Style;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows under their headings, laid out for a screen. */
final class Table {
  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();
  private final int[] widths;
  private final boolean[] hasNumbers;

  Table(List<String> headings) {
    this.headings = headings.stream().map(Table::visible).toList();
    widths = this.headings.stream().mapToInt(Style::width).toArray();
    hasNumbers = new boolean[widths.length];
  }

  /** Takes the next rows, so that a result of any length needs little memory. */
  static Table ofNext(ResultSet result, int most) throws SQLException {
    ResultSetMetaData about = result.getMetaData();
    List<String> headings = new ArrayList<>();
    for (int column = 1; column <= about.getColumnCount(); column++) {
      headings.add(about.getColumnLabel(column));
    }
    Table table = new Table(headings);
    while (table.size() < most && result.next()) {
      List<@Nullable Object> values = new ArrayList<>();
      for (int column = 1; column <= headings.size(); column++) {
        Object value = result.getObject(column);
        values.add(value instanceof Number ? value : result.getString(column));
      }
      table.add(values);
    }
    return table;
  }

  /** Text from outside, with a question mark for each control character. */
  static String visible(String text) {
    return text.replace("\n", "\\n").replaceAll("\\p{Cc}", "?");
  }

  void add(List<? extends @Nullable Object> values) {
    List<String> row = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      Object value = values.get(column);
      row.add(value == null ? Style.DIM.paint("null") : visible(value.toString()));
      widths[column] = Math.max(widths[column], Style.width(row.get(column)));
      hasNumbers[column] |= value instanceof Number;
    }
    rows.add(row);
  }

  int size() {
    return rows.size();
  }

  /** A grid if that fits in the width, and otherwise a line for each value. */
  List<String> lines(int width) {
    return IntStream.of(widths).map(cell -> cell + 3).sum() - 2 <= width ? grid() : records();
  }

  private List<String> grid() {
    List<String> lines = new ArrayList<>();
    lines.add(line(headings.stream().map(Style.BOLD::paint).toList()));
    lines.add(
        Style.DIM.paint(
            IntStream.of(widths)
                .mapToObj("-"::repeat)
                .collect(Collectors.joining("-+-", "-", ""))));
    rows.forEach(row -> lines.add(line(row)));
    return lines;
  }

  private String line(List<String> cells) {
    return IntStream.range(0, widths.length)
        .mapToObj(column -> pad(cells.get(column), widths[column], hasNumbers[column]))
        .collect(Collectors.joining(Style.DIM.paint(" | "), " ", ""))
        .stripTrailing();
  }

  private List<String> records() {
    int width = headings.stream().mapToInt(Style::width).max().orElse(0);
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      lines.add(Style.DIM.paint("-".repeat(width) + "-+-"));
      for (int column = 0; column < row.size(); column++) {
        lines.add(
            pad(Style.BOLD.paint(headings.get(column)), width, false)
                + Style.DIM.paint(" | ")
                + row.get(column));
      }
    }
    return lines;
  }

  private static String pad(String text, int width, boolean toTheRight) {
    String blanks = " ".repeat(width - Style.width(text));
    return toTheRight ? blanks + text : text + blanks;
  }
}
