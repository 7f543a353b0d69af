package dev.caretline.completion.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Changing;
import dev.caretline.commands.Lines;
import dev.caretline.completion.match.CompletionVariable;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;

/** Commands for completing. */
public enum CompletionCommand implements Action {
  COMPLETE("Completes the word as far as its matches agree; again, lists them."),
  POSSIBLE_COMPLETIONS("Lists the word's matches."),
  INSERT_COMPLETIONS("Replaces the word with all its matches."),
  MENU_COMPLETE("Replaces the word with each match in turn, and then with their shared start."),
  MENU_COMPLETE_BACKWARD("Goes through the matches as `menu-complete` does, from the last."),
  OLD_MENU_COMPLETE("Replaces the word with each match in turn, and then with what was typed."),
  DELETE_CHAR_OR_LIST("Deletes under the cursor or, at the end of the line, lists the matches."),
  EXPORT_COMPLETIONS("Prints the word, its offsets and its matches, for a program to read."),
  VI_COMPLETE("At the word's end, lists on `=`, inserts all matches on `*`, or else completes.");

  private final String description;

  CompletionCommand(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    Buffer buffer = editor.buffer();
    if (this == COMPLETE && CompletionVariable.DISABLE_COMPLETION.isOn(editor)) {
      return editor.run(Changing.SELF_INSERT, call);
    }
    if (this == DELETE_CHAR_OR_LIST && (buffer.length() == 0 || !buffer.atEnd())) {
      return editor.run(Changing.DELETE_CHAR, call);
    }
    if (this == VI_COMPLETE) {
      while (!buffer.atEnd() && !Lines.isBlank(editor, buffer.point())) {
        buffer.moveTo(buffer.point() + 1);
      }
    }
    InlineCycle cycle = isCycling() ? InlineCycle.underWay(editor, this) : null;
    return cycle != null
        ? cycle.step(this, call)
        : new CompletionAttempt(editor, this, call).start();
  }

  boolean isCycling() {
    return this == MENU_COMPLETE || this == MENU_COMPLETE_BACKWARD || this == OLD_MENU_COMPLETE;
  }
}
