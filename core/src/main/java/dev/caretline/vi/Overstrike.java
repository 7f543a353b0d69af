package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Changing;
import dev.caretline.commands.Lines;
import dev.caretline.commands.Typing;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.input.Stroke;
import dev.caretline.settings.EditingMode;
import dev.caretline.text.Graphemes;

/** The mode of {@code R}: insert mode, in which typing replaces and rubbing out restores. */
record Overstrike(Editor editor) implements Step.AwaitBinding {
  static Step start(Editor editor) {
    RepeatMemory.of(editor).remember(1, times -> repeat(editor, times));
    ViModes.insert(editor, ViModes.Keeping.NEVER);
    return new Overstrike(editor);
  }

  /** Types over so many characters, each in a step of undo that {@link #restore} takes back. */
  static Step type(Editor editor, int key, int count) {
    Buffer buffer = editor.buffer();
    for (int left = count; left > 0 && key > 0; left--) {
      buffer.requireRoom(Character.charCount(key));
      buffer.beginGroup();
      int start = buffer.point();
      buffer.insert(Character.toString(key));
      // An accent joins the letter just typed, and so replaces nothing.
      if (Graphemes.isBoundary(buffer, start)) {
        buffer.delete(buffer.point(), Motions.stepInLine(editor, 1));
        ViModes.insertion(editor).overstruck++;
      }
      buffer.endGroup();
    }
    return Step.DONE;
  }

  static Step restore(Editor editor, int count) {
    Buffer buffer = editor.buffer();
    ViModes.Insertion insertion = ViModes.insertion(editor);
    for (int left = count; left > 0; left--) {
      if (insertion.overstruck == 0) {
        return Step.BELL;
      }
      int start = buffer.step(buffer.point(), -1);
      // A letter and its accent are two steps, and a secret has no undo.
      while (buffer.point() > start) {
        if (!buffer.undo() && buffer.point() > start) {
          buffer.delete(start, buffer.point());
        }
      }
      insertion.overstruck--;
    }
    return Step.DONE;
  }

  @Override
  public Step onBinding(Stroke stroke) {

    if (stroke.runs(Changing.QUOTED_INSERT)) {
      return new Quoted(this);
    }

    if (stroke.runs(Changing.SELF_INSERT)) {
      return goOn(type(editor, stroke.key(), 1));
    }
    if (stroke.runs(Changing.BACKWARD_DELETE_CHAR)) {
      return goOn(restore(editor, 1));
    }
    if (!(stroke.binding() instanceof Action action)) {
      return goOn(Step.BELL);
    }
    Buffer buffer = editor.buffer();
    int point = buffer.point();
    long version = buffer.version();
    Step step = editor.run(action, new Invocation(stroke.keys(), 1, false));
    // After a move or another edit, what lies before the cursor is not what was typed.
    if (buffer.point() != point || buffer.version() != version) {
      ViModes.insertion(editor).overstruck = 0;
    }
    return goOn(step);
  }

  /** A command that needs keys of its own ends the mode, and leaves plain insert mode. */
  private Step goOn(Step step) {
    boolean finished = step.equals(Step.DONE) || step.equals(Step.BELL);
    if (!finished || editor.mode() != EditingMode.VI_INSERT || !editor.isEditing()) {
      return step;
    }
    if (step.equals(Step.BELL)) {
      editor.screen().ring();
    }
    return this;
  }

  @Override
  public Step onUnknownSequence() {
    return this;
  }

  @Override
  public Step onPaste(String text) {
    requireRoom(editor, text.length());
    text.codePoints().forEach(key -> type(editor, key, 1));
    return this;
  }

  private static void requireRoom(Editor editor, long typed) {
    editor.buffer().requireRoom(typed - (Lines.end(editor) - editor.buffer().point()));
  }

  private static Step repeat(Editor editor, int times) {
    Buffer buffer = editor.buffer();
    String text = RepeatMemory.of(editor).inserted;
    if (text.isEmpty()) {
      return start(editor);
    }
    requireRoom(editor, (long) times * text.length());
    String all = text.repeat(Math.max(0, times));
    int characters = 0;
    for (int at = 0; at < all.length(); at = Graphemes.next(all, at)) {
      characters++;
    }
    buffer.replace(buffer.point(), Motions.stepInLine(editor, characters), all);
    buffer.moveTo(Motions.stepInLine(editor, -1));
    return Step.DONE;
  }

  /** As in Readline, a quoted key is inserted and replaces nothing. */
  private record Quoted(Overstrike mode) implements Step.AwaitKey {
    @Override
    public Step onKey(int key) {
      Typing.insert(mode.editor.buffer(), key, 1);
      ViModes.insertion(mode.editor).overstruck++;
      return mode;
    }

    @Override
    public boolean takesSignalKeys() {
      return true;
    }
  }
}
