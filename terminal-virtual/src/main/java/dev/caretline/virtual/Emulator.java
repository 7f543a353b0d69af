package dev.caretline.virtual;

import dev.caretline.spi.Size;
import dev.caretline.text.Graphemes;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;

/** Interprets a program's output. A sequence may be split between two writes. */
final class Emulator {
  private static final char ESC = 0x1b;
  private static final char BEL = 0x07;

  final CellGrid grid;
  final Set<Mode> modes = EnumSet.noneOf(Mode.class);
  int bells;
  int flashes;
  int cursorShape;
  String title = "";
  String clipboard = "";

  private final Rendition rendition = new Rendition();
  private final Consumer<String> answers;
  private final StringBuilder sequence = new StringBuilder();
  private int savedRow;
  private int savedColumn;

  Emulator(Size size, Consumer<String> answers) {
    this.grid = new CellGrid(size);
    this.answers = answers;
  }

  /**
   * Draws text.
   *
   * @throws IllegalArgumentException at the first sequence or control character that is unknown
   */
  void write(String text) {
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      int start = at;
      at += Character.charCount(codePoint);
      if (sequence.isEmpty() && !Character.isISOControl(codePoint)) {
        at = Graphemes.next(text, start);
        grid.print(text.substring(start, at), rendition.style());
      } else if (isComplete(sequence.appendCodePoint(codePoint))) {
        String whole = sequence.toString();
        sequence.setLength(0);
        try {
          interpret(whole);
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException("unknown sequence " + spell(whole), e);
        }
      }
    }
  }

  /** The text with its control characters written out. */
  static String spell(String text) {
    StringBuilder spelt = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == ESC) {
        spelt.append("\\e");
      } else {
        spelt.append(Character.isISOControl(c) ? String.format("\\x%02x", (int) c) : c);
      }
    }
    return spelt.toString();
  }

  private static boolean isComplete(CharSequence text) {
    int length = text.length();
    char last = text.charAt(length - 1);
    if (length == 1) {
      return last != ESC;
    }
    return switch (text.charAt(1)) {
      case '[' -> length > 2 && (last < ' ' || last >= '@');
      case ']' -> (last < ' ' && last != ESC) || (length > 2 && text.charAt(length - 2) == ESC);
      case '(' -> length > 2;
      default -> true;
    };
  }

  private void interpret(String text) {
    switch (text) {
      case "\r" -> grid.moveTo(grid.row(), 0);
      case "\n", "\033D" -> grid.lineFeed();
      case "\b" -> grid.moveTo(grid.row(), grid.column() - 1);
      case "\t" -> grid.tab();
      case "\007" -> bells++;
      case "\017", "\033(B" -> {} // the usual character set: part of `tput sgr0`
      case "\033=" -> modes.add(Mode.APPLICATION_KEYPAD);
      case "\033>" -> modes.remove(Mode.APPLICATION_KEYPAD);
      case "\0337" -> {
        savedRow = grid.row();
        savedColumn = grid.column();
      }
      case "\0338" -> grid.moveTo(savedRow, savedColumn);
      case "\033[6n" ->
          answers.accept("\033[" + (grid.row() + 1) + ";" + (grid.column() + 1) + "R");
      default -> {
        int last = text.length() - 1;
        if (text.startsWith("\033[")) {
          control(text.substring(2, last), text.charAt(last));
        } else {
          require(
              text.startsWith("\033]") && (text.charAt(last) == BEL || text.endsWith("\033\\")));
          operatingSystemCommand(text.substring(2, text.charAt(last) == BEL ? last : last - 1));
        }
      }
    }
  }

  private void control(String parameters, char action) {
    int row = grid.row();
    int column = grid.column();
    switch (action) {
      case 'A' -> grid.moveTo(row - count(parameters), column);
      case 'B' -> grid.moveTo(row + count(parameters), column);
      case 'C' -> grid.moveTo(row, column + count(parameters));
      case 'D' -> grid.moveTo(row, column - count(parameters));
      case 'G' -> grid.moveTo(row, count(parameters) - 1);
      case 'H', 'f' -> {
        String[] place = parameters.split(";", 2);
        grid.moveTo(count(place[0]) - 1, place.length > 1 ? count(place[1]) - 1 : 0);
      }
      case 'J' -> eraseInScreen(number(parameters));
      case 'K' -> eraseInRow(number(parameters));
      case 'M' -> grid.deleteRows(count(parameters));
      case 'X' -> grid.current().erase(column, column + count(parameters));
      case '@' -> grid.current().shift(column, count(parameters));
      case 'P' -> grid.current().shift(column, -count(parameters));
      case 'm' -> rendition.apply(parameters);
      case 'h', 'l' -> {
        require(parameters.startsWith("?"));
        for (String mode : parameters.substring(1).split(";", -1)) {
          setMode(number(mode), action == 'h');
        }
      }
      case 'q' -> {
        require(parameters.matches("[0-6]? "));
        cursorShape = number(parameters.trim());
      }
      default -> require(false);
    }
  }

  private void eraseInRow(int part) {
    switch (part) {
      case 0 -> grid.current().eraseToEnd(grid.column());
      case 1 -> grid.current().erase(0, grid.column() + 1);
      case 2 -> grid.current().eraseToEnd(0);
      default -> require(false);
    }
  }

  private void eraseInScreen(int part) {
    switch (part) {
      case 0 -> {
        eraseInRow(0);
        grid.eraseRows(grid.row() + 1, grid.size().rows());
      }
      case 1 -> {
        eraseInRow(1);
        grid.eraseRows(0, grid.row());
      }
      case 2 -> grid.eraseRows(0, grid.size().rows());
      case 3 -> grid.scrollback().clear();
      default -> require(false);
    }
  }

  private void setMode(int number, boolean set) {
    if (number == 7) {
      grid.setWrapping(set);
      return;
    }
    Mode mode =
        switch (number) {
          case 1 -> Mode.APPLICATION_CURSOR_KEYS;
          case 5 -> Mode.REVERSE_VIDEO;
          case 25 -> Mode.HIDDEN_CURSOR;
          case 1034 -> Mode.EIGHT_BIT_META;
          case 2004 -> Mode.BRACKETED_PASTE;
          case 2026 -> Mode.SYNCHRONIZED_OUTPUT;
          default -> throw new IllegalArgumentException("no mode has the number " + number);
        };
    if (set == (mode == Mode.HIDDEN_CURSOR)) { // 25 is the mode that shows the cursor
      modes.remove(mode);
    } else if (modes.add(mode) && mode == Mode.REVERSE_VIDEO) {
      flashes++;
    }
  }

  private void operatingSystemCommand(String text) {
    String[] parts = text.split(";", 2);
    switch (parts[0]) {
      case "0", "2" -> title = parts.length > 1 ? parts[1] : "";
      case "52" -> copy(text.split(";", -1));
      // The icon's name, the directory, a link, the cursor's colour and its reset, prompt marks.
      case "1", "7", "8", "12", "112", "133" -> {}
      default -> require(false);
    }
  }

  /** A request to read the clipboard is not known. */
  private void copy(String[] fields) {
    require(fields.length == 3 && !fields[2].equals("?"));
    clipboard = new String(Base64.getDecoder().decode(fields[2]), StandardCharsets.UTF_8);
  }

  private static int count(String parameter) {
    return Math.max(1, number(parameter));
  }

  private static int number(String parameter) {
    return Math.min(Integer.parseInt("0" + parameter), Character.MAX_VALUE);
  }

  private static void require(boolean known) {
    if (!known) {
      throw new IllegalArgumentException("the emulator has no such function");
    }
  }
}
