package dev.caretline.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.display.View;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.engine.WholeSequence;
import dev.caretline.input.Binding;
import dev.caretline.input.Stroke;
import java.util.Set;

/**
 * The text between the mark and the point while it is selected. A command that has no meaning for a
 * selection ends it and runs as usual, so that an application's can still find it by the mark.
 */
record Selection(Editor editor) implements Step.AwaitBinding {
  private static final Set<Binding> REPLACING =
      Set.of(Changing.SELF_INSERT, Changing.TAB_INSERT, Changing.INSERT_NEWLINE, Killing.YANK);

  private static final Set<Binding> DELETING =
      Set.of(
          Changing.BACKWARD_DELETE_CHAR,
          Changing.DELETE_CHAR,
          Changing.FORWARD_BACKWARD_DELETE_CHAR);

  Step unlessEmpty() {
    return start() == end() ? Step.DONE : this;
  }

  @Override
  public Step onBinding(Stroke stroke) {
    Buffer buffer = editor.buffer();
    if (!(stroke.binding() instanceof Action action)) {
      return new Step.HandBack(stroke);
    }
    boolean pastes = action instanceof WholeSequence whole && whole.pasted() != null;
    if (Miscellany.callsOff(stroke)) {
      return Step.DONE;
    } else if (action instanceof Selecting selecting) {
      selecting.move(editor, 1);
      return unlessEmpty();
    } else if (pastes || REPLACING.contains(action)) {
      return replace(action, stroke.keys());
    } else if (DELETING.contains(action)) {
      buffer.delete(start(), end());
    } else if (action.equals(Killing.KILL_REGION) || action.id().endsWith("unix-word-rubout")) {
      Clipboard.offer(editor, start(), end());
      editor.kill(start(), end());
    } else if (action.equals(Killing.COPY_TO_CLIPBOARD)) {
      return Clipboard.copy(editor, start(), end());
    } else if (action.equals(Moving.BACKWARD_CHAR) || action.equals(Moving.FORWARD_CHAR)) {
      buffer.moveTo(action.equals(Moving.BACKWARD_CHAR) ? start() : end());
    } else {
      return new Step.HandBack(stroke);
    }
    return Step.DONE;
  }

  @Override
  public Step onUnknownSequence() {
    return this;
  }

  @Override
  public void show(View view) {
    view.select(start(), end());
  }

  /** The selection goes only once the new text is in, in case there is none or it is refused. */
  private Step replace(Action action, String keys) {
    Buffer buffer = editor.buffer();
    int start = start();
    int end = end();
    boolean overwriting = editor.isOverwriting();
    buffer.moveTo(end);
    buffer.beginGroup();
    editor.setOverwriting(false);
    try {
      editor.trail().continueAs(action, false);
      int length = buffer.length();
      Step step = editor.run(action, Invocation.by(keys));
      if (buffer.length() > length) {
        buffer.delete(start, end);
        buffer.setMark(start);
      }
      // A blink would show the bracket where it stood before the selection went.
      return step instanceof Step.Wait && action.equals(Changing.SELF_INSERT) ? Step.DONE : step;
    } finally {
      editor.setOverwriting(overwriting);
      buffer.endGroupIfUsed();
    }
  }

  private int start() {
    return Math.min(editor.buffer().mark(), editor.buffer().point());
  }

  private int end() {
    return Math.max(editor.buffer().mark(), editor.buffer().point());
  }
}
