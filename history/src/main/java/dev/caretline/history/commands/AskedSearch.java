package dev.caretline.history.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.buffer.UndoLog;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.history.History;
import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.Needle;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.EditingMode;
import dev.caretline.text.Graphemes;
import org.jspecify.annotations.Nullable;

/** The searches that ask for their text first, and what they remember for the next. */
final class AskedSearch {
  private final Editor editor;
  private final Browser browser;
  private @Nullable String text;
  private long place = EntryLog.END;

  private AskedSearch(Editor editor) {
    this.editor = editor;
    browser = Browser.of(editor);
  }

  static AskedSearch of(Editor editor) {
    AskedSearch search = editor.stateOf(History.class).find(AskedSearch.class);
    return search != null ? search : editor.stateOf(History.class).put(new AskedSearch(editor));
  }

  /** Asks behind a sign, which in vi's command mode tells that the text is a pattern. */
  Step ask(char sign, boolean backward) {
    boolean pattern = editor.mode() == EditingMode.VI_COMMAND && sign != ':';
    int point = editor.buffer().point();
    if (pattern || !browser.hasLineAside()) {
      browser.setLineAside();
    }
    Runnable onCancel =
        () -> {
          putLineBack();
          editor
              .buffer()
              .moveTo(Graphemes.floor(editor.buffer(), Math.min(point, editor.buffer().length())));
        };
    return new SearchPrompt(editor, sign, answer -> answered(answer, backward, pattern), onCancel);
  }

  Step again(boolean backward, boolean fromViKey) {
    return text == null
        ? Step.BELL
        : search(text, backward, fromViKey && editor.mode() == EditingMode.VI_COMMAND);
  }

  /**
   * A search that comes to nothing leaves Readline with the line that was set aside, or rings for
   * want of one. In emacs mode an entry being browsed stays, as that line would overwrite it.
   */
  private boolean putLineBack() {
    return (editor.mode() == EditingMode.EMACS && browser.position() != EntryLog.END)
        || browser.restore();
  }

  private Step answered(String answer, boolean backward, boolean pattern) {
    Buffer buffer = editor.buffer();
    if (!answer.isEmpty()) {
      text = answer;
      place =
          browser.log().before(EntryLog.END) == EntryLog.START ? EntryLog.END : browser.position();
    }
    if (text == null) {
      // Readline is left with the empty question in place of the line. Here undo brings it back.
      String line = buffer.toString();
      buffer.load(line, new UndoLog());
      buffer.delete(0, buffer.length());
      return Step.BELL;
    }
    return search(text, backward, pattern);
  }

  private Step search(String wanted, boolean backward, boolean isPattern) {
    Buffer buffer = editor.buffer();
    boolean anchored = wanted.startsWith("^");
    String rest = anchored ? wanted.substring(1) : wanted;
    Glob glob =
        isPattern
            ? new Glob(rest, anchored, editor.settings().isOn(HistoryVariable.SEARCH_IGNORE_CASE))
            : null;
    Needle needle =
        glob == null
            ? browser.needle(rest, anchored)
            : browser.needle(glob.longestLiteral(), false);
    long found = browser.find(place, backward, needle, line -> glob == null || glob.isIn(line));
    if (rest.isEmpty() || found == EntryLog.START || found == EntryLog.END) {
      if (!putLineBack()) {
        editor.screen().ring();
      }
      buffer.moveTo(0);
      return Step.BELL;
    }
    place = found;
    String line = browser.text(found);
    if (editor.mode() == EditingMode.EMACS) {
      buffer.replace(0, buffer.length(), line);
      if (browser.position() == EntryLog.END) {
        browser.forgetLineAside();
      }
    } else {
      browser.jumpTo(found);
    }
    int match = glob != null ? 0 : needle.indexIn(line, backward ? line.length() : 0, backward);
    if (match > 0 && editor.settings().isOn(CoreVariable.ENABLE_ACTIVE_REGION)) {
      buffer.moveTo(Graphemes.floor(buffer, match));
      buffer.setMark(match + needle.length());
      editor.region().activate();
    } else {
      buffer.moveTo(0);
      buffer.setMark(buffer.length());
    }
    return Step.DONE;
  }
}
