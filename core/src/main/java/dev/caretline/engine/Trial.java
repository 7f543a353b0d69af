package dev.caretline.engine;

import dev.caretline.buffer.Buffer;
import dev.caretline.settings.EditingMode;

/**
 * The line as it was before keys ran that may yet turn out to be the start of a terminal's
 * sequence. It is kept in the line's state, and so cannot touch a later line.
 */
final class Trial {
  private final String text;
  private final int point;
  private final int mark;
  private final int openGroups;
  private final EditingMode mode;

  private Trial(Editor editor) {
    Buffer buffer = editor.buffer();
    text = buffer.toString();
    point = buffer.point();
    mark = buffer.mark();
    openGroups = buffer.openGroups();
    mode = editor.mode();
  }

  static void begin(Editor editor) {
    editor.lineState().put(new Trial(editor));
  }

  /** Lets what the keys did stand. */
  static void keep(Editor editor) {
    editor.lineState().remove(Trial.class);
  }

  /** Brings back the text, the cursor and the mode, with no command waiting. */
  static void takeBack(Editor editor) {
    Trial trial = editor.lineState().find(Trial.class);
    if (trial == null) {
      return;
    }
    keep(editor);
    Step.Wait waiting = editor.waiting();
    editor.waitIn(null);
    if (waiting != null) {
      waiting.cancel();
    }
    Buffer buffer = editor.buffer();
    if (!trial.text.contentEquals(buffer)) {
      buffer.replace(0, buffer.length(), trial.text);
    }
    for (int open = buffer.openGroups(); open > trial.openGroups; open--) {
      buffer.endGroup();
    }
    buffer.moveTo(trial.point);
    buffer.setMark(trial.mark);
    editor.setMode(trial.mode);
  }
}
