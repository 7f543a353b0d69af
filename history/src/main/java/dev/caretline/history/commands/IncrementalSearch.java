package dev.caretline.history.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Changing;
import dev.caretline.commands.Killing;
import dev.caretline.commands.Miscellany;
import dev.caretline.display.View;
import dev.caretline.engine.Editor;
import dev.caretline.engine.LoneEscape;
import dev.caretline.engine.Step;
import dev.caretline.history.History;
import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.Needle;
import dev.caretline.input.Macro;
import dev.caretline.input.Stroke;
import dev.caretline.settings.CoreVariable;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Printable;
import dev.caretline.text.Words;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A search that goes on with each key. The buffer changes only when it ends. */
final class IncrementalSearch implements Step.AwaitBinding {
  /** What a second {@code C-r} at the start searches for. */
  private record Previous(String text) {}

  /** A text that no entry beyond the one on show has, so that a longer one need not be sought. */
  private record Miss(String text, boolean backward) {}

  /** How many entries are looked at to learn where a failed scan would have stopped. */
  private static final int REACH = 100;

  private final Editor editor;
  private final Browser browser;
  private final SearchText text = new SearchText();
  private boolean backward;
  private boolean failed;

  /** Whether the keys now coming are a sequence that a terminating ESC started. */
  private boolean afterEscape;

  /** The entry on show, with the latest match. */
  private long place;

  private String shown;
  private int point;
  private int matchEnd;
  private @Nullable String lastMatched;

  /** Where the next search starts, which after a failure is no longer in the entry on show. */
  private String searched;

  private int offset;
  private @Nullable Miss miss;

  IncrementalSearch(Editor editor, boolean backward) {
    this.editor = editor;
    this.backward = backward;
    browser = Browser.of(editor);
    browser.keepEdits();
    place = browser.position();
    shown = editor.buffer().toString();
    searched = shown;
    point = editor.buffer().point();
    offset = point;
  }

  @Override
  public @Nullable Step onFirstKey(int key) {
    if (afterEscape
        || editor.settings().text(HistoryVariable.ISEARCH_TERMINATORS).indexOf(key) < 0) {
      return null;
    }
    if (key == LoneEscape.KEY) {
      return new LoneEscape(editor, this, () -> afterEscape = true, () -> finish(""));
    }
    Stroke stroke =
        new Stroke(
            Character.toString(key), editor.keymaps().get(editor.mode()).child(key).binding());
    Step step = command(stroke);
    return step != null ? step : finish("");
  }

  @Override
  public Step onBinding(Stroke stroke) {
    boolean ends = afterEscape;
    afterEscape = false;
    Step step = ends ? null : command(stroke);
    if (step != null) {
      return step;
    }
    String keys = stroke.keys();
    boolean single = keys.length() == Character.charCount(stroke.key());
    boolean isText =
        (single || stroke.binding() instanceof Macro) && Printable.of(keys).equals(keys);
    return isText ? add(keys) : finish(keys);
  }

  @Override
  public Step onPaste(String pasted) {
    afterEscape = false;
    return add(pasted);
  }

  @Override
  public boolean expandsMacros() {
    return false;
  }

  @Override
  public void show(View view) {
    String kind = (failed ? "failed " : "") + (backward ? "reverse-" : "");
    view.showInstead(
        "(" + kind + "i-search)`" + Printable.of(text.toString()) + "': ", shown, point);
    if (!failed && matchEnd > point && editor.settings().isOn(CoreVariable.ENABLE_ACTIVE_REGION)) {
      view.highlight(point, matchEnd);
    }
  }

  /** What a key with a meaning of its own in a search does; null for any other. */
  private @Nullable Step command(Stroke stroke) {
    if (stroke.runs(Searching.REVERSE_SEARCH_HISTORY)
        || stroke.runs(Searching.FORWARD_SEARCH_HISTORY)) {
      boolean wantsBackward = stroke.runs(Searching.REVERSE_SEARCH_HISTORY);
      if (wantsBackward == backward) {
        return again();
      }
      backward = wantsBackward;
      return search();
    } else if (stroke.runs(Changing.BACKWARD_DELETE_CHAR)) {
      return erase();
    } else if (stroke.runs(Miscellany.ABORT) || stroke.keys().equals("\007")) {
      return Step.DONE;
    } else if (stroke.runs(Killing.UNIX_WORD_RUBOUT) || stroke.keys().equals("\027")) {
      return takeFromLine(true);
    } else if (stroke.runs(Killing.YANK) || stroke.keys().equals("\031")) {
      return takeFromLine(false);
    } else if (stroke.runs(Changing.QUOTED_INSERT)) {
      return new QuotedKey(this, this::add);
    }
    return null;
  }

  private Step add(String more) {
    return text.add(editor, more) ? search() : this;
  }

  private Step again() {
    Previous previous = editor.stateOf(History.class).find(Previous.class);
    if (text.isEmpty()) {
      return previous == null ? this : add(previous.text);
    }
    if (backward || offset != searched.length()) {
      offset += backward ? -1 : 1;
    } else {
      editor.screen().ring();
    }
    return search();
  }

  private Step erase() {
    if (text.isEmpty()) {
      editor.screen().ring();
    }
    text.eraseCharacter();
    if (text.isEmpty()) {
      editor.screen().ring();
    }
    return search();
  }

  /** Adds what follows the match in the line: the rest of a word, or all of it. */
  private Step takeFromLine(boolean word) {
    int start = point + text.toString().length();
    int end = word ? start : shown.length();
    while (end < shown.length() && Words.isAlphanumeric(shown, end)) {
      end = Graphemes.next(shown, end);
    }
    if (start >= end) {
      editor.screen().ring();
      return search();
    }
    return add(shown.substring(start, end));
  }

  private Step search() {
    failed = text.isEmpty() || !find(browser.needle(text.toString(), false));
    if (failed) {
      editor.screen().ring();
    }
    return this;
  }

  private boolean find(Needle needle) {
    int match = offset < 0 ? -1 : needle.indexIn(searched, offset, backward);
    if (match < 0) {
      boolean hopeless =
          miss != null && miss.backward == backward && text.toString().contains(miss.text);
      long next = hopeless ? EntryLog.START : next(needle);
      if (next == EntryLog.START) {
        miss = hopeless ? miss : new Miss(text.toString(), backward);
        giveUp(needle.length());
        return false;
      }
      place = next;
      searched = browser.text(next);
      match = needle.indexIn(searched, backward ? searched.length() : 0, backward);
    }
    shown = browser.text(place);
    lastMatched = shown;
    miss = null;
    offset = match;
    point = Graphemes.floor(shown, Math.min(match, shown.length()));
    matchEnd = Math.min(shown.length(), match + needle.length());
    return true;
  }

  /** The next place with a match that is not the same line again, or {@link EntryLog#START}. */
  private long next(Needle needle) {
    Predicate<String> isNew = line -> !line.equals(lastMatched);
    long next = browser.find(place, backward, needle, isNew);
    if (next != EntryLog.END) {
      return next;
    }
    String last = browser.text(EntryLog.END);
    return place != EntryLog.END && needle.isIn(last) && isNew.test(last) ? next : EntryLog.START;
  }

  /**
   * Readline stays where its scan stopped, which shows in where the cursor is left and in what the
   * next key finds: after {@code C-r b z DEL} the search still fails.
   */
  private void giveUp(int length) {
    if (backward) {
      offset = 0;
      searched =
          browser.before(place) == EntryLog.START ? searched : browser.text(browser.oldest());
      return;
    }
    offset = Math.max(offset, searched.length() - length + 1);
    searched = place == EntryLog.END ? searched : browser.text(EntryLog.END);
    long id = EntryLog.END;
    for (int left = REACH; left > 0 && id > place; left--, id = browser.before(id)) {
      String line = browser.text(id);
      if (line.length() >= length && !line.equals(lastMatched)) {
        offset = line.length() - length + 1;
        return;
      }
    }
  }

  private Step finish(String keysToRun) {
    Buffer buffer = editor.buffer();
    editor.stateOf(History.class).put(new Previous(text.toString()));
    if (lastMatched != null && editor.settings().isOn(CoreVariable.ENABLE_ACTIVE_REGION)) {
      buffer.setMark(matchEnd);
    }
    buffer.moveTo(point);
    browser.goTo(place);
    buffer.moveTo(Graphemes.floor(buffer, Math.max(0, Math.min(offset, buffer.length()))));
    editor.input().pushBack(keysToRun);
    return Step.DONE;
  }
}
