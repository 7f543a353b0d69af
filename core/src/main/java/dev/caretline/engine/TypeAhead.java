package dev.caretline.engine;

import dev.caretline.Limit;
import dev.caretline.input.Input;
import dev.caretline.settings.LimitExceeded;
import org.jspecify.annotations.Nullable;

/**
 * Holds the keys that come between two reads to {@link Limit#PASTE}. What does not fit is dropped
 * in whole statements, also where their rest comes in a later read: a part of one may mean
 * something else.
 */
final class TypeAhead {
  /** A statement whose end cannot be known is dropped until input has paused for this long. */
  static final long PAUSE_MILLIS = 1000;

  private final Editor editor;
  private final Dispatcher dispatcher;
  private final int most;

  /** Follows the statement that is being dropped, if one is. */
  private @Nullable StatementEnds dropping;

  /** The position in the input of the latest known start of a statement. */
  private long statementStart;

  private boolean reported;
  private boolean droppedReturn;

  TypeAhead(Editor editor, Dispatcher dispatcher) {
    this.editor = editor;
    this.dispatcher = dispatcher;
    most = editor.options().limit(Limit.PASTE);
  }

  void add(int key) {
    if (dropping == null && droppedReturn) {
      droppedReturn = false;
      if (key == '\n') {
        return;
      }
    }
    if (dropping == null && !editor.isEditing() && editor.input().backlog() >= most) {
      dropping = retractUnfinished();
    }
    if (dropping == null) {
      editor.input().type(key);
    } else if (dropping.endsWith(key)) {
      dropping = null;
      droppedReturn = key == '\r';
    }
  }

  boolean isDropping() {
    return dropping != null;
  }

  boolean waitsForPause() {
    return dropping != null && dropping.isLost();
  }

  void paused() {
    dropping = null;
  }

  void clear() {
    Input input = editor.input();
    input.retract(input.taken());
    input.abort();
    dispatcher.dropCarried();
    statementStart = input.taken();
    dropping = null;
  }

  void startLine() {
    reported = false;
  }

  private StatementEnds retractUnfinished() {
    Input input = editor.input();
    boolean fromFirst = statementStart <= input.taken();
    String keys = input.retract(Math.max(statementStart, input.taken()));
    StatementEnds ends = new StatementEnds(editor, fromFirst && dispatcher.carriesPaste());
    int whole = 0;
    for (int at = 0; at < keys.length(); ) {
      int key = keys.codePointAt(at);
      at += Character.charCount(key);
      whole = ends.endsWith(key) ? at : whole;
    }
    keys.substring(0, whole).codePoints().forEach(input::type);
    if (fromFirst && whole == 0) {
      dispatcher.dropCarried();
    }
    statementStart = input.taken() + input.backlog();
    if (!reported) {
      reported = true;
      editor.report(
          LimitExceeded.message("input between reads", Limit.PASTE, most)
              + ": whole lines are dropped",
          null);
    }
    return ends;
  }
}
