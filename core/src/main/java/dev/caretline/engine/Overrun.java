package dev.caretline.engine;

import dev.caretline.Limit;
import dev.caretline.input.Stroke;
import dev.caretline.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * Follows input that has run past the end of a full line. If Enter comes before input has paused,
 * nobody has seen that the line was cut, and a part of a line may mean something else. So it is
 * dropped, into the kill ring.
 */
final class Overrun implements Step.AwaitBinding, Remainder.Source {
  private static final long PAUSE_MILLIS = 100;

  private final Editor editor;
  private final long version;
  private boolean dropsRest;
  private boolean over;
  private Step.@Nullable AwaitBinding interrupted;

  private Overrun(Editor editor) {
    this.editor = editor;
    version = editor.buffer().version();
  }

  /** What waits after a key that was refused; null if the line is not full, or it was no text. */
  static @Nullable Overrun after(Editor editor, int key) {
    boolean full = editor.buffer().length() + 1 >= editor.options().limit(Limit.LINE);
    if (!full || !editor.isEditing() || !editor.mode().types() || !(isText(key) || isEnter(key))) {
      return null;
    }
    Overrun overrun = new Overrun(editor);
    return isEnter(key) && Step.DONE.equals(overrun.onFirstKey(key)) ? null : overrun;
  }

  /** Whether this still holds after some other command: until one changes the line. */
  boolean goesOn() {
    return !over
        && editor.isEditing()
        && editor.mode().types()
        && editor.buffer().version() == version;
  }

  @Override
  public Step onBinding(Stroke stroke) {
    return new Step.HandBack(stroke);
  }

  @Override
  public Step onTimeout() {
    over = true;
    return interrupted == null ? Step.DONE : interrupted;
  }

  @Override
  public @Nullable Step onFirstKey(int key) {
    if (dropsRest) {
      return this;
    }
    if (isText(key)) {
      editor.screen().ring();
      return this;
    }
    if (!isEnter(key)) {
      return null;
    }
    editor.kill(0, editor.buffer().length());
    // Where a statement of several lines ends can no longer be told.
    dropsRest = editor.isMultiLine();
    editor.report(
        "a line that was cut at Limit.LINE is dropped"
            + (dropsRest ? ", with all that follows until input pauses" : ""),
        null);
    return dropsRest ? this : Step.DONE;
  }

  @Override
  public long timeoutMillis() {
    return dropsRest ? TypeAhead.PAUSE_MILLIS : PAUSE_MILLIS;
  }

  @Override
  public @Nullable Remainder remainder() {
    return dropsRest ? Overrun::dropping : null;
  }

  private static Step.Wait dropping(Editor editor, Step.@Nullable AwaitBinding waiting) {
    Overrun overrun = new Overrun(editor);
    overrun.dropsRest = true;
    overrun.interrupted = waiting;
    return overrun;
  }

  private static boolean isText(int key) {
    return key == '\t' || !Printable.isControl(key);
  }

  private static boolean isEnter(int key) {
    return key == '\r' || key == '\n';
  }
}
