package dev.caretline.display;

import dev.caretline.settings.Settings;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Printable;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays a line out in wrapped rows, but only those that can be seen.
 *
 * <p>It remembers where the pen stood at intervals through the text. An edit voids the waypoints
 * after it, so a key costs a screenful whatever the line's length.
 */
final class WrappedLayout {
  private static final int WAYPOINT_INTERVAL = 512;

  /** How far ahead plain text is looked for, which is wasted on a line that has little. */
  private static final int LONGEST_RUN = 128;

  private record Waypoint(int offset, int row, int column) {}

  private final List<Waypoint> waypoints = new ArrayList<>();
  private View view = new View(new Palette(new Settings(), true));
  private int columns;
  private long baseStyle;

  /** The first row shown, kept between draws so that the window moves only when it must. */
  private int top;

  private int promptRow;
  private int cursorRow;
  private int cursorColumn;

  /** Takes the view that the other methods lay out. */
  void use(View next, int width, int dirtyFrom) {
    if (width != columns || !flowsLike(next)) {
      waypoints.clear();
    }
    // Text just after a waypoint may have joined the character before it.
    while (!waypoints.isEmpty() && lastWaypoint() + 2 > dirtyFrom) {
      waypoints.remove(waypoints.size() - 1);
    }
    view = next;
    columns = width;
  }

  /** The rows around the cursor, at most {@code height} of them. */
  Frame window(int height) {
    Pen pen = walk(top, top + height, true);
    if (cursorRow < top || cursorRow >= top + height) {
      locateCursor();
      top = cursorRow < top ? cursorRow : cursorRow - height + 1;
      pen = walk(top, top + height, true);
    }
    if (top > 0 && pen.rows.size() < height) {
      top = Math.max(0, pen.row + 1 - height);
      pen = walk(top, top + height, true);
    }
    pen.rows.get(pen.rows.size() - 1).wrapped = false;
    return new Frame(pen.rows, cursorRow - top, cursorColumn);
  }

  /** Up to {@code count} rows from {@code first}, with no row added for the cursor. */
  List<Row> rows(int first, int count) {
    return walk(first, first + count, false).rows;
  }

  /** Where in the last window the prompt ends; negative if that is above it. */
  int promptRow() {
    return promptRow - top;
  }

  boolean flowsLike(View other) {
    return other.flowsLike(view);
  }

  boolean textIsPlain() {
    return baseStyle == 0;
  }

  private void locateCursor() {
    int index = waypoints.size() - 1;
    while (index >= 0 && waypoints.get(index).offset > view.point) {
      index--;
    }
    Pen pen = start(index, Integer.MAX_VALUE, Integer.MAX_VALUE);
    text(pen, index < 0 ? 0 : waypoints.get(index).offset, view.point, true);
  }

  private Pen walk(int first, int end, boolean withCursor) {
    int low = -1;
    for (int high = waypoints.size(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (waypoints.get(middle).row < first) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Pen pen = start(low, first, end);
    text(pen, low < 0 ? 0 : waypoints.get(low).offset, Integer.MAX_VALUE, withCursor);
    suggestion(pen);
    pen.finish();
    return pen;
  }

  private Pen start(int waypoint, int first, int end) {
    if (waypoint >= 0) {
      Waypoint from = waypoints.get(waypoint);
      return new Pen(columns, first, end, from.row, from.column);
    }
    Pen pen = new Pen(columns, first, end, 0, 0);
    pen.prompt(view.promptHead, true);
    pen.prompt(view.promptLine, true);
    baseStyle = pen.style;
    promptRow = pen.row;
    return pen;
  }

  /** Writes the text up to the character at {@code last}, and notes the cursor if it is passed. */
  private void text(Pen pen, int from, int last, boolean withCursor) {
    CharSequence text = view.text;
    int length = text.length();
    int point = view.point;
    Colouring colouring = new Colouring(view, baseStyle);
    int nextWaypoint = (waypoints.isEmpty() ? 0 : lastWaypoint()) + WAYPOINT_INTERVAL;
    cursorRow = -1;
    int at = from;
    while (at < length && at <= last && !pen.isPastBottom()) {
      if (at >= nextWaypoint) {
        waypoints.add(new Waypoint(at, pen.row, pen.column));
        nextWaypoint = at + WAYPOINT_INTERVAL;
      }
      char c = text.charAt(at);
      int end = at + 1;
      boolean plain = isPlain(c, end < length ? text.charAt(end) : ' ');
      end = plain || c < ' ' ? end : Graphemes.next(text, at);
      if (point >= at && point < end) {
        noteCursor(pen, Math.max(1, Graphemes.width(text, at, end)));
      }
      pen.style = colouring.at(at);
      if (plain) {
        pen.put(c);
        int stop = Math.min(Math.min(point < end ? length : point, last), end + LONGEST_RUN);
        end = plainRun(pen, end, colouring.sameUntil(at, stop));
      } else if (c == '\n') {
        newline(pen, view.promptAfter(at));
      } else {
        pen.character(text, at, end);
      }
      at = end;
    }
    if (at == length) {
      pen.startExtras();
    }
    if (at == length && withCursor) {
      // As in Readline, a full last row has an empty one after it, wherever the cursor is.
      pen.makeRoom(1);
      if (point >= length) {
        noteCursor(pen, 1);
      }
    }
  }

  /** Writes the plain characters that follow on this row in one go, and tells where they end. */
  private int plainRun(Pen pen, int from, int stop) {
    int most = Math.min(stop - from, columns - pen.column);
    if (most <= 0) {
      return from;
    }
    // One more, which may join the last.
    int end = Math.min(view.text.length(), from + most + 1);
    char[] run = view.text.subSequence(from, end).toString().toCharArray();
    int count = 0;
    while (count < most && isPlain(run[count], count + 1 < run.length ? run[count + 1] : ' ')) {
      count++;
    }
    pen.put(run, count);
    return from + count;
  }

  private static boolean isPlain(char c, char next) {
    return Printable.isAscii(c) && next < Graphemes.FIRST_JOINING;
  }

  private void suggestion(Pen pen) {
    String text = view.suggestion;
    long style = view.suggestionStyle();
    for (int at = 0; at < text.length() && !pen.isPastBottom(); ) {
      int end = text.charAt(at) < ' ' ? at + 1 : Graphemes.next(text, at);
      pen.style = style;
      if (text.charAt(at) == '\n') {
        newline(pen, view.promptAfter(view.text.length() + at));
      } else {
        pen.character(text, at, end);
      }
      at = end;
    }
  }

  private static void newline(Pen pen, String prompt) {
    pen.makeRoom(1);
    pen.newline();
    pen.style = 0;
    pen.prompt(prompt, true);
  }

  private void noteCursor(Pen pen, int width) {
    pen.makeRoom(Math.min(width, columns));
    cursorRow = pen.row;
    cursorColumn = pen.column;
  }

  private int lastWaypoint() {
    return waypoints.get(waypoints.size() - 1).offset;
  }
}
