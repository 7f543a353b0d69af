package dev.caretline.history.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.buffer.UndoLog;
import dev.caretline.engine.Editor;
import dev.caretline.history.store.Log;
import dev.caretline.history.store.Store;
import dev.caretline.text.Graphemes;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One editor's place in the history. The line being entered is at {@link Log#END}. Edits to entries
 * are kept here, so no other editor and no file ever sees them.
 */
final class Browser {
  private record Edit(String text, UndoLog undo) {}

  private static final int NO_POINT = -1;

  private final Editor editor;
  private final Log log;
  private final NavigableMap<Long, Edit> edits = new TreeMap<>();
  private long position = Log.END;
  private @Nullable Edit entering;
  private int keptPoint = NO_POINT;
  private long resumeAfter = Log.END;

  Browser(Editor editor, Log log) {
    this.editor = editor;
    this.log = log;
  }

  static Browser of(Editor editor) {
    return editor.kept().get(Browser.class);
  }

  Log log() {
    return log;
  }

  long position() {
    return position;
  }

  int size() {
    int size = editor.settings().number(HistoryVariable.HISTORY_SIZE);
    return size < 0 ? Store.UNLIMITED : size;
  }

  boolean isModified() {
    return position != Log.END && !editor.buffer().undoLog().isEmpty();
  }

  void resumeAfter(long id) {
    resumeAfter = id;
  }

  void startLine() {
    keptPoint = NO_POINT;
    long next = log.after(resumeAfter);
    resumeAfter = Log.END;
    if (next != Log.END) {
      goBackTo(next);
    }
  }

  void finishLine() {
    edits.remove(position);
    if (editor.settings().isOn(HistoryVariable.REVERT_ALL_AT_NEWLINE)) {
      edits.clear();
    }
    position = Log.END;
    entering = null;
  }

  boolean move(int count) {
    long id = position;
    for (int left = count; left < 0 && log.before(id) != Log.START; left++) {
      id = log.before(id);
    }
    for (int left = count; left > 0 && id != Log.END; left--) {
      id = log.after(id);
    }
    return count == 0 || step(id);
  }

  boolean goBackTo(long id) {
    return step(Math.min(position, id == Log.START ? log.after(id) : id));
  }

  private boolean step(long id) {
    Buffer buffer = editor.buffer();
    if (keptPoint == NO_POINT && buffer.length() > 0) {
      keptPoint = buffer.atEnd() ? NO_POINT : buffer.point();
    }
    if (id == position) {
      return false;
    }
    visit(id);
    if (id != Log.END
        && keptPoint != NO_POINT
        && editor.settings().isOn(HistoryVariable.HISTORY_PRESERVE_POINT)) {
      buffer.moveTo(Graphemes.floor(buffer, Math.min(keptPoint, buffer.length())));
    }
    return true;
  }

  void visit(long id) {
    Buffer buffer = editor.buffer();
    if (id == position) {
      return;
    }
    Edit left = new Edit(buffer.toString(), buffer.undoLog());
    if (position == Log.END) {
      entering = left;
    } else if (left.undo.isEmpty()) {
      edits.remove(position);
    } else {
      edits.put(position, left);
    }
    position = id;
    Edit edit = id == Log.END ? entering : edits.get(id);
    if (edit == null) {
      buffer.load(Objects.requireNonNullElse(log.text(id), ""), new UndoLog());
    } else {
      buffer.load(edit.text, edit.undo);
    }
  }
}
