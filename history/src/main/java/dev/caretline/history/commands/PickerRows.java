package dev.caretline.history.commands;

import dev.caretline.Style;
import dev.caretline.display.Palette;
import dev.caretline.history.commands.FuzzyMatches.Match;
import dev.caretline.settings.ColorVariable;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Printable;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the picker's entries: each on one row, but for the selected one, which has its lines. */
final class PickerRows {
  /** A character as it is shown. */
  private record Cell(String text, int width, boolean isHit) {}

  private static final int MARGIN = 2;

  /** Below the first width, an age has no "ago"; below the second, it is left out. */
  private static final int WIDE = 50;

  private static final int NARROW = 20;

  /** How many columns stay before the matched letters, when the start has to go. */
  private static final int LEAD = 6;

  private final Palette palette;
  private final int width;
  private final String ellipsis;
  private final String newline;
  private final Instant now = Instant.now();

  PickerRows(Palette palette, int width, boolean unicode) {
    this.palette = palette;
    this.width = width;
    ellipsis = unicode ? "…" : "~";
    newline = unicode ? "↵" : "$";
  }

  String folded(Match match) {
    return row(match, 0, match.text().length(), "  ", age(match.time()), false);
  }

  /** At most so many rows. What has no row of its own is folded into the last. */
  List<String> unfolded(Match match, int most) {
    String text = match.text();
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      starts.add(at + 1);
    }
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(most, starts.size()); i++) {
      boolean isLast = i == Math.min(most, starts.size()) - 1;
      int end = isLast ? text.length() : starts.get(i + 1) - 1;
      rows.add(
          row(
              match,
              starts.get(i),
              end,
              i == 0 ? "> " : "  ",
              i == 0 ? age(match.time()) : "",
              true));
    }
    return rows;
  }

  private String row(Match match, int start, int end, String margin, String age, boolean selected) {
    int room = width - MARGIN - (age.isEmpty() ? 0 : age.length() + 1);
    Style plain =
        palette.style(selected ? ColorVariable.MENU_SELECTION_COLOR : ColorVariable.MENU_COLOR);
    Style matched = plain.and(palette.style(ColorVariable.MATCH_COLOR));
    StringBuilder row = new StringBuilder(plain.paint(margin));
    int used = MARGIN;
    for (Cell cell : fit(cells(match, start, end), room)) {
      row.append((cell.isHit ? matched : plain).paint(cell.text));
      used += cell.width;
    }
    if (selected || !age.isEmpty()) {
      row.append(plain.paint(" ".repeat(Math.max(0, width - used - age.length()))));
    }
    return row
        + (selected ? plain.paint(age) : palette.paint(ColorVariable.MENU_DESCRIPTION_COLOR, age));
  }

  /** A folded line's indentation is left out. */
  private List<Cell> cells(Match match, int start, int end) {
    String text = match.text();
    List<Cell> cells = new ArrayList<>();
    boolean indents = false;
    for (int at = start, next; at < end; at = next) {
      next = Math.min(end, Graphemes.next(text, at));
      String character = text.substring(at, next);
      boolean isBlank = character.equals(" ") || character.equals("\t");
      if (!(indents && isBlank)) {
        indents = character.endsWith("\n");
        String shown = indents ? newline : isBlank ? " " : Printable.of(character);
        cells.add(new Cell(shown, Graphemes.width(shown), !match.hits().get(at, next).isEmpty()));
      }
    }
    return cells;
  }

  /** The cells that there is room for: from the start, unless that would hide what matched. */
  private List<Cell> fit(List<Cell> cells, int room) {
    int firstColumn = 0;
    int hitsEnd = 0;
    int total = 0;
    for (Cell cell : cells) {
      firstColumn = hitsEnd == 0 ? total : firstColumn;
      total += cell.width;
      hitsEnd = cell.isHit ? total : hitsEnd;
    }
    if (total <= room) {
      return cells;
    }
    int wanted = Math.min(firstColumn, Math.max(firstColumn - LEAD, hitsEnd - room + 2));
    int skip = hitsEnd < room ? 0 : Math.min(wanted, total - room + 1);
    List<Cell> shown = new ArrayList<>();
    int used = 0;
    if (skip > 0) {
      shown.add(new Cell(ellipsis, 1, false));
      used++;
    }
    int column = 0;
    for (Cell cell : cells) {
      if (column >= skip) {
        if (used + total - column > room && used + cell.width >= room) {
          shown.add(new Cell(ellipsis, 1, false));
          break;
        }
        shown.add(cell);
        used += cell.width;
      }
      column += cell.width;
    }
    return shown;
  }

  private String age(@Nullable Instant time) {
    if (time == null || width < NARROW) {
      return "";
    }
    Duration age = Duration.between(time, now);
    if (age.toMinutes() < 1) {
      return "now";
    }
    String amount =
        age.toHours() < 1
            ? age.toMinutes() + "m"
            : age.toDays() < 1
                ? age.toHours() + "h"
                : age.toDays() < 365 ? age.toDays() + "d" : age.toDays() / 365 + "y";
    return width < WIDE ? amount : amount + " ago";
  }
}
