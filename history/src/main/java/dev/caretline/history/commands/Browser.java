package dev.caretline.history.commands;

import dev.caretline.Limit;
import dev.caretline.buffer.Buffer;
import dev.caretline.buffer.UndoLog;
import dev.caretline.engine.Editor;
import dev.caretline.history.History;
import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.Needle;
import dev.caretline.history.store.StoredEntries;
import dev.caretline.settings.EditingMode;
import dev.caretline.text.Graphemes;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One editor's place in the history; {@link EntryLog#END} is the place of the line being entered.
 * Edits to entries are kept here, so that no other editor and no file ever sees them.
 */
final class Browser {
  static final int CHARACTERS_A_UNIT = 16;

  private static final int NO_POINT = -1;

  private final Editor editor;
  private final StoredEntries store;
  private final EntryLog log;
  private final Drafts drafts;
  private long position = EntryLog.END;

  /** The line being entered, while another is in the buffer. */
  private @Nullable Draft setAside;

  private long floor = EntryLog.START;

  private int keptPoint = NO_POINT;
  private boolean toldOfTooLong;

  Browser(Editor editor, StoredEntries store) {
    this.editor = editor;
    this.store = store;
    log = store.log();
    drafts = new Drafts(editor.options().limit(Limit.UNDO) / 4);
  }

  static Browser of(Editor editor) {
    return editor.stateOf(History.class).get(Browser.class);
  }

  /** The entries, with the older ones too if this editor may wait for them. */
  EntryLog log() {
    awaitOlder();
    return log;
  }

  /** Entries before this id are past {@code history-size}. */
  long floor() {
    return floor;
  }

  long position() {
    return position;
  }

  /** How many entries the user wants. */
  int size() {
    int size = editor.settings().number(HistoryVariable.HISTORY_SIZE);
    return size < 0 ? StoredEntries.UNLIMITED : size;
  }

  boolean isModified() {
    return position != EntryLog.END && !editor.buffer().undoLog().isEmpty();
  }

  void startLine() {
    toldOfTooLong = false;
    floor = size() == StoredEntries.UNLIMITED ? EntryLog.START : log.oldestOfNewest(size());
    if (size() != StoredEntries.UNLIMITED && floor == EntryLog.START && awaitOlder()) {
      floor = log.oldestOfNewest(size());
    }
  }

  /** An entry that was edited and accepted is as it was again. */
  void finishLine() {
    keptPoint = NO_POINT;
    notePoint();
    drafts.remove(position);
    if (editor.settings().isOn(HistoryVariable.REVERT_ALL_AT_NEWLINE)) {
      drafts.clear();
    }
    position = EntryLog.END;
    setAside = null;
  }

  /** The entry before a place, or {@link EntryLog#START}. */
  long before(long id) {
    long before = id;
    do {
      long from = before;
      boolean wasReading = store.isReading();
      before = log.before(from);
      if (before == EntryLog.START && wasReading) {
        before = log().before(from);
      }
      editor.charge(1);
    } while (before >= floor && isTooLong(before));
    return before < floor ? EntryLog.START : before;
  }

  /** The entry after a place, or {@link EntryLog#END}. */
  long after(long id) {
    long after = id;
    do {
      after = log.after(after);
      editor.charge(1);
    } while (isTooLong(after));
    return after;
  }

  long oldest() {
    awaitOlder();
    return after(Math.max(EntryLog.START, floor - 1));
  }

  /** The text at a place, with its edits. */
  String text(long id) {
    if (id == position && (id != EntryLog.END || setAside == null)) {
      return editor.buffer().toString();
    }
    Draft draft = id == EntryLog.END ? setAside : drafts.get(id);
    if (draft != null) {
      return draft.text();
    }
    return id == EntryLog.END
        ? editor.buffer().toString()
        : Objects.requireNonNullElse(log.text(id), "");
  }

  Needle needle(String text, boolean anchored) {
    return new Needle(text, anchored, editor.settings().isOn(HistoryVariable.SEARCH_IGNORE_CASE));
  }

  /**
   * The nearest entry beyond a place whose text, with its edits, has a needle and passes a test; or
   * else {@link EntryLog#START} or {@link EntryLog#END}.
   */
  long find(long from, boolean backward, Needle needle, Predicate<String> test) {
    awaitOlder();
    long none = backward ? EntryLog.START : EntryLog.END;
    long stored = scan(backward ? from : Math.max(from, floor - 1), backward, needle);
    for (long at = from; ; ) {
      long edited = drafts.beyond(at, backward);
      at = backward ? Math.max(stored, edited) : Math.min(stored, edited);
      if (at == none || (backward && at < floor)) {
        return none;
      }
      String text = text(at);
      editor.charge(1 + text.length() / CHARACTERS_A_UNIT);
      if (at >= floor
          && log.contains(at)
          && needle.isIn(text)
          && test.test(text)
          && !isTooLong(at)) {
        return at;
      }
      if (at == stored) {
        stored = scan(at, backward, needle);
      }
    }
  }

  /** Goes so many entries on, or back if negative, as far as there are any; false for a bell. */
  boolean move(int count) {
    long id = position;
    for (int left = count; left < 0 && before(id) != EntryLog.START; left++) {
      id = before(id);
    }
    for (int left = count; left > 0 && id != EntryLog.END; left--) {
      id = after(id);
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

  /** Goes to an earlier entry, or to the oldest for {@link EntryLog#START}; false for a bell. */
  boolean goBackTo(long id) {
    if (before(EntryLog.END) == EntryLog.START) {
      return !toldOfTooLong;
    }
    notePoint();
    long target = id < floor || id == EntryLog.START ? oldest() : id;
    if (target >= position || isTooLong(target)) {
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
    position = EntryLog.END;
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
    if (id == EntryLog.END) {
      return goToEnd();
    }
    if (isTooLong(id)) {
      return false;
    }
    visit(id);
    return true;
  }

  private long scan(long from, boolean backward, Needle needle) {
    long found = backward ? log.findBefore(from, needle) : log.findAfter(from, needle);
    editor.charge(log.distance(from, found) / CHARACTERS_A_UNIT);
    return found;
  }

  /** Tells whether there were older entries to wait for. */
  private boolean awaitOlder() {
    boolean reading = store.isReading();
    if (reading) {
      store.awaitOlder(editor.host().mayBlock());
    }
    return reading;
  }

  /** An entry that the line cannot hold is passed over, so that those beyond can be reached. */
  private boolean isTooLong(long id) {
    int limit = editor.options().limit(Limit.LINE);
    boolean tooLong = log.isLonger(id, limit);
    if (tooLong) {
      editor.charge(limit / CHARACTERS_A_UNIT);
      if (!toldOfTooLong) {
        editor.report(
            "an entry longer than Limit.LINE, which is " + limit + ", is passed over", null);
      }
      toldOfTooLong = true;
    }
    return tooLong;
  }

  private void visit(long id) {
    Buffer buffer = editor.buffer();
    keepEdits();
    Draft draft = drafts.get(id);
    editor.charge(log.distance(id, log.after(id)) / CHARACTERS_A_UNIT);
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
