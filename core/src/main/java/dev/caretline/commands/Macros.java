package dev.caretline.commands;

import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.input.Input;
import dev.caretline.text.Notation;

/** Commands for the keyboard macro. */
public enum Macros implements Action {
  START_KBD_MACRO("Starts recording keys; with an argument, runs the last macro and adds to it."),
  END_KBD_MACRO("Stops recording; with an argument, runs the macro until it has run so often."),
  CALL_LAST_KBD_MACRO("Types the recorded keys again."),
  PRINT_LAST_KBD_MACRO("Prints the recorded keys as an init file spells them.");

  private record Last(String keys) {}

  private final String description;

  Macros(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    Input input = editor.input();
    Last last = editor.state().find(Last.class);
    String keys = last == null ? "" : last.keys;
    switch (this) {
      case START_KBD_MACRO -> {
        if (input.isRecording()) {
          return Step.ABORT;
        }
        editor.state().remove(Last.class);
        input.startRecording(call.counted() ? keys : "");
        input.pushMacro(keys, call.counted() ? 1 : 0);
      }
      case END_KBD_MACRO -> {
        if (!input.isRecording()) {
          return Step.ABORT;
        }
        input.unrecordCommand();
        input.pushMacro(editor.state().put(new Last(input.stopRecording())).keys, call.count() - 1);
      }
      case CALL_LAST_KBD_MACRO -> {
        if (last == null) {
          input.unrecordCommand();
          return input.isRecording() ? Step.BELL : Step.ABORT;
        }
        input.pushMacro(keys, call.count());
      }
      case PRINT_LAST_KBD_MACRO -> {
        if (last == null) {
          return Step.BELL;
        }
        editor.screen().leave();
        editor.screen().print(Notation.formatWithLetters(keys));
      }
    }
    return Step.DONE;
  }
}
