package dev.caretline.completion.show;

import dev.caretline.completion.match.Fuzzy;
import dev.caretline.completion.match.Match;
import dev.caretline.completion.match.Matches;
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
public final class Grid {
  private static final int MOST_ROWS = 10;
  private static final int NONE = -1;
  private static final String DIM = "2";
  private static final String REVERSE = "7";
  private static final String MATCHED = "1;36";

  private final Editor editor;
  private final Matches matches;
  private final Labels labels;
  private final boolean described;
  private final int widest;
  private int selected = NONE;
  private int top;

  /** The rows below the line that others had taken at the last draw. */
  private int taken;

  public Grid(Editor editor, Matches matches) {
    this.editor = editor;
    this.matches = matches;
    labels = new Labels(editor);
    described = Labels.areDescribed(matches.all());
    boolean marked = matches.all().stream().anyMatch(match -> match.file() != null);
    widest = Labels.widest(matches.all()) + (marked ? 1 : 0);
  }

  public @Nullable Match selected() {
    return selected == NONE ? null : matches.all().get(selected);
  }

  /** Selects the match with the same text, if there is one. */
  public void select(@Nullable Match like) {
    for (int i = 0; like != null && i < matches.size(); i++) {
      selected = matches.all().get(i).text().equals(like.text()) ? i : selected;
    }
  }

  public boolean hasColumns() {
    return columns() > 1;
  }

  /** Selects the next match or the previous, going round at the ends. */
  public void moveBy(int step) {
    selected =
        Math.floorMod(selected == NONE ? Math.min(0, step) : selected + step, matches.size());
  }

  /** Selects the match below or above; past an end, goes on in the next column. */
  public void moveRows(int step) {
    int columns = Math.min(columns(), matches.size());
    int next = selected + step * columns;
    if (selected == NONE) {
      moveBy(step);
    } else if (next >= 0 && next < matches.size()) {
      selected = next;
    } else {
      int column = Math.floorMod(selected + step, columns);
      selected = step > 0 ? column : column + (matches.size() - 1 - column) / columns * columns;
    }
  }

  public void movePages(int step) {
    int next = Math.max(0, selected) + step * height() * columns();
    selected = Math.max(0, Math.min(next, matches.size() - 1));
  }

  public void show(View view) {
    taken = view.rowsBelow();
    int columns = columns();
    int height = height();
    int row = Math.max(0, selected) / columns;
    top = Math.max(0, Math.min(Math.min(Math.max(top, row - height + 1), row), rows() - height));
    int end = Math.min(matches.size(), (top + height) * columns);
    List<String> shown = new ArrayList<>();
    for (int first = top * columns; first < end; first += columns) {
      StringBuilder text = new StringBuilder();
      for (int index = first; index < Math.min(end, first + columns); index++) {
        text.append(cell(index, view.hasColours()));
      }
      shown.add(text.toString());
    }
    if (height < rows()) {
      String place = selected == NONE ? (top * columns + 1) + "-" + end : "" + (selected + 1);
      shown.add(Colours.paint(DIM, " " + place + " of " + matches.size()));
    }
    view.insertBelow(shown);
  }

  private String cell(int index, boolean colours) {
    Match match = matches.all().get(index);
    boolean chosen = index == selected;
    int nameWidth = nameWidth();
    String mark = labels.mark(match);
    String name = Labels.fit(match.display(), nameWidth - mark.length());
    String rest = mark + " ".repeat(Math.max(0, nameWidth - Labels.width(name + mark)) + 1);
    int room = width() - nameWidth - 4;
    String description =
        match.description().isEmpty() || room < 3
            ? ""
            : " " + Labels.fit(match.description(), room) + " ";
    if (chosen) {
      return Colours.paint(REVERSE, (colours ? " " : ">") + name + rest + description);
    }
    return " " + highlight(name, match) + rest + Colours.paint(DIM, description);
  }

  /** A name with the characters that the user typed standing out. */
  private String highlight(String name, Match match) {
    BitSet typed = new BitSet();
    int[] places = Fuzzy.places(name, matches.query().partFor(match));
    for (int place : places == null ? new int[0] : places) {
      typed.set(place);
    }
    String colour = labels.colour(match);
    StringBuilder text = new StringBuilder();
    for (int start = 0, end = 0; start < name.length(); start = end) {
      while (end < name.length() && typed.get(end) == typed.get(start)) {
        end = Graphemes.next(name, end);
      }
      text.append(Colours.paint(typed.get(start) ? MATCHED : colour, name.substring(start, end)));
    }
    return text.toString();
  }

  private int width() {
    return editor.screen().size().columns() - 1;
  }

  /** Names leave descriptions at least a third of the row. */
  private int nameWidth() {
    return Math.max(1, Math.min(widest, described ? width() * 2 / 3 - 2 : width() - 2));
  }

  private int columns() {
    return described ? 1 : Math.max(1, width() / (nameWidth() + 2));
  }

  private int rows() {
    return (matches.size() + columns() - 1) / columns();
  }

  /** The rows of matches that show, leaving two for the line and perhaps one for the count. */
  private int height() {
    int room = Math.min(MOST_ROWS + 1, editor.screen().size().rows() - 2 - taken);
    return Math.max(1, rows() <= room ? rows() : room - 1);
  }
}
