package dev.caretline.display;

import dev.caretline.text.Graphemes;
import dev.caretline.text.Printable;
import dev.caretline.text.Widths;
import java.util.List;

/** Lays a line out on one row, with {@code <} and {@code >} where it goes on out of sight. */
final class ScrolledLayout {
  /** For {@link #from}: the row starts with the prompt. */
  private static final int PROMPT = -1;

  /** The first offset shown, kept between draws so that the row moves only when it must. */
  private int from = PROMPT;

  private int cursor;

  Frame layOut(View view, int columns, int height) {
    Row row = row(view, PROMPT, columns);
    if (cursor >= 0) {
      from = PROMPT;
    } else {
      from = Graphemes.floor(view.text, Math.max(0, Math.min(from, view.point)));
      row = row(view, from, columns);
      if (cursor < 0 || from == view.point) {
        from = centred(view, columns);
        row = row(view, from, columns);
      }
    }
    Pen head = new Pen(columns, 0, Integer.MAX_VALUE, 0, 0);
    head.prompt(view.promptHead, true);
    List<Row> rows = head.rows;
    rows.set(rows.size() - 1, row);
    rows.subList(0, Math.max(0, rows.size() - height)).clear();
    return new Frame(rows, rows.size() - 1, cursor < 0 ? Math.min(1, columns - 1) : cursor);
  }

  private static int centred(View view, int columns) {
    int start = view.point;
    for (int room = columns / 2; start > 0; ) {
      int before = Graphemes.previous(view.text, start);
      room -= Math.max(1, mostColumns(view.text, before, start));
      if (room < 2) {
        break;
      }
      start = before;
    }
    return start;
  }

  private static int mostColumns(CharSequence text, int start, int end) {
    char c = text.charAt(start);
    if (Printable.isControl(c)) {
      return c == '\t' ? 8 : Printable.spell(c).length();
    }
    String cluster = text.subSequence(start, end).toString();
    return Widths.isDisputed(cluster) ? Widths.most(cluster) : Graphemes.width(cluster);
  }

  /** Adds as much of the suggestion's first line as there is room for. */
  private static void suggestion(View view, Pen pen, int edge) {
    String text = view.suggestion;
    pen.startExtras();
    pen.style = view.suggestionStyle();
    for (int at = 0, end; at < text.length() && text.charAt(at) != '\n'; at = end) {
      end = Graphemes.next(text, at);
      if (pen.rows.get(0).mostColumns() + mostColumns(text, at, end) > edge) {
        break;
      }
      pen.character(text, at, end);
    }
  }

  /** The row that starts at an offset. The cursor is left at -1 if it is not on it. */
  private Row row(View view, int start, int columns) {
    Pen pen = new Pen(columns, 0, 1, 0, 0);
    pen.prompt(start == PROMPT ? view.promptLine : "<", true);
    Colouring colouring = new Colouring(view, pen.style);
    CharSequence text = view.text;
    int edge = columns - 2;
    cursor = -1;
    int at = Math.max(0, start);
    Row row = pen.rows.get(0);
    while (pen.row == 0 && row.mostColumns() < edge) {
      if (cursor < 0 && at >= view.point) {
        cursor = pen.column;
      }
      int end = at < text.length() && text.charAt(at) < ' ' ? at + 1 : Graphemes.next(text, at);
      if (at == end || row.mostColumns() + mostColumns(text, at, end) > edge) {
        break;
      }
      pen.style = colouring.at(at);
      pen.character(text, at, end);
      at = end;
    }
    if (at == text.length() && pen.row == 0) {
      suggestion(view, pen, edge);
    }
    if (at < text.length() && pen.row == 0 && row.mostColumns() <= edge) {
      row.pin(edge, Pen.oneRow(">", 1, false));
    }
    row.wrapped = false;
    row.clipped = true;
    return row;
  }
}
