package dev.caretline.display;

import dev.caretline.display.Rewrap.Habit;
import dev.caretline.display.Rewrap.Landing;
import dev.caretline.host.Host;
import dev.caretline.input.Input;
import dev.caretline.spi.Size;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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

  private static final Pattern REPORT = Pattern.compile("\033\\[(\\d{1,5});(\\d{1,5})R\\z");
  private static final int LONGEST_REPORT = 14;
  private static final int MOST_HELD = 4096;

  /** Terminals that set one of these rewrap. */
  private static final List<String> SIGNS =
      List.of("TMUX", "STY", "VTE_VERSION", "WT_SESSION", "KONSOLE_VERSION");

  private final Display display;
  private final Input input;
  private final StringBuilder held = new StringBuilder();

  /** What the terminal may do, by its name and by its answers so far. */
  private final Set<Habit> habits;

  /** tmux scrolls by as many rows as rewrapping adds, even if there is room below. */
  private final boolean inTmux;

  /** kitty's cursor creeps a column to the right at each resize, so its column shows nothing. */
  private final boolean creeps;

  private boolean asking;
  private boolean resizedSince;

  /** The first answer, or -1. */
  private int cursorColumn;

  private int cursorRow;

  public Resizer(Display display, Input input, Host host) {
    this.display = display;
    this.input = input;
    habits = habitsOf(host);
    creeps = host.type().equals("xterm-kitty");
    inTmux = host.type().startsWith("tmux") || host.environment("TMUX") != null;
  }

  public boolean isAsking() {
    return asking;
  }

  public void resize(Size size) {
    boolean sameWidth = size.columns() == display.size().columns();
    display.resize(size);
    if (asking) {
      resizedSince = true;
    } else if (sameWidth && display.stranded().isEmpty()) {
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
        int row = Integer.parseInt(report.group(1)) - 1;
        int column = Integer.parseInt(report.group(2)) - 1;
        held.setLength(report.start());
        answer(row, column);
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

  private void answer(int row, int column) {
    if (cursorColumn < 0) {
      cursorRow = Math.max(0, row);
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
      erase(rewrap, Math.min(column, display.size().columns() - 1));
    }
    asking = false;
    held.codePoints().forEach(input::type);
    held.setLength(0);
  }

  /** Where the answer leaves doubt, erases the least: a stale row is better than a lost one. */
  private void erase(Rewrap rewrap, int column) {
    List<Landing> all = rewrap.landings(column);
    List<Landing> fitting = all.stream().filter(landing -> landing.column() == column).toList();
    Set<Habit> shown = EnumSet.noneOf(Habit.class);
    fitting.forEach(landing -> shown.add(landing.habit()));
    if (creeps) {
      fitting = all;
    } else if (Collections.disjoint(habits, shown)) {
      habits.addAll(shown); // One surprise may be chance, so the old belief gets its say too.
      fitting = all;
    } else {
      habits.retainAll(shown);
    }
    int rowsUp =
        fitting.stream()
            .filter(landing -> habits.contains(landing.habit()))
            .mapToInt(Landing::row)
            .min()
            .orElse(0);
    if (column >= 0 && inTmux && habits.equals(EnumSet.of(Habit.REWRAPS))) {
      int columns = display.size().columns();
      rowsUp += display.stranded().rows(columns);
      display.stranded().keep(rowsUp - cursorRow, rewrap.lineLengths(), columns);
    }
    display.eraseRewrapped(rowsUp, rowsUp == 0 && !creeps ? rewrap.startColumn(column) : 0);
  }

  /** The innermost program is asked for first, since variables are inherited. */
  private static Set<Habit> habitsOf(Host host) {
    String type = host.type();
    String program = Objects.requireNonNullElse(host.environment("TERM_PROGRAM"), "");
    if (type.matches("(tmux|screen|alacritty|foot|wezterm|xterm-kitty|xterm-ghostty).*")
        || program.matches("tmux|iTerm\\.app|Apple_Terminal|WezTerm|ghostty|mintty")) {
      return EnumSet.of(Habit.REWRAPS);
    } else if (program.matches("vscode|Hyper|Tabby")) {
      return EnumSet.of(Habit.KEEPS_CURSOR_LINE);
    } else if (SIGNS.stream().anyMatch(name -> host.environment(name) != null)) {
      return EnumSet.of(Habit.REWRAPS);
    } else if (type.equals("linux") || host.environment("XTERM_VERSION") != null) {
      return EnumSet.of(Habit.KEEPS);
    }
    return EnumSet.allOf(Habit.class);
  }
}
