package dev.caretline.windows;

import dev.caretline.text.Graphemes;
import dev.caretline.windows.ConsoleApi.View;
import java.io.IOException;

/**
 * Draws on a console that has no VT processing. Jansi erases and sets colours. The rest is done
 * here, because Jansi would print what it does not know, keeps the cursor within a window that may
 * be narrower than the rows, and leaves the console to wrap a character earlier than a terminal.
 */
final class LegacyScreen {
  private static final char ESC = '\033';
  private static final char BEL = '\007';

  private final ConsoleApi console;
  private final TypedBytes replies;

  /** The cursor is on a character just put in the last column, and the next starts a new row. */
  private boolean wrapPending;

  private boolean wraps = true;

  // The saved place. As on a terminal, its row counts from the window's top.
  private int savedColumn;
  private int savedRow;

  LegacyScreen(ConsoleApi console, TypedBytes replies) {
    this.console = console;
    this.replies = replies;
  }

  /** Takes whole sequences only, as the reader writes them. */
  void write(String text) throws IOException {
    int at = 0;
    while (at < text.length()) {
      char first = text.charAt(at);
      int end = at + 1;
      if (first == ESC) {
        end = escape(text, at);
      } else if (first < ' ') {
        control(first);
      } else {
        while (end < text.length() && text.charAt(end) >= ' ') {
          end++;
        }
        print(text.substring(at, end));
      }
      at = end;
    }
  }

  private void print(String text) throws IOException {
    String run = wraps ? text : clip(text);
    if (run.isEmpty()) {
      return;
    } else if (wrapPending) {
      wrapPending = false;
      console.write("\r\n");
    }
    int last = Graphemes.previous(run, run.length());
    console.write(run.substring(0, last));
    View view = console.view();
    int cells = Graphemes.width(run, last, run.length());
    if (cells > 0 && view.column() + cells == view.columns()) {
      console.put(run.substring(last), cells, view.column(), view.row());
      console.moveCursor(view.columns() - 1, view.row());
      wrapPending = true;
    } else {
      console.write(run.substring(last));
    }
  }

  /** What is sure to fit on the row, where the console may give each char a cell or two. */
  private String clip(String text) throws IOException {
    View view = console.view();
    int room = wrapPending ? 0 : view.columns() - view.column();
    int end = 0;
    while (end < text.length()) {
      int next = Graphemes.next(text, end);
      room -= Math.max(next - end, Graphemes.width(text, end, next));
      if (room < 0) {
        break;
      }
      end = next;
    }
    return text.substring(0, end);
  }

  private void control(char character) throws IOException {
    if (character == '\b') {
      move(-1, 0);
    } else if (character == BEL) {
      console.write("" + BEL);
    } else if (character == '\r' || character == '\n' || character == '\t') {
      wrapPending = false;
      console.write("" + character);
    }
  }

  /** Carries out or drops the sequence that starts there, and returns its end. */
  private int escape(String text, int start) throws IOException {
    int at = start + 1;
    if (at == text.length()) {
      return at;
    } else if ("]PX^_".indexOf(text.charAt(at)) >= 0) {
      return endOfString(text, at);
    }
    boolean csi = text.charAt(at) == '[';
    int parameters = csi ? ++at : at;
    while (at < text.length() && text.charAt(at) >= ' ' && text.charAt(at) < (csi ? '@' : '0')) {
      at++;
    }
    if (csi && at < text.length()) {
      csi(text.substring(parameters, at), text.charAt(at));
    } else if (!csi && at == parameters) {
      single(text.charAt(at));
    }
    return Math.min(at + 1, text.length());
  }

  private void single(char command) throws IOException {
    if (command == '7') {
      View view = console.view();
      savedColumn = view.column();
      savedRow = view.row() - view.top();
    } else if (command == '8') {
      place(savedColumn, savedRow);
    } else if (command == 'D') {
      int column = console.view().column();
      control('\n');
      console.moveCursor(column, console.view().row());
    }
  }

  private static int endOfString(String text, int from) {
    for (int at = from; at < text.length(); at++) {
      if (text.charAt(at) == BEL || (text.charAt(at) == '\\' && text.charAt(at - 1) == ESC)) {
        return at + 1;
      }
    }
    return text.length();
  }

  private void csi(String parameters, char command) throws IOException {
    if (parameters.equals("?25") && (command == 'h' || command == 'l')) {
      console.showCursor(command == 'h');
    } else if (parameters.equals("?7") && (command == 'h' || command == 'l')) {
      wraps = command == 'h';
    } else if (isNumbers(parameters)) {
      String[] numbers = parameters.split(";", -1);
      int count = positive(numbers, 0);
      switch (command) {
        case 'A' -> move(0, -count);
        case 'B' -> move(0, count);
        case 'C' -> move(count, 0);
        case 'D' -> move(-count, 0);
        case 'H' -> place(positive(numbers, 1) - 1, count - 1);
        case 'J', 'K' -> erase(parameters, command);
        case 'm' -> console.emulate(ESC + "[" + parameters + command);
        case 'n' -> report(count);
        default -> {}
      }
    }
  }

  private static boolean isNumbers(String parameters) {
    int digits = 0;
    for (int i = 0; i < parameters.length(); i++) {
      char character = parameters.charAt(i);
      digits = character == ';' ? 0 : digits + 1;
      if (digits > 8 || (character != ';' && (character < '0' || character > '9'))) {
        return false;
      }
    }
    return true;
  }

  private static int positive(String[] numbers, int index) {
    boolean absent = index >= numbers.length || numbers[index].isEmpty();
    return absent ? 1 : Math.max(1, Integer.parseInt(numbers[index]));
  }

  private void erase(String parameters, char command) throws IOException {
    wrapPending = false;
    if (command == 'J' && parameters.equals("2")) {
      // Jansi's own way to erase the whole screen leaves the last row.
      View view = console.view();
      console.moveCursor(0, view.top());
      console.emulate(ESC + "[J");
      console.moveCursor(view.column(), view.row());
    } else {
      console.emulate(ESC + "[" + parameters + command);
    }
  }

  private void move(int right, int down) throws IOException {
    View view = console.view();
    moveWithin(view, view.column() + right, view.row() + down);
  }

  private void place(int column, int row) throws IOException {
    View view = console.view();
    moveWithin(view, column, view.top() + row);
  }

  private void moveWithin(View view, int column, int row) throws IOException {
    wrapPending = false;
    // The user may have scrolled the window away from the cursor, which a terminal would not show.
    int shift = view.row() - Math.max(view.top(), Math.min(view.bottom(), view.row()));
    console.moveCursor(
        Math.max(0, Math.min(view.columns() - 1, column)),
        Math.max(view.top() + shift, Math.min(view.bottom() + shift, row)));
  }

  private void report(int question) throws IOException {
    if (question == 6) {
      View view = console.view();
      int row = Math.max(0, view.row() - view.top());
      replies.add(ESC + "[" + (row + 1) + ";" + (view.column() + 1) + "R");
      console.wake();
    }
  }
}
