package dev.caretline.history.commands;

import dev.caretline.Limit;
import dev.caretline.buffer.Buffer;
import dev.caretline.buffer.UndoLog;
import dev.caretline.engine.Editor;
import dev.caretline.history.History;
import dev.caretline.history.store.Log;
import dev.caretline.history.store.Needle;
import dev.caretline.history.store.Store;
import dev.caretline.settings.EditingMode;
import dev.caretline.text.Graphemes;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One editor's place in the history; {@link Log#END} is the place of the line being entered. Edits
 * to entries are kept here, so that no other editor and no file ever sees them.
 */
final class Browser {
  private static final int NO_POINT = -1;

  private final Editor editor;
  private final Log log;
  private final Drafts drafts;
  private long position = Log.END;

  /** The line being entered, while another is in the buffer. */
  private @Nullable Draft setAside;

  /** Entries before this id are past {@code history-size}. */
  private long floor = Log.START;

  private int keptPoint = NO_POINT;

  Browser(Editor editor, Log log) {
    this.editor = editor;
    this.log = log;
    drafts = new Drafts(editor.options().limit(Limit.UNDO) / 4);
  }

  static Browser of(Editor editor) {
    return editor.stateOf(History.class).get(Browser.class);
  }

  Log log() {
    return log;
  }

  long position() {
    return position;
  }

  /** How many entries the user wants. */
  int size() {
    int size = editor.settings().number(HistoryVariable.HISTORY_SIZE);
    return size < 0 ? Store.UNLIMITED : size;
  }

  boolean isModified() {
    return position != Log.END && !editor.buffer().undoLog().isEmpty();
  }

  void startLine() {
    floor =
        size() == Store.UNLIMITED ? Log.START : log.withNumber((long) log.number(Log.END) - size());
  }

  /** An entry that was edited and accepted is as it was again. */
  void finishLine() {
    keptPoint = NO_POINT;
    notePoint();
    drafts.remove(position);
    if (editor.settings().isOn(HistoryVariable.REVERT_ALL_AT_NEWLINE)) {
      drafts.clear();
    }
    position = Log.END;
    setAside = null;
  }

  /** The entry before a place, or {@link Log#START}. */
  long before(long id) {
    long before = log.before(id);
    return before < floor ? Log.START : before;
  }

  long oldest() {
    return log.after(Math.max(Log.START, floor - 1));
  }

  /** The text at a place, with its edits. */
  String text(long id) {
    if (id == position && (id != Log.END || setAside == null)) {
      return editor.buffer().toString();
    }
    Draft draft = id == Log.END ? setAside : drafts.get(id);
    if (draft != null) {
      return draft.text();
    }
    return id == Log.END
        ? editor.buffer().toString()
        : Objects.requireNonNullElse(log.text(id), "");
  }

  Needle needle(String text, boolean anchored) {
    return new Needle(text, anchored, editor.settings().isOn(HistoryVariable.SEARCH_IGNORE_CASE));
  }

  /**
   * The nearest entry beyond a place whose text, with its edits, has a needle and passes a test; or
   * else {@link Log#START} or {@link Log#END}.
   */
  long find(long from, boolean backward, Needle needle, Predicate<String> test) {
    long none = backward ? Log.START : Log.END;
    long stored =
        backward ? log.findBefore(from, needle) : log.findAfter(Math.max(from, floor - 1), needle);
    for (long at = from; ; ) {
      long edited = drafts.beyond(at, backward);
      at = backward ? Math.max(stored, edited) : Math.min(stored, edited);
      if (at == none || (backward && at < floor)) {
        return none;
      }
      String text = text(at);
      if (at >= floor && log.contains(at) && needle.isIn(text) && test.test(text)) {
        return at;
      }
      if (at == stored) {
        stored = backward ? log.findBefore(at, needle) : log.findAfter(at, needle);
      }
    }
  }

  /** Goes so many entries on, or back if negative, as far as there are any; false for a bell. */
  boolean move(int count) {
    long id = position;
    for (int left = count; left < 0 && before(id) != Log.START; left++) {
      id = before(id);
    }
    for (int left = count; left > 0 && id != Log.END; left--) {
      id = log.after(id);
    }
    return count == 0 || (count < 0 ? goBackTo(id) : goOnTo(id));
  }

  /** Goes to any place, as the keys that lead there would. */
  void goTo(long id) {
    if (id < position) {
      goBackTo(id);
    } else if (id > position) {
      goOnTo(id);
    }
  }

  /** Goes to an earlier entry, or to the oldest for {@link Log#START}; false for a bell. */
  boolean goBackTo(long id) {
    if (before(Log.END) == Log.START) {
      return true;
    }
    notePoint();
    long target = id < floor || id == Log.START ? oldest() : id;
    if (target >= position) {
      return false;
    }
    if (setAside == null) {
      setLineAside();
    }
    visit(target);
    return true;
  }

  /**
   * Goes to the line being entered; false if none was set aside, when the buffer stays as it is.
   */
  boolean goToEnd() {
    keepEdits();
    position = Log.END;
    return restore();
  }

  /** Makes an entry the current one, and forgets the line being entered, as vi's searches do. */
  void jumpTo(long id) {
    String text = text(id);
    position = id;
    setAside = null;
    editor.buffer().load(text, new UndoLog());
  }

  /** Sets the buffer's line aside as the line being entered, in place of any other. */
  void setLineAside() {
    Draft draft = Draft.of(editor.buffer());
    setAside =
        draft.cost() > editor.options().limit(Limit.UNDO)
            ? new Draft(draft.text(), new UndoLog())
            : draft;
  }

  boolean hasLineAside() {
    return setAside != null;
  }

  void forgetLineAside() {
    setAside = null;
  }

  /** Lets searches see the current entry's edits. */
  void keepEdits() {
    if (isModified()) {
      drafts.put(position, Draft.of(editor.buffer()));
    } else {
      drafts.remove(position);
    }
  }

  /** Puts the line that was set aside back in the buffer, at any place; false if there is none. */
  boolean restore() {
    Draft draft = setAside;
    setAside = null;
    if (draft != null) {
      editor.buffer().load(draft.text(), draft.undo());
    }
    return draft != null;
  }

  private boolean goOnTo(long id) {
    notePoint();
    if (id == Log.END) {
      return goToEnd();
    }
    visit(id);
    return true;
  }

  private void visit(long id) {
    Buffer buffer = editor.buffer();
    keepEdits();
    Draft draft = drafts.get(id);
    buffer.load(text(id), draft == null ? new UndoLog() : draft.undo());
    position = id;
    if (editor.mode() == EditingMode.VI_COMMAND) {
      buffer.moveTo(0);
    } else if (keptPoint != NO_POINT
        && editor.settings().isOn(HistoryVariable.HISTORY_PRESERVE_POINT)) {
      buffer.moveTo(Graphemes.floor(buffer, Math.min(keptPoint, buffer.length())));
    }
    if (editor.mode() == EditingMode.EMACS) {
      buffer.setMark(buffer.atEnd() ? 0 : buffer.length());
    }
  }

  /** The point to preserve is the first that is left short of the end, from the last line's on. */
  private void notePoint() {
    if (keptPoint == NO_POINT && !editor.buffer().atEnd()) {
      keptPoint = editor.buffer().point();
    }
  }
}
