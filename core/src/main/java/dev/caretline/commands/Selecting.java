package dev.caretline.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.text.Words;

/** Commands that start a selection, or move its end. */
public enum Selecting implements Action {
  SELECT_FORWARD_CHAR("Selects as far as `forward-char` goes."),
  SELECT_BACKWARD_CHAR("Selects as far as `backward-char` goes."),
  SELECT_FORWARD_WORD("Selects as far as `forward-word` goes."),
  SELECT_BACKWARD_WORD("Selects as far as `backward-word` goes."),
  SELECT_BEGINNING_OF_LINE("Selects to the start of the line."),
  SELECT_END_OF_LINE("Selects to the end of the line."),
  SELECT_PREVIOUS_LINE("Selects to the line above, or else to the start of the text."),
  SELECT_NEXT_LINE("Selects to the line below, or else to the end of the text.");

  private final String description;

  Selecting(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    if (editor.isSecret()) {
      return Step.BELL;
    }
    editor.buffer().setMark(editor.buffer().point());
    // Cutting the selection adds nothing to a kill made just before it.
    editor.killRing().endCommand();
    move(editor, call.count());
    return new Selection(editor).unlessEmpty();
  }

  void move(Editor editor, int count) {
    Buffer buffer = editor.buffer();
    int point = buffer.point();
    buffer.moveTo(
        switch (this) {
          case SELECT_FORWARD_CHAR -> buffer.step(point, count);
          case SELECT_BACKWARD_CHAR -> buffer.step(point, -count);
          case SELECT_FORWARD_WORD -> Words.PLAIN.move(buffer, point, count);
          case SELECT_BACKWARD_WORD -> Words.PLAIN.move(buffer, point, -count);
          case SELECT_BEGINNING_OF_LINE -> Lines.start(editor);
          case SELECT_END_OF_LINE -> Lines.end(editor);
          case SELECT_PREVIOUS_LINE -> Lines.move(editor, -count) ? buffer.point() : 0;
          case SELECT_NEXT_LINE -> Lines.move(editor, count) ? buffer.point() : buffer.length();
        });
  }
}
