package dev.caretline.virtual;

import dev.caretline.spi.Size;
import java.util.ArrayList;
import java.util.List;

/** What a terminal showed at one moment. Rows and columns count from 0. */
public final class Screen {
  /**
   * A place on the screen.
   *
   * @param row the row
   * @param column the column
   */
  public record Position(int row, int column) {}

  /**
   * Neighbouring cells of one style.
   *
   * @param row the row
   * @param start the first column
   * @param end the column after the last
   * @param style the style, as {@link #styleAt} spells it
   */
  public record Run(int row, int start, int end, String style) {}

  private final Size size;
  private final List<CellRow> visible;
  private final List<CellRow> scrollback;
  private final Position cursor;
  private final int cursorShape;
  private final String title;
  private final String clipboard;
  private final int bells;
  private final int flashes;

  Screen(Emulator emulator) {
    CellGrid grid = emulator.grid;
    size = grid.size();
    visible = grid.visible().stream().map(row -> row.copy(size.columns())).toList();
    scrollback = grid.scrollback().stream().map(row -> row.copy(size.columns())).toList();
    cursor = new Position(grid.row(), grid.column());
    cursorShape = emulator.cursorShape;
    title = emulator.title;
    clipboard = emulator.clipboard;
    bells = emulator.bells;
    flashes = emulator.flashes;
  }

  /** {@return the size} */
  public Size size() {
    return size;
  }

  /** {@return the rows down to the last that shows text, each without trailing blanks} */
  public List<String> rows() {
    return trimmed(visible.stream().map(CellRow::text).toList());
  }

  /** {@return the {@link #rows} with a newline between each two} */
  public String text() {
    return String.join("\n", rows());
  }

  /** {@return the rows that have left the screen at the top, oldest first} */
  public List<String> scrollback() {
    return scrollback.stream().map(row -> trimmed(row.text())).toList();
  }

  /** {@return scrollback and screen as a person would copy them, with soft-wrapped rows joined} */
  public List<String> lines() {
    StringBuilder text = new StringBuilder();
    for (List<CellRow> part : List.of(scrollback, visible)) {
      part.forEach(row -> text.append(row.text()).append(row.wrapped ? "" : "\n"));
    }
    return trimmed(text.toString().lines().toList());
  }

  /**
   * Tells whether a row is soft-wrapped.
   *
   * @param row the row
   * @return whether its text ran over the right edge into the next row
   */
  public boolean isWrapped(int row) {
    return visible.get(row).wrapped;
  }

  /** {@return where the cursor is; after a character in the last column, still on it} */
  public Position cursor() {
    return cursor;
  }

  /** {@return 0 for the default, 1 or 2 for a block, 3 or 4 for an underline, 5 or 6 for a bar} */
  public int cursorShape() {
    return cursorShape;
  }

  /**
   * Describes a cell's style, such as {@code bold+fg1}. The parts, in order, are {@code bold},
   * {@code dim}, {@code italic}, {@code underline}, {@code blink}, {@code reverse}, {@code
   * conceal}, {@code strike}, {@code overline}, and the colours {@code fg} and {@code bg}, each
   * with its number in the palette or with {@code #rrggbb}.
   *
   * @param row the row
   * @param column the column
   * @return the parts joined by {@code +}; empty for plain text and for an erased cell
   */
  public String styleAt(int row, int column) {
    return visible.get(row).at(column).style();
  }

  /** {@return everything on the screen that has a style, in reading order} */
  public List<Run> styles() {
    List<Run> runs = new ArrayList<>();
    for (int row = 0; row < size.rows(); row++) {
      for (int start = 0, end = 1; start < size.columns(); end++) {
        String style = styleAt(row, start);
        if (end == size.columns() || !styleAt(row, end).equals(style)) {
          if (!style.isEmpty()) {
            runs.add(new Run(row, start, end, style));
          }
          start = end;
        }
      }
    }
    return List.copyOf(runs);
  }

  /** {@return the window's title; empty if none was set} */
  public String title() {
    return title;
  }

  /** {@return the text last sent to the clipboard; empty if none was} */
  public String clipboard() {
    return clipboard;
  }

  /** {@return how often the bell has sounded} */
  public int bells() {
    return bells;
  }

  /** {@return how often the screen has flashed, as it does for a visible bell} */
  public int flashes() {
    return flashes;
  }

  /** {@return a picture of the screen for people to read} */
  @Override
  public String toString() {
    StringBuilder picture = new StringBuilder();
    picture.append(size.columns()).append('x').append(size.rows());
    picture.append(", cursor at row ").append(cursor.row());
    picture.append(", column ").append(cursor.column());
    for (int row = 0, end = Math.max(rows().size(), cursor.row() + 1); row < end; row++) {
      picture.append(String.format("\n%3d |%s", row, trimmed(visible.get(row).text())));
    }
    return picture.toString();
  }

  private static List<String> trimmed(List<String> rows) {
    int end = rows.size();
    while (end > 0 && trimmed(rows.get(end - 1)).isEmpty()) {
      end--;
    }
    return rows.subList(0, end).stream().map(Screen::trimmed).toList();
  }

  private static String trimmed(String row) {
    int end = row.length();
    while (end > 0 && row.charAt(end - 1) == ' ') {
      end--;
    }
    return row.substring(0, end);
  }
}
