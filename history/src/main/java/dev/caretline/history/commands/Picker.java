package dev.caretline.history.commands;

import dev.caretline.commands.Miscellany;
import dev.caretline.display.View;
import dev.caretline.engine.Editor;
import dev.caretline.engine.LoneEscape;
import dev.caretline.engine.Step;
import dev.caretline.input.Stroke;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Printable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of entries below the line, narrowed by what is typed. The line is the first query. */
final class Picker implements Step.AwaitBinding {
  private static final int MOST_ROWS = 10;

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
    matches = new FuzzyMatches(browser, query.toString());
    matches.searchSlice();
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
      default -> Printable.isControl(key) ? null : add(Character.toString(key));
    };
  }

  @Override
  public Step onBinding(Stroke stroke) {
    afterEscape = false;

    return switch (stroke.keys()) {
      case "\033[A", "\033OA" -> select(-1);
      case "\033[B", "\033OB" -> select(1);
      case "\033[5~" -> select(-rows());
      case "\033[6~" -> select(rows());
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
    List<FuzzyMatches.Match> best = matches.best();
    FuzzyMatches.Match chosen = selected > 0 ? best.get(selected) : null;
    matches.searchSlice();
    selected = Math.max(0, best.indexOf(chosen));
    return this;
  }

  @Override
  public void show(View view) {
    view.showInstead("(history) ", query.toString(), query.toString().length());
    view.showBelowInstead(List.of());
    List<FuzzyMatches.Match> best = matches.best();
    top = Math.max(selected - rows() + 1, Math.min(top, selected));
    for (int i = top; i < Math.min(best.size(), top + rows()); i++) {
      view.addBelow(row(best.get(i), i == selected));
    }
    if (best.isEmpty()) {
      view.addBelow("\033[2m  " + (matches.isFinished() ? "no match" : "searching") + "\033[0m");
    }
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
    while (matches.best().isEmpty() && !matches.isFinished()) {
      matches.searchSlice();
    }
    String text =
        matches.best().isEmpty() ? null : browser.log().text(matches.best().get(selected).id());
    if (text != null) {
      editor.buffer().replace(0, editor.buffer().length(), text);
    }
    return Step.doneIf(text != null);
  }

  private Step select(int by) {
    selected = Math.max(0, Math.min(matches.best().size() - 1, selected + by));
    return this;
  }

  private Step add(String text) {
    return edit(() -> query.add(editor, text));
  }

  private Step edit(Runnable change) {
    change.run();
    matches = new FuzzyMatches(browser, query.toString());
    matches.searchSlice();
    selected = 0;
    return this;
  }

  private int rows() {
    return Math.max(1, Math.min(MOST_ROWS, editor.screen().size().rows() - 2));
  }

  private String row(FuzzyMatches.Match match, boolean isSelected) {
    String text = match.text();
    StringBuilder row = new StringBuilder(isSelected ? "\033[7m> " : "  ");
    boolean bold = false;
    for (int at = 0; at < text.length(); at = Graphemes.next(text, at)) {
      if (match.hits().get(at) != bold) {
        bold = !bold;
        row.append(bold ? "\033[1m" : "\033[22m");
      }
      String character = text.substring(at, Graphemes.next(text, at));
      row.append(character.equals("\n") ? "↵" : Printable.of(character));
    }
    return row.append("\033[0m").toString();
  }
}
