package dev.caretline.buffer;

import dev.caretline.Limit;
import dev.caretline.buffer.UndoLog.Entry;
import dev.caretline.settings.LimitExceeded;
import dev.caretline.text.Graphemes;
import dev.caretline.text.RegionalRun;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The line, with point, mark and undo.
 *
 * <p>Every change goes through {@link #splice}. As in Readline, the mark is an offset that edits do
 * not move, except to keep it inside the line.
 */
public final class Buffer implements CharSequence, RegionalRun.Keeper {
  private final GapText text = new GapText();
  private final RegionalRun regionalRun = new RegionalRun();
  private final int lineLimit;
  private final int undoLimit;
  private UndoLog undo = new UndoLog();
  private @Nullable UndoLog redo;
  private boolean secret;
  private int openGroups;
  private int point;
  private int mark;
  private int dirtyFrom;
  private long version;
  private long work;

  public Buffer(int lineLimit, int undoLimit) {
    this.lineLimit = lineLimit;
    this.undoLimit = undoLimit;
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    work++;
    return text.charAt(index);
  }

  @Override
  public String subSequence(int start, int end) {
    work += end - start;
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return subSequence(0, length());
  }

  @Override
  public RegionalRun regionalRun() {
    return regionalRun;
  }

  public int point() {
    return point;
  }

  /** Moves the point, as far as the line goes. */
  public void moveTo(int offset) {
    point = Math.max(0, Math.min(offset, length()));
  }

  public boolean atEnd() {
    return point == length();
  }

  /** The mark, which is never inside a character. */
  public int mark() {
    return Graphemes.floor(this, mark);
  }

  public void setMark(int offset) {
    mark = Math.max(0, Math.min(offset, length()));
  }

  /** The offset {@code count} characters on, or back if negative, as far as the line goes. */
  public int step(int from, int count) {
    int at = from;
    for (int left = count; left > 0 && at < length(); left--) {
      at = Graphemes.next(this, at);
    }
    for (int left = count; left < 0 && at > 0; left++) {
      at = Graphemes.previous(this, at);
    }
    return at;
  }

  /** Inserts before the point. */
  public void insert(String inserted) {
    replace(point, point, inserted);
  }

  /** Deletes between two offsets in either order. The point stays with the text around it. */
  public void delete(int from, int to) {
    int start = Math.min(from, to);
    int end = Math.max(from, to);
    int after = point >= end ? point - (end - start) : Math.min(point, start);
    replace(start, end, "");
    point = after;
  }

  /** Replaces a range in one step of undo, and leaves the point after the new text. */
  public void replace(int start, int end, String inserted) {
    Objects.checkFromToIndex(start, end, length());
    requireRoom((long) inserted.length() - (end - start));
    if (start < end || !inserted.isEmpty()) {
      if (!secret) {
        undo.record(start, start < end ? subSequence(start, end) : "", inserted, undoLimit);
        redo = null;
      }
      splice(start, end, inserted);
    }
    point = start + inserted.length();
  }

  /** Refuses a growth that would pass the limit; for asking before a large text is built. */
  public void requireRoom(long growth) {
    if (growth > 0 && length() + growth > lineLimit) {
      throw new LimitExceeded("the line's length", Limit.LINE, lineLimit);
    }
  }

  /** Starts changes that are undone together. Groups nest, and may outlast a command. */
  public void beginGroup() {
    openGroups++;
    undo.add(UndoLog.BEGIN, undoLimit);
  }

  public void endGroup() {
    openGroups = Math.max(0, openGroups - 1);
    undo.add(UndoLog.END, undoLimit);
  }

  /** Ends the innermost group, and forgets it if nothing was changed in it. */
  public void endGroupIfUsed() {
    Entry last = undo.take();
    // The start of the group is gone if all was undone, or forgotten at the limit.
    if (last == null || UndoLog.isBegin(last)) {
      openGroups = Math.max(0, openGroups - 1);
    } else {
      undo.add(last, undoLimit);
      endGroup();
    }
  }

  /** Makes one step of what the undo log has gained since it had a {@link UndoLog#height}. */
  public void groupSince(long height) {
    undo.groupSince(height, undoLimit);
  }

  public int openGroups() {
    return openGroups;
  }

  /** Undoes one change or group, and tells whether there was a whole one. */
  public boolean undo() {
    if (redo == null) {
      redo = new UndoLog();
    }
    return reverse(undo, redo);
  }

  /** Makes the change last undone again, unless the line was edited since. */
  public boolean redo() {
    return redo != null && reverse(redo, undo);
  }

  /** Makes the line as it stands the furthest that undo goes back. */
  public void forgetChanges() {
    undo.clear();
    redo = null;
  }

  /** The text that the last step in the undo log inserted; empty if it inserted none. */
  public String lastInserted() {
    Entry last = undo.last();
    return last == null || last.start < 0 || last.end > length()
        ? ""
        : subSequence(last.start, last.end);
  }

  public UndoLog undoLog() {
    return undo;
  }

  /** Switches to another line and its log, as history does. The point goes to the end. */
  public void load(String line, UndoLog log) {
    splice(0, length(), line);
    point = length();
    undo = log;
    redo = null;
    openGroups = 0;
  }

  /** The text, the point, the mark and what can be undone, as they were at some time. */
  public record Snapshot(String text, int point, int mark, UndoLog undo, int openGroups) {}

  public Snapshot snapshot() {
    return new Snapshot(toString(), point, mark, undo.copy(), openGroups);
  }

  public void restore(Snapshot earlier) {
    load(earlier.text, earlier.undo);
    point = earlier.point;
    mark = earlier.mark;
    openGroups = earlier.openGroups;
  }

  /** Empties the buffer for a new line. A secret one has no undo, which would keep copies. */
  public void reset(boolean secret) {
    this.secret = secret;
    text.wipe();
    load("", new UndoLog());
  }

  /** A number that grows with every change. */
  public long version() {
    return version;
  }

  /** How many characters have been read or changed, ever. */
  public long work() {
    return work;
  }

  /** The first offset changed since the last call; for the display alone. */
  public int takeDirtyFrom() {
    int from = dirtyFrom;
    dirtyFrom = Integer.MAX_VALUE;
    return from;
  }

  private boolean reverse(UndoLog from, UndoLog into) {
    Entry entry = from.take();
    // The start of a group that is still open, as in vi's insert mode, is nothing to undo.
    if (entry == null || UndoLog.isBegin(entry)) {
      return false;
    }
    into.add(UndoLog.BEGIN, undoLimit);
    int depth = 0;
    for (; entry != null; entry = depth > 0 ? from.take() : null) {
      if (entry.start < 0) {
        depth += UndoLog.isBegin(entry) ? -1 : 1;
      } else {
        int end = Math.min(entry.end, length());
        int start = Math.min(entry.start, end);
        into.record(start, subSequence(start, end), entry.removed, undoLimit);
        splice(start, end, entry.removed);
        point = start + entry.removed.length();
      }
    }
    into.add(UndoLog.END, undoLimit);
    return depth == 0;
  }

  private void splice(int start, int end, String inserted) {
    text.replace(start, end, inserted);
    regionalRun.changedFrom(start);
    mark = Math.min(mark, length());
    dirtyFrom = Math.min(dirtyFrom, start);
    work += end - start + inserted.length();
    version++;
  }
}
