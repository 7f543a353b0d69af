package dev.caretline.history.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.buffer.UndoLog;

/** A line that has been edited and left, with what undoes the edits. */
record Draft(String text, UndoLog undo) {
  long cost() {
    return text.length() + undo.cost();
  }

  static Draft of(Buffer buffer) {
    return new Draft(buffer.toString(), buffer.undoLog());
  }
}
