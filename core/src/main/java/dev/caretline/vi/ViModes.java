package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.keymap.Mode;

/** Going between vi's insert mode and its command mode. */
public final class ViModes {
  private ViModes() {}

  /** Enters insert mode at the point, for a command that has just changed the line. */
  public static Step insert(Editor editor) {
    editor.setMode(Mode.VI_INSERT);
    return Step.DONE;
  }

  /** Enters insert mode after the character under the cursor, as {@code a} does. */
  public static Step append(Editor editor) {
    Buffer buffer = editor.buffer();
    buffer.moveTo(buffer.step(buffer.point(), 1));
    return insert(editor);
  }

  /** Enters command mode one character back, as ESC does. */
  public static Step command(Editor editor) {
    Buffer buffer = editor.buffer();
    buffer.moveTo(buffer.step(buffer.point(), -1));
    editor.setMode(Mode.VI_COMMAND);
    return Step.DONE;
  }
}
