package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Lines;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;

/** The places at which an insertion can start. */
enum InsertionPoint {
  AT_CURSOR,
  AFTER_CURSOR,
  AT_START,
  AT_END,
  LINE_ABOVE,
  LINE_BELOW;

  /** As in Readline, the count is ignored here, and obeyed by {@code .}. */
  Step start(Editor editor) {
    RepeatMemory.of(editor).remember(1, times -> repeat(editor, times));
    ViModes.insert(editor, ViModes.Keeping.ALWAYS);
    prepare(editor);
    return Step.DONE;
  }

  /** As in Readline, with no text to insert again this leaves the user in insert mode. */
  Step repeat(Editor editor, int times) {
    Buffer buffer = editor.buffer();
    String text = RepeatMemory.of(editor).inserted;
    if (text.isEmpty()) {
      return start(editor);
    }
    buffer.requireRoom((long) times * text.length());
    buffer.beginGroup();
    prepare(editor);
    buffer.insert(text.repeat(Math.max(0, times)));
    buffer.endGroup();
    buffer.moveTo(Motions.stepInLine(editor, -1));
    return Step.DONE;
  }

  private void prepare(Editor editor) {
    Buffer buffer = editor.buffer();
    buffer.moveTo(
        switch (this) {
          case AT_CURSOR -> buffer.point();
          case AFTER_CURSOR -> Motions.stepInLine(editor, 1);
          case AT_START, LINE_ABOVE -> Lines.start(editor);
          case AT_END, LINE_BELOW -> Lines.end(editor);
        });
    if (this == LINE_ABOVE || this == LINE_BELOW) {
      // A group of its own keeps the line break out of the text that `.` inserts.
      buffer.beginGroup();
      if (this == LINE_ABOVE) {
        Lines.openAbove(editor);
      } else {
        Lines.open(editor, 1);
      }
      buffer.endGroup();
    }
  }
}
