package dev.caretline.display;

import dev.caretline.text.Escapes;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Printable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes characters into cells as a terminal would, and keeps the rows from {@code top} to before
 * {@code bottom}. Like a terminal it wraps late: the column may equal the width.
 */
final class Pen {
  private static final int TAB_STOP = 8;

  final List<Row> rows = new ArrayList<>();
  final int columns;
  int row;
  int column;
  long style;

  private final int top;
  private final int bottom;
  private @Nullable Row kept;

  Pen(int columns, int top, int bottom, int row, int column) {
    this.columns = columns;
    this.top = top;
    this.bottom = bottom;
    startRow(row);
    this.column = column;
  }

  /** One row of a prompt-like text, cut at a width. */
  static Row oneRow(String text, int width, boolean colours) {
    Pen pen = new Pen(width, 0, 1, 0, 0);
    pen.prompt(text, colours);
    Row cut = pen.rows.get(0);
    cut.wrapped = false;
    cut.clipped = true;
    return cut;
  }

  boolean isPastBottom() {
    return row >= bottom;
  }

  /** Writes a printable character of one column. */
  void put(char c) {
    if (column == columns) {
      wrap();
    }
    if (kept != null) {
      kept.add(c, style);
    }
    column++;
  }

  /** Writes the first few of such characters, for which this row has room. */
  void put(char[] run, int count) {
    if (kept != null) {
      kept.add(run, count, style);
    }
    column += count;
  }

  /** Writes any character but a newline, in the form that shows it. */
  void character(CharSequence text, int start, int end) {
    char first = text.charAt(start);
    if (first == '\t') {
      makeRoom(1);
      for (int left = TAB_STOP - column % TAB_STOP; left > 0; left--) {
        put(' ');
      }
    } else if (Printable.isControl(first)) {
      String spelt = Printable.spell(first);
      for (int i = 0; i < spelt.length(); i++) {
        put(spelt.charAt(i));
      }
    } else if (Character.isSurrogate(first) && Character.codePointAt(text, start) == first) {
      put((char) 0xfffd);
    } else {
      cluster(text, start, end, Graphemes.width(text, start, end));
    }
  }

  /** Writes text in which escape sequences count, and newlines end rows. */
  void prompt(String text, boolean colours) {
    boolean hidden = false;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      int end = at + 1;
      if (c == '\001' || c == '\002') {
        hidden = c == '\001';
      } else if (c == Escapes.ESC) {
        end = Escapes.end(text, at);
        sequence(text, at, end, colours);
      } else if (c == '\n') {
        newline();
      } else if (hidden || c == '\007') {
        sequence(text, at, end, colours);
      } else if (c != '\r') {
        end = Graphemes.next(text, at);
        character(text, at, end);
      }
      at = end;
    }
  }

  /** Goes to the next row if this one has no room for so many columns. */
  void makeRoom(int width) {
    if (column + width > columns && column > 0) {
      if (kept != null) {
        kept.fillTo(columns);
      }
      wrap();
    }
  }

  /** Notes that whatever is written from here on is no part of the line. */
  void startExtras() {
    if (kept != null) {
      kept.extrasFrom = column;
    }
  }

  void newline() {
    finish();
    startRow(row + 1);
  }

  /** Ends a row. The terminal makes a wrapped row only for a character, so it gets a blank. */
  void finish() {
    if (kept != null && column == 0 && rows.size() > 1 && rows.get(rows.size() - 2).wrapped) {
      kept.fillTo(1);
    }
  }

  private void cluster(CharSequence text, int start, int end, int width) {
    if (width > columns) {
      put('?');
    } else if (width > 0 || column == 0) {
      makeRoom(width);
      if (kept != null) {
        String base = width == 0 ? " " : "";
        kept.add(base + text.subSequence(start, end), width, style);
      }
      column += Math.max(1, width);
    } else if (kept != null) {
      kept.extendLast(text.subSequence(start, end).toString());
    }
  }

  private void sequence(String text, int start, int end, boolean colours) {
    if (Escapes.isSgr(text, start, end)) {
      style = Sgr.apply(style, text.substring(start + 2, end - 1));
      style = colours ? style : Sgr.withoutColours(style);
    } else if (kept != null) {
      kept.mark(text.substring(start, end));
    }
  }

  private void wrap() {
    if (kept != null) {
      kept.wrapped = true;
    }
    startRow(row + 1);
  }

  private void startRow(int next) {
    row = next;
    column = 0;
    kept = next >= top && next < bottom ? new Row(columns) : null;
    if (kept != null) {
      rows.add(kept);
    }
  }
}
