package dev.caretline.engine;

import dev.caretline.display.Display;
import dev.caretline.display.Rewrap;
import dev.caretline.spi.Size;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes the line off the screen after a resize, so that it can be drawn again. If that depends on
 * whether the terminal has rewrapped it, the terminal is asked where the cursor is, and keys and
 * drawing wait for the answer.
 */
final class Resizer {
  static final long PATIENCE_MILLIS = 250;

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

  Resizer(Editor editor) {
    display = editor.screen().display;
    input = editor.input();
    Host host = editor.host();
    rewraps =
        host.type().matches("(tmux|screen|alacritty|foot|wezterm|xterm-kitty|xterm-ghostty).*")
            || SIGNS.stream().anyMatch(name -> host.environment(name) != null);
    known = rewraps;
  }

  boolean isAsking() {
    return asking;
  }

  void resize(Size size) {
    display.resize(size);
    resizedSince = asking;
    if (!asking) {
      ask();
    }
  }

  /** Takes a key that came while the question was open. */
  void hold(int key) {
    held.appendCodePoint(key);
    if (key == 'R') {
      Matcher report = REPORT.matcher(held);
      if (report.find(Math.max(0, held.length() - LONGEST_REPORT))) {
        int column = Integer.parseInt(report.group(1)) - 1;
        held.setLength(report.start());
        if (resizedSince) {
          ask();
        } else {
          settle(column);
        }
      }
    }
    if (held.length() > MOST_HELD) {
      giveUp();
    }
  }

  /** Goes on without an answer. A late one is dropped like any unknown sequence. */
  void giveUp() {
    settle(-1);
  }

  private void ask() {
    Rewrap rewrap = display.rewrap();
    resizedSince = false;
    asking = rewrap != null && rewrap.isInDoubt();
    if (asking) {
      display.send("\033[6n");
    } else {
      settle(-1);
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
