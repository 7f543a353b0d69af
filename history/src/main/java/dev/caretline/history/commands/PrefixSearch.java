package dev.caretline.history.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Lines;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.Needle;
import dev.caretline.text.Graphemes;
import org.jspecify.annotations.Nullable;

/** A run of searches for the text that was before the cursor when the first was made. */
final class PrefixSearch {
  private final String text;
  private final boolean anchored;
  private long place;
  private @Nullable String lastMatched;

  private PrefixSearch(String text, boolean anchored, long place) {
    this.text = text;
    this.anchored = anchored;
    this.place = place;
  }

  /**
   * Goes so many matches on, or back if negative. With no text it is plain browsing. Many bind the
   * arrow keys to this, so a run starts only where they cannot move inside the text.
   */
  static Step run(Editor editor, Searching command, int count) {
    if (count == 0) {
      return Step.DONE;
    }
    Browser browser = Browser.of(editor);
    Buffer buffer = editor.buffer();
    PrefixSearch search = editor.lineState().find(PrefixSearch.class);
    boolean goesOn =
        editor.previous() instanceof Searching previous
            && (command.isPrefix() ? previous.isPrefix() : previous.isSubstring());
    if ((search == null || !goesOn || search.text.isEmpty()) && Lines.move(editor, count)) {
      editor.lineState().remove(PrefixSearch.class);
      return Step.DONE;
    }
    if (search == null || !goesOn) {
      search =
          new PrefixSearch(
              buffer.subSequence(0, buffer.point()), command.isPrefix(), browser.position());
      editor.lineState().put(search);
      // Readline always drops the line being entered; here only if that loses nothing.
      if (browser.position() == EntryLog.END || browser.text(EntryLog.END).isEmpty()) {
        browser.forgetLineAside();
      }
    }
    return Step.doneIf(
        search.text.isEmpty() ? browser.move(count) : search.move(editor, browser, count));
  }

  private boolean move(Editor editor, Browser browser, int count) {
    Buffer buffer = editor.buffer();
    Needle needle = browser.needle(text, anchored);
    String found = null;
    int left = Math.abs(count);
    while (left > 0) {
      long next = browser.find(place, count < 0, needle, line -> true);
      if (next == EntryLog.START || next == EntryLog.END) {
        break;
      }
      place = next;
      found = browser.text(next);
      left -= found.equals(lastMatched) ? 0 : 1;
      lastMatched = found;
    }
    if (found != null) {
      buffer.replace(0, buffer.length(), found);
    }

    int point = text.length();
    if (found != null && !anchored) {
      // Readline goes to the end if, with a count left, it has searched further in vain.
      boolean inVain = left > 0 && (count > 0 || place != browser.oldest());
      point =
          inVain
              ? found.length()
              : needle.indexIn(found, count < 0 ? found.length() : 0, count < 0);
    }
    buffer.moveTo(Graphemes.floor(buffer, Math.min(buffer.length(), point)));
    buffer.setMark(buffer.length());
    return found != null;
  }
}
