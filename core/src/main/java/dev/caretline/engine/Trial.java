package dev.caretline.engine;

import dev.caretline.buffer.Buffer;
import dev.caretline.settings.EditingMode;
import org.jspecify.annotations.Nullable;

/**
 * The line as it was before keys ran that may yet turn out to be the start of a terminal's
 * sequence. It is kept in the line's state, and so cannot touch a later line.
 */
final class Trial {
  private final Buffer.Snapshot line;
  private final EditingMode mode;
  private final @Nullable Action previous;
  private final @Nullable Action previousByKey;

  private Trial(Editor editor) {
    line = editor.buffer().snapshot();
    mode = editor.mode();
    previous = editor.previous();
    previousByKey = editor.trail().previousByKey();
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
    editor.buffer().restore(trial.line);
    editor.setMode(trial.mode);
    editor.trail().restorePrevious(trial.previous, trial.previousByKey);
  }
}
