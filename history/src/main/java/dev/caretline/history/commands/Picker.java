package dev.caretline.history.commands;

import dev.caretline.Limit;
import dev.caretline.commands.Miscellany;
import dev.caretline.display.Palette;
import dev.caretline.display.View;
import dev.caretline.engine.Editor;
import dev.caretline.engine.LoneEscape;
import dev.caretline.engine.Step;
import dev.caretline.input.Stroke;
import dev.caretline.settings.ColorVariable;
import dev.caretline.text.Printable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list of entries below the line, narrowed by what is typed. The line is the first query. The
 * search goes on between keys, but a key that chooses first finishes as much of it as could change
 * the choice, so that what is picked never depends on how fast the keys came.
 */
final class Picker implements Step.AwaitBinding {
  private static final int MOST_ROWS = 10;
  private static final int MOST_ROWS_OF_AN_ENTRY = 5;
  private static final long BETWEEN_SLICES_MILLIS = 1;

  private final Editor editor;
  private final Browser browser;
  private final SearchText query = new SearchText();
  private FuzzyMatches matches;
  private int selected;
  private int top;
  private boolean afterEscape;

  Picker(Editor editor) {
    this.editor = editor;
    browser = Browser.of(editor);
    if (editor.buffer().length() <= SearchText.LONGEST) {
      query.add(editor, editor.buffer().toString());
    }
    matches = newSearch();
  }

  @Override
  public @Nullable Step onFirstKey(int key) {
    if (key == LoneEscape.KEY && !afterEscape) {
      return new LoneEscape(editor, this, () -> afterEscape = true, () -> Step.DONE);
    }
    return switch (key) {
      case '\r', '\n', '\t' -> pick();
      case 'G' - '@' -> Step.DONE;
      case 'P' - '@' -> select(-1);
      case 'N' - '@' -> select(1);
      case '\b', 0x7f -> edit(query::eraseCharacter);
      case 'W' - '@' -> edit(query::eraseWord);
      case 'U' - '@' -> edit(query::clear);
      case 'V' - '@' -> new QuotedKey(this, this::add);
      default -> Printable.isControl(key) ? null : add(Character.toString(key));
    };
  }

  @Override
  public Step onBinding(Stroke stroke) {
    afterEscape = false;
    return switch (stroke.keys()) {
      case "\033[A", "\033OA" -> select(-1);
      case "\033[B", "\033OB" -> select(1);
      case "\033[5~" -> select(-height());
      case "\033[6~" -> select(height());
      default -> other(stroke);
    };
  }

  @Override
  public Step onPaste(String text) {
    afterEscape = false;
    return add(text);
  }

  @Override
  public Step onUnknownSequence() {
    afterEscape = false;
    return this;
  }

  @Override
  public boolean expandsMacros() {
    return false;
  }

  @Override
  public long timeoutMillis() {
    return matches.isFinished() ? FOREVER : BETWEEN_SLICES_MILLIS;
  }

  @Override
  public Step onTimeout() {
    matches.searchSlice();
    return this;
  }

  @Override
  public void show(View view) {
    if (!matches.hasStarted()) {
      matches.searchSlice();
    }
    List<String> rows = matches.best().isEmpty() ? new ArrayList<>() : entryRows(view.palette());
    if (rows.isEmpty() || editor.screen().size().rows() > 2) {
      rows.add("  " + view.palette().paint(ColorVariable.NOTICE_COLOR, count()));
    }
    view.showInstead("(history) ", query.toString(), query.toString().length());
    view.showBelowInstead(rows);
  }

  private List<String> entryRows(Palette palette) {
    List<FuzzyMatches.Match> best = matches.best();
    boolean unicode = editor.host().charset().equals(StandardCharsets.UTF_8);
    PickerRows painter = new PickerRows(palette, editor.screen().size().columns() - 1, unicode);
    List<String> own =
        painter.unfolded(best.get(selected), Math.min(MOST_ROWS_OF_AN_ENTRY, (height() + 1) / 2));
    int others = height() - own.size();
    top = Math.max(selected - others, Math.min(top, selected));
    List<String> rows = new ArrayList<>();
    for (int i = top; i < Math.min(best.size(), top + others + 1); i++) {
      rows.addAll(i == selected ? own : List.of(painter.folded(best.get(i))));
    }
    return rows;
  }

  private String count() {
    if (matches.best().isEmpty()) {
      return matches.isFinished() ? "no match" : "searching";
    }
    boolean isAll = matches.isFinished() && !matches.isFull();
    return (selected + 1) + " of " + matches.best().size() + (isAll ? "" : "+");
  }

  /**
   * The key that opened the list goes down it. Any other command takes the entry, and then runs.
   */
  private Step other(Stroke stroke) {
    if (stroke.runs(Searching.FUZZY_SEARCH_HISTORY)
        || stroke.runs(Searching.REVERSE_SEARCH_HISTORY)) {
      return select(1);
    } else if (stroke.runs(Searching.FORWARD_SEARCH_HISTORY)) {
      return select(-1);
    } else if (!stroke.runs(Miscellany.ABORT)) {
      pick();
      editor.input().pushBack(stroke.keys());
    }
    return Step.DONE;
  }

  private Step pick() {
    settle(selected);
    String text =
        matches.best().isEmpty() ? null : browser.log().text(matches.best().get(selected).id());
    if (text != null) {
      editor.buffer().replace(0, editor.buffer().length(), text);
    }
    return Step.doneIf(text != null);
  }

  private Step select(int by) {
    settle(Math.max(0, selected + by));
    selected = Math.max(0, Math.min(matches.best().size() - 1, selected + by));
    return this;
  }

  private Step add(String text) {
    return edit(() -> query.add(editor, text));
  }

  private Step edit(Runnable change) {
    change.run();
    matches = newSearch();
    selected = 0;
    return this;
  }

  private FuzzyMatches newSearch() {
    int longest = editor.options().limit(Limit.LINE);
    return new FuzzyMatches(browser.log(), browser.floor(), longest, query.toString());
  }

  private void settle(int index) {
    while (!matches.isFinal(index)) {
      editor.charge(matches.searchSlice() / Browser.CHARACTERS_A_UNIT);
    }
  }

  /** The rows for entries, leaving one each for the query, the count and the output above. */
  private int height() {
    return Math.max(1, Math.min(MOST_ROWS, editor.screen().size().rows() - 3));
  }
}
