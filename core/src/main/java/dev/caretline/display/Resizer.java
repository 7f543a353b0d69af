package dev.caretline.display;

import dev.caretline.host.Host;
import dev.caretline.input.Input;
import dev.caretline.spi.Size;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes the line off the screen after a resize, so that it can be drawn again. Where it starts
 * depends on whether the terminal has rewrapped it, so the terminal is asked where the cursor is.
 * It is asked for its width too, since tmux tells the program of a second resize only later. Keys
 * and drawing wait for the answers.
 */
public final class Resizer {
  public static final long PATIENCE_MILLIS = 250;

  private static final Pattern REPORT = Pattern.compile("\033\\[\\d{1,5};(\\d{1,5})R\\z");
  private static final int LONGEST_REPORT = 14;
  private static final int MOST_HELD = 4096;

  /** Terminals that set one of these rewrap. For others, the guess that erases less is taken. */
  private static final List<String> SIGNS =
      List.of("TMUX", "STY", "VTE_VERSION", "TERM_PROGRAM", "WT_SESSION", "KONSOLE_VERSION");

  private final Display display;
  private final Input input;
  private final StringBuilder held = new StringBuilder();
  private boolean rewraps;
  private boolean known;
  private boolean asking;
  private boolean resizedSince;

  /** The first answer, or -1. */
  private int cursorColumn;

  public Resizer(Display display, Input input, Host host) {
    this.display = display;
    this.input = input;
    rewraps =
        host.type().matches("(tmux|screen|alacritty|foot|wezterm|xterm-kitty|xterm-ghostty).*")
            || SIGNS.stream().anyMatch(name -> host.environment(name) != null);
    known = rewraps;
  }

  public boolean isAsking() {
    return asking;
  }

  public void resize(Size size) {
    boolean sameWidth = size.columns() == display.size().columns();
    display.resize(size);
    if (asking) {
      resizedSince = true;
    } else if (sameWidth) {
      settle(-1);
    } else {
      ask();
    }
  }

  /** Takes a key that came while the question was open. */
  public void hold(int key) {
    held.appendCodePoint(key);
    if (key == 'R') {
      Matcher report = REPORT.matcher(held);
      if (report.find(Math.max(0, held.length() - LONGEST_REPORT))) {
        int column = Integer.parseInt(report.group(1)) - 1;
        held.setLength(report.start());
        answer(column);
      }
    }
    if (held.length() > MOST_HELD) {
      giveUp();
    }
  }

  /** Goes on without an answer. A late one is dropped like any unknown sequence. */
  public void giveUp() {
    settle(-1);
  }

  private void ask() {
    asking = true;
    resizedSince = false;
    cursorColumn = -1;
    display.send("\033[6n\r\033[9999C\033[6n");
  }

  private void answer(int column) {
    if (cursorColumn < 0) {
      cursorColumn = Math.max(0, column);
    } else if (resizedSince && column + 1 != display.size().columns()) {
      display.send(cursorColumn > 0 ? "\r\033[" + cursorColumn + "C" : "\r");
      ask();
    } else {
      display.resize(new Size(Math.max(0, column) + 1, display.size().rows()));
      settle(cursorColumn);
    }
  }

  private void settle(int column) {
    Rewrap rewrap = display.rewrap();
    if (rewrap != null) {
      if (column >= 0 && rewrap.fitsRewrapped(column) != (column == rewrap.keptColumn())) {
        rewraps = rewrap.fitsRewrapped(column);
        known = true;
      }
      int safest = Math.min(rewrap.keptRow(), rewrap.row());
      display.eraseRewrapped(known ? rewrap.rowsUp(rewraps, column) : safest);
    }
    asking = false;
    held.codePoints().forEach(input::type);
    held.setLength(0);
  }
}
