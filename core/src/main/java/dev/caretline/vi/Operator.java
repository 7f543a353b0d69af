package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Clipboard;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;

/** What {@code d}, {@code c} and {@code y} do with a range. */
enum Operator {
  DELETE,
  CHANGE,
  YANK;

  /** Waits for a motion, or on a capital key works to the end of the line. */
  Step start(Editor editor, Action command, Invocation call) {
    if (!Character.isUpperCase(call.key())) {
      return new PendingOperator(editor, this, command, call);
    }
    Step step = apply(editor, Range.over(Motions.LINE_END), call.count());
    if (this == CHANGE) {
      ViModes.insertion(editor).keeping = ViModes.Keeping.NEVER;
    }
    return step;
  }

  Step apply(Editor editor, Range.Finder finder, int count) {
    return apply(editor, finder, count, false);
  }

  private Step apply(Editor editor, Range.Finder finder, int count, boolean repeated) {
    RepeatMemory memory = RepeatMemory.of(editor);
    memory.remember(count, times -> apply(editor, finder, times, true));
    Buffer buffer = editor.buffer();
    buffer.setMark(buffer.point());
    Range range = finder.find(editor, this, count);
    if (range == null) {
      return Step.BELL;
    }
    // As in Readline, the mark ends where deleting the range would leave it, even for a copy.
    int size = range.end() - range.start();
    buffer.setMark(Math.min(range.end(), buffer.length() - size));
    boolean lines = range.lines() && editor.isMultiLine();
    // And what a repeated change removes does not reach the kill ring.
    if ((lines || size > 0) && !(repeated && this == CHANGE)) {
      editor.copy(range.start(), range.end());
      memory.killedLines = lines ? buffer.subSequence(range.start(), range.end()) : null;
    }
    if (this == CHANGE) {
      return change(editor, range, repeated);
    }
    if (this == DELETE) {
      delete(editor, range, lines);
    } else {
      Clipboard.offer(editor, range.start(), range.end());
    }
    return Step.DONE;
  }

  private static void delete(Editor editor, Range range, boolean lines) {
    Buffer buffer = editor.buffer();
    if (!lines) {
      buffer.replace(range.start(), range.end(), "");
      return;
    }
    boolean last = range.end() == buffer.length();
    buffer.replace(
        last ? Math.max(0, range.start() - 1) : range.start(), range.end() + (last ? 0 : 1), "");
    buffer.moveTo(Motions.firstPrinting(editor));
  }

  private static Step change(Editor editor, Range range, boolean repeated) {
    Buffer buffer = editor.buffer();
    String text = repeated ? RepeatMemory.of(editor).inserted : "";
    buffer.requireRoom((long) text.length() - (range.end() - range.start()));
    buffer.beginGroup();
    buffer.replace(range.start(), range.end(), "");
    if (!repeated) {
      return ViModes.insert(editor, ViModes.Keeping.ONCE);
    }
    // As in Readline, the cursor ends after the text and not on its last character.
    buffer.insert(text);
    buffer.endGroup();
    return Step.DONE;
  }
}
