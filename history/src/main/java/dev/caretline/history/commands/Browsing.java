package dev.caretline.history.commands;

import dev.caretline.commands.Lines;
import dev.caretline.engine.Action;
import dev.caretline.engine.Call;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.history.store.Log;
import dev.caretline.keymap.Mode;

/** Commands that walk through the history. */
enum Browsing implements Action {
  PREVIOUS_HISTORY("Goes up a line in a text of several, or else to the previous entry."),
  NEXT_HISTORY("Goes down a line in a text of several, or else to the next entry."),
  BEGINNING_OF_HISTORY("Goes to the oldest entry."),
  END_OF_HISTORY("Goes back to the line being entered."),
  FETCH_HISTORY("Goes to the entry whose number is the argument, or to the oldest."),
  VI_FETCH_HISTORY("The same as `fetch-history`."),
  OPERATE_AND_GET_NEXT("Accepts the line, and starts the next on the entry after it.");

  private final String description;

  Browsing(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Step run(Editor editor, Call call) {
    Browser browser = Browser.of(editor);
    return switch (this) {
      case PREVIOUS_HISTORY -> vertically(editor, -call.count());
      case NEXT_HISTORY -> vertically(editor, call.count());
      case BEGINNING_OF_HISTORY -> Step.doneIf(browser.goBackTo(Log.START));
      case END_OF_HISTORY -> {
        browser.visit(Log.END);
        yield Step.DONE;
      }
      case FETCH_HISTORY, VI_FETCH_HISTORY -> fetch(editor, call);
      case OPERATE_AND_GET_NEXT -> {
        browser.resumeAfter(
            call.counted() ? browser.log().withNumber(call.count() - 1L) : browser.position());
        editor.accept();
        yield Step.DONE;
      }
    };
  }

  private static Step vertically(Editor editor, int count) {
    return Step.doneIf(Lines.move(editor, count) || Browser.of(editor).move(count));
  }

  private static Step fetch(Editor editor, Call call) {
    Browser browser = Browser.of(editor);
    if (!call.counted()) {
      return Step.doneIf(browser.goBackTo(Log.START));
    }
    int here = browser.log().number(browser.position());
    int wanted = call.count() >= 0 ? call.count() : here + call.count();
    if (wanted > 0 && wanted < here) {
      return Step.doneIf(browser.goBackTo(browser.log().withNumber(wanted)));
    }
    return Step.doneIf(editor.mode() == Mode.EMACS && browser.goBackTo(Log.START));
  }
}
