package dev.caretline.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.text.Words;

/** Swaps characters and words. */
final class Transposing {
  private Transposing() {}

  static Step characters(Editor editor, int count) {
    if (count == 0) {
      return Step.DONE;
    }
    Buffer buffer = editor.buffer();
    boolean atEnd = Lines.atEnd(editor);
    int end = atEnd ? buffer.step(buffer.point(), -1) : buffer.point();
    if (end == 0) {
      return Step.BELL;
    }
    int start = buffer.step(end, -1);
    String dragged = buffer.subSequence(start, end);
    buffer.beginGroup();
    buffer.delete(start, end);
    buffer.moveTo(buffer.step(start, atEnd ? 1 : Math.max(0, count)));
    buffer.insert(dragged);
    buffer.endGroup();
    return Step.DONE;
  }

  static Step words(Buffer buffer, Words words, int count) {
    if (count == 0) {
      return Step.DONE;
    }
    int secondEnd = words.move(buffer, buffer.point(), count);
    int secondStart = words.move(buffer, secondEnd, -1);
    int firstStart = words.move(buffer, secondStart, -count);
    int firstEnd = words.move(buffer, firstStart, 1);
    if (firstStart == secondStart || secondStart < firstEnd) {
      return Step.BELL;
    }
    String first = buffer.subSequence(firstStart, firstEnd);
    String second = buffer.subSequence(secondStart, secondEnd);
    buffer.replace(
        firstStart, secondEnd, second + buffer.subSequence(firstEnd, secondStart) + first);
    return Step.DONE;
  }
}
