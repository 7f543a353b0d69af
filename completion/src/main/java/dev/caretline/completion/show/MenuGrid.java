package dev.caretline.completion.show;

import static dev.caretline.settings.ColorVariable.MATCH_COLOR;
import static dev.caretline.settings.ColorVariable.MENU_COLOR;
import static dev.caretline.settings.ColorVariable.MENU_DESCRIPTION_COLOR;
import static dev.caretline.settings.ColorVariable.MENU_SELECTION_COLOR;

import dev.caretline.completion.Candidate;
import dev.caretline.completion.match.FuzzyRanking;
import dev.caretline.completion.match.Matches;
import dev.caretline.display.Palette;
import dev.caretline.display.View;
import dev.caretline.engine.Editor;
import dev.caretline.text.Graphemes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The menu's rows and its selection. Matches run across the rows, or are one a row when they have
 * descriptions. The shape is worked out for each draw, since the window may have changed.
 */
public final class MenuGrid {
  private static final int MOST_ROWS = 10;
  private static final int MOST_PREVIEW_ROWS = 5;

  /** A preview never scrolls, so no more matches than this need to be measured for it. */
  private static final int MOST_PREVIEWED = 500;

  private static final int NONE = -1;

  private final Editor editor;
  private final Matches matches;
  private final List<Candidate> cells;
  private final boolean preview;
  private final MatchLabels labels;
  private final boolean described;
  private final int widest;
  private @Nullable MatchRows shape;
  private int selected = NONE;
  private int top;

  /** The rows below the line that others had taken at the last draw. */
  private int taken;

  private MenuGrid(Editor editor, Matches matches, boolean preview) {
    this.editor = editor;
    this.matches = matches;
    this.preview = preview;
    cells = preview ? matches.all().subList(0, Math.min(MOST_PREVIEWED, size())) : matches.all();
    labels = new MatchLabels(editor);
    described = MatchLabels.areDescribed(cells);
    widest = MatchLabels.widest(cells) + (MatchLabels.areFiles(cells) ? 1 : 0);
  }

  public static MenuGrid of(Editor editor, Matches matches) {
    return new MenuGrid(editor, matches, false);
  }

  /** A few rows that were not asked for, and so leave most of the screen to the line. */
  public static MenuGrid preview(Editor editor, Matches matches) {
    return new MenuGrid(editor, matches, true);
  }

  public @Nullable Candidate selected() {
    return selected == NONE ? null : cells.get(selected);
  }

  public boolean hasColumns() {
    return rows().columns() > 1;
  }

  /** Selects the next match or the previous, going round at the ends. */
  public void moveBy(int step) {
    selected = Math.floorMod(selected == NONE ? Math.min(0, step) : selected + step, size());
  }

  /** Selects the match below or above; past an end, goes on in the next column. */
  public void moveRows(int step) {
    if (selected == NONE) {
      moveBy(step);
      return;
    }
    MatchRows rows = rows();
    int last = rows.count() - 1;
    int column = rows.columnOf(selected);
    int row = rows.rowOf(selected) + step;
    row += row >= 0 && row <= last && rows.isHeading(row) ? step : 0;
    if (row < 0 || row > last || (row == last && isUnderFullRow(row, column))) {
      column = Math.floorMod(column + step, Math.min(rows.columns(), size()));
      row = step > 0 ? 0 : isUnderFullRow(last, column) ? last - 1 : last;
    }
    selected = rows.nearest(row, column);
  }

  public void movePages(int step) {
    MatchRows rows = rows();
    int from = Math.max(0, selected);
    int row = rows.rowOf(from) + step * height();
    selected =
        row < 0 ? 0 : row >= rows.count() ? size() - 1 : rows.nearest(row, rows.columnOf(from));
  }

  public void show(View view) {
    if (cells.isEmpty()) {
      return;
    }
    taken = view.rowsBelow();
    MatchRows rows = rows();
    int height = height();
    scrollToSelection(height);
    List<String> shown = new ArrayList<>();
    // A heading is left out if none of its matches would show under it.
    int end = height > 1 && rows.isHeading(top + height - 1) ? top + height - 1 : top + height;
    for (int row = top; row < end; row++) {
      StringBuilder text = new StringBuilder();
      if (rows.isHeading(row)) {
        text.append(labels.heading(rows.heading(row), width()));
      }
      for (int column = 0; column < rows.columns(); column++) {
        int index = rows.across(row, column);
        text.append(index < 0 ? "" : cell(index, view.hasColours()));
      }
      shown.add(text.toString());
    }
    if (height < rows.count() || cells.size() < size()) {
      shown.add(palette().paint(MENU_DESCRIPTION_COLOR, " " + place(end - 1) + " of " + size()));
    }
    view.insertBelow(shown);
  }

  /** Whether a cell is missing from the end of a group, under one that the group has. */
  private boolean isUnderFullRow(int row, int column) {
    return rows().across(row, column) < 0 && row > 0 && rows().across(row - 1, column) >= 0;
  }

  private void scrollToSelection(int height) {
    MatchRows rows = rows();
    int row = rows.rowOf(Math.max(0, selected));
    int withHeading = row > 0 && height > 1 && rows.isHeading(row - 1) ? row - 1 : row;
    top = Math.min(Math.max(top, row - height + 1), withHeading);
    top = Math.max(0, Math.min(top, rows.count() - height));
  }

  /** The number of the selected match, or the numbers of those that show. */
  private String place(int bottom) {
    MatchRows rows = rows();
    if (selected != NONE) {
      return Integer.toString(selected + 1);
    }
    return (rows.nearest(top, 0) + 1) + "-" + (rows.nearest(bottom, rows.columns() - 1) + 1);
  }

  private String cell(int index, boolean colours) {
    Candidate match = cells.get(index);
    int nameWidth = nameWidth();
    String mark = labels.mark(match);
    String name = MatchLabels.fit(match.display(), nameWidth - mark.length());
    String rest = mark + " ".repeat(Math.max(0, nameWidth - MatchLabels.width(name + mark)) + 1);
    int room = width() - nameWidth - 4;
    String description =
        match.description().isEmpty() || room < 3
            ? ""
            : " " + MatchLabels.fit(match.description(), room) + " ";
    if (index == selected) {
      return palette()
          .paint(MENU_SELECTION_COLOR, (colours ? " " : ">") + name + rest + description);
    }
    return palette().paint(MENU_COLOR, " ")
        + highlight(name, match)
        + palette().paint(MENU_COLOR, rest)
        + palette().paint(MENU_DESCRIPTION_COLOR, description);
  }

  /** A name with the characters that the user typed standing out. */
  private String highlight(String name, Candidate match) {
    BitSet typed = FuzzyRanking.places(name, matches.wordFor(match).partFor(match));
    String colour = labels.colour(match);
    String plain = palette().style(MENU_COLOR).sgr() + (colour.isEmpty() ? "" : ";" + colour);
    String matched = plain + ";" + palette().style(MATCH_COLOR).sgr();
    StringBuilder text = new StringBuilder();
    for (int start = 0, end = 0; start < name.length(); start = end) {
      while (end < name.length() && typed.get(end) == typed.get(start)) {
        end = Graphemes.next(name, end);
      }
      text.append(LsColours.paint(typed.get(start) ? matched : plain, name.substring(start, end)));
    }
    return text.toString();
  }

  private Palette palette() {
    return editor.screen().palette();
  }

  private int size() {
    return matches.size();
  }

  private int width() {
    return editor.screen().size().columns() - 1;
  }

  /** Names leave descriptions at least a third of the row. */
  private int nameWidth() {
    return Math.max(1, Math.min(widest, described ? width() * 2 / 3 - 2 : width() - 2));
  }

  private MatchRows rows() {
    int columns = described ? 1 : Math.max(1, width() / (nameWidth() + 2));
    if (shape == null || shape.columns() != columns) {
      shape = new MatchRows(cells, columns);
    }
    return shape;
  }

  /** The rows of matches that show, leaving two for the line and perhaps one for the count. */
  private int height() {
    int screen = editor.screen().size().rows();
    int most = preview ? Math.min(MOST_PREVIEW_ROWS + 1, screen / 2) : MOST_ROWS + 1;
    int room = Math.min(most, screen - 2 - taken);
    return Math.max(1, rows().count() <= room ? rows().count() : room - 1);
  }
}
