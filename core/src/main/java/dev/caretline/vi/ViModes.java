package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Lines;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.settings.EditingMode;

/** Going between vi's insert mode and its command mode. An insertion is one step of undo. */
public final class ViModes {
  /** The state of the line's latest insertion. A line starts as if with {@code i}. */
  static final class Insertion {
    Keeping keeping = Keeping.ALWAYS;

    /** How many characters {@code R} has typed over. */
    int overstruck;

    private boolean grouped;
    private boolean hasLeftFirst;
  }

  /** When the text typed is kept for {@code .}, which in Readline depends on the command. */
  enum Keeping {
    /** At ESC and again at the end of the line, as after {@code i}. */
    ALWAYS,
    /** At ESC, as after {@code c}. */
    ONCE,
    /** Not at all, as after {@code C}: {@code .} then inserts an earlier text. */
    NEVER
  }

  private ViModes() {}

  /** Enters insert mode at the point, for a command that has just changed the line. */
  public static Step insert(Editor editor) {
    return insert(editor, Keeping.NEVER);
  }

  /** Does {@link #insert(Editor)}, and has {@code .} run the command again. */
  public static Step insert(Editor editor, Action command, Invocation call) {
    RepeatMemory.of(editor).remember(editor, command, new Invocation(call.keys(), 1, false));
    return insert(editor);
  }

  static Step insert(Editor editor, Keeping keeping) {
    Insertion insertion = insertion(editor);
    insertion.keeping = keeping;
    insertion.overstruck = 0;
    insertion.grouped = true;
    editor.buffer().beginGroup();
    editor.setMode(EditingMode.VI_INSERT);
    return Step.DONE;
  }

  /** Enters insert mode after the character under the cursor. */
  public static Step append(Editor editor) {
    editor.buffer().moveTo(Motions.stepInLine(editor, 1));
    return insert(editor);
  }

  /** Enters command mode one character back, as ESC does. */
  public static Step command(Editor editor) {
    finishInsertion(editor);
    Buffer buffer = editor.buffer();
    buffer.moveTo(Motions.stepInLine(editor, -1));
    editor.setMode(EditingMode.VI_COMMAND);
    Insertion insertion = insertion(editor);
    // As in Readline, undo goes back no further than the line's first ESC.
    if (!insertion.hasLeftFirst) {
      insertion.hasLeftFirst = true;
      buffer.forgetChanges();
    }
    return Step.DONE;
  }

  /** Enter in command mode, which goes on typing on a new line while the text is not complete. */
  static Step acceptOrOpenLine(Editor editor) {
    if (editor.isComplete()) {
      editor.accept();
      return Step.DONE;
    }
    return openLine(editor);
  }

  static Step openLine(Editor editor) {
    editor.buffer().moveTo(Lines.end(editor));
    insert(editor);
    return Lines.open(editor, 1);
  }

  /** Closes the undo group, and keeps the text for {@code .}; at ESC and when the line ends. */
  static void finishInsertion(Editor editor) {
    Buffer buffer = editor.buffer();
    Insertion insertion = insertion(editor);
    if (insertion.overstruck > 0 && !editor.isSecret()) {
      int start = buffer.step(buffer.point(), -insertion.overstruck);
      RepeatMemory.of(editor).inserted = buffer.subSequence(start, buffer.point());
    } else if (insertion.keeping != Keeping.NEVER && !buffer.undoLog().isEmpty()) {
      // As in Readline, this is only the last run of typing: `iabc DEL d ESC .` repeats the d.
      RepeatMemory.of(editor).inserted = buffer.lastInserted();
    }
    insertion.overstruck = 0;
    insertion.keeping = insertion.keeping == Keeping.ONCE ? Keeping.NEVER : insertion.keeping;
    // History may have put another line here meanwhile, whose changes are then all one step.
    if (insertion.grouped && buffer.openGroups() == 0 && !buffer.undoLog().isEmpty()) {
      buffer.endGroup();
    }
    insertion.grouped = false;
    while (buffer.openGroups() > 0) {
      buffer.endGroup();
    }
  }

  static Insertion insertion(Editor editor) {
    Insertion insertion = editor.lineState().find(Insertion.class);
    return insertion == null ? editor.lineState().put(new Insertion()) : insertion;
  }
}
