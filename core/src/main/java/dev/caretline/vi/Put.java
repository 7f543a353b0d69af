package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Lines;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;

/** The latest put, which {@code vi-yank-pop} can exchange while the text is unchanged. */
record Put(int start, int end, long version) {
  /** Inserts the latest kill so many times, each a step of undo. */
  static Step put(Editor editor, Invocation call) {
    Buffer buffer = editor.buffer();
    boolean before = Character.isUpperCase(call.key());
    String text = editor.killRing().top();
    RepeatMemory memory = RepeatMemory.of(editor);
    boolean lines = text != null && text.equals(memory.killedLines) && buffer.length() > 0;
    if (text != null) {
      buffer.requireRoom(call.count() * (text.length() + (lines ? 1L : 0)));
    }
    if (lines) {
      buffer.moveTo(before ? Lines.start(editor) : Lines.end(editor));
    } else if (!before) {
      buffer.moveTo(Motions.stepInLine(editor, 1));
    }
    if (text == null) {
      return Step.ABORT;
    }
    memory.remember(editor, ViChanging.VI_PUT, call);
    int start = buffer.point();
    if (lines) {
      buffer.insert((before ? text + "\n" : "\n" + text).repeat(Math.max(0, call.count())));
      buffer.moveTo(before ? start : start + 1);
      buffer.moveTo(Motions.firstPrinting(editor));
      return Step.DONE;
    }
    for (int left = call.count(); left > 0 && !text.isEmpty(); left--) {
      buffer.setMark(buffer.point());
      buffer.insert(text);
    }
    return finish(editor, start);
  }

  static Step pop(Editor editor) {
    Buffer buffer = editor.buffer();
    Put put = editor.lineState().find(Put.class);
    if (put == null || put.version != buffer.version()) {
      return Step.ABORT;
    }
    editor.killRing().rotate();
    buffer.replace(put.start, put.end, String.valueOf(editor.killRing().top()));
    return finish(editor, put.start);
  }

  private static Step finish(Editor editor, int start) {
    Buffer buffer = editor.buffer();
    int end = buffer.point();
    editor.lineState().put(new Put(start, end, buffer.version()));
    buffer.moveTo(buffer.step(end, -1));
    return Step.doneIf(end > 0);
  }
}
