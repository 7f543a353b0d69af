package dev.caretline.engine;

import dev.caretline.Limit;
import dev.caretline.spi.SpecialKey;
import dev.caretline.text.Escapes;

/**
 * Finds where lines end in keys that no command has seen, or whole statements where input may have
 * several lines. Editing keys count as text.
 */
final class StatementEnds {
  private final Editor editor;
  private final StringBuilder statement = new StringBuilder();
  private final PasteMarkers markers;
  private boolean startsWithPaste;
  private boolean lost;
  private int previous;
  private long length;

  StatementEnds(Editor editor, boolean inPaste) {
    this.editor = editor;
    markers = new PasteMarkers(inPaste);
    startsWithPaste = inPaste;
  }

  /** Whether the statement has outgrown a line, so that no end of it can be known. */
  boolean isLost() {
    return lost;
  }

  /** Takes a key, and tells whether it ends a statement, or a paste that is too long by itself. */
  boolean endsWith(int key) {
    int before = previous;
    previous = key;
    length++;
    if (key == '\n' && before == '\r' && length == 1) {
      return restart();
    }
    boolean newline = key == '\r' || key == '\n';
    keep(newline ? '\n' : key);
    if (markers.endsMarker(key)) {
      boolean inPaste = markers.isInPaste();
      statement.setLength(Math.max(0, statement.length() - PasteMarkers.LENGTH));
      startsWithPaste = inPaste ? length == PasteMarkers.LENGTH : startsWithPaste;
      return !inPaste
          && startsWithPaste
          && length > editor.options().limit(Limit.PASTE)
          && restart();
    }
    boolean quoted = before == 'V' - '@' || before == 'Q' - '@' || before == Escapes.ESC;
    if (markers.isInPaste() || quoted) {
      return false;
    }
    return (editor.specialKeys().is(key, SpecialKey.INTERRUPT) || (newline && isComplete()))
        && restart();
  }

  private void keep(int key) {
    if (editor.options().isComplete() != null) {
      lost |= statement.length() > editor.options().limit(Limit.LINE);
      if (!lost) {
        statement.appendCodePoint(key);
      }
    }
  }

  private boolean isComplete() {
    return editor.options().isComplete() == null
        || (!lost && editor.isComplete(statement.substring(0, statement.length() - 1)));
  }

  private boolean restart() {
    statement.setLength(0);
    length = 0;
    lost = false;
    startsWithPaste = false;
    return true;
  }
}
