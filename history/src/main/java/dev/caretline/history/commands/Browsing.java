package dev.caretline.history.commands;

import dev.caretline.commands.Lines;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.history.History;
import dev.caretline.history.list.EntryLog;
import dev.caretline.settings.EditingMode;

/** Commands that walk through the history. */
enum Browsing implements Action {
  PREVIOUS_HISTORY("Goes up a line in a text of several, or else to the previous entry."),
  NEXT_HISTORY("Goes down a line in a text of several, or else to the next entry."),
  BEGINNING_OF_HISTORY("Goes to the oldest entry."),
  END_OF_HISTORY("Goes back to the line being entered."),
  FETCH_HISTORY("Goes to the entry whose number is the argument, or to the oldest."),
  VI_FETCH_HISTORY("The same as `fetch-history`."),
  OPERATE_AND_GET_NEXT("Accepts the line, and starts the next on the entry after it.");

  /**
   * Where the next line starts: after the entry with an id or, for the end, at one with a number.
   */
  private record Resumption(long after, int number) {}

  private final String description;

  Browsing(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    Browser browser = Browser.of(editor);
    int count = this == PREVIOUS_HISTORY ? -call.count() : call.count();
    return switch (this) {
      case PREVIOUS_HISTORY, NEXT_HISTORY ->
          Step.doneIf(Lines.move(editor, count) || browser.move(count));
      case BEGINNING_OF_HISTORY -> Step.doneIf(browser.goBackTo(EntryLog.START));
      case END_OF_HISTORY -> Step.doneIf(browser.goToEnd());
      case FETCH_HISTORY, VI_FETCH_HISTORY -> fetch(editor, browser, call);
      case OPERATE_AND_GET_NEXT -> operate(editor, browser, call);
    };
  }

  /** Starts a line where {@code operate-and-get-next} said to. */
  static void resume(Editor editor, Browser browser) {
    Resumption resumption = editor.stateOf(History.class).find(Resumption.class);
    editor.stateOf(History.class).remove(Resumption.class);
    if (resumption == null) {
      return;
    }
    EntryLog log = browser.log();
    if (log.isOutdated(resumption.after)) {
      return;
    }
    if (resumption.after != EntryLog.END) {
      browser.goTo(browser.after(resumption.after));
    } else if (resumption.number > log.number(EntryLog.END)) {
      editor.screen().ring();
    } else {
      browser.goTo(log.withNumber(resumption.number));
    }
  }

  private static Step operate(Editor editor, Browser browser, Invocation call) {
    if (call.counted() && call.count() >= 0) {
      editor.stateOf(History.class).put(new Resumption(EntryLog.END, call.count()));
    } else if (!call.counted()) {
      long here = browser.position();
      editor
          .stateOf(History.class)
          .put(new Resumption(here, here == EntryLog.END ? browser.log().number(here) + 1 : 0));
    }
    if (!editor.accept()) {
      editor.stateOf(History.class).remove(Resumption.class);
    }
    return Step.DONE;
  }

  /** As in Readline, only an entry before the current one can be fetched. */
  private static Step fetch(Editor editor, Browser browser, Invocation call) {
    if (call.counted()) {
      int here = browser.log().number(browser.position());
      int wanted = call.count() >= 0 ? call.count() : here + call.count();
      if (wanted > 0 && wanted < here) {
        return Step.doneIf(browser.goBackTo(browser.log().withNumber(wanted)));
      } else if (editor.mode() != EditingMode.EMACS) {
        return Step.BELL;
      }
    }
    return Step.doneIf(browser.goBackTo(EntryLog.START));
  }
}
