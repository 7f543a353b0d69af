package dev.caretline.history.change;

import dev.caretline.history.list.EntryLog;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a history lasts: a file, or the application's store. One thread uses it at a time. */
public interface Storage {
  /**
   * Entries that have been read.
   *
   * @param leftOut whether one was left out for its length
   */
  record Reading(EntryLog entries, Extent extent, boolean leftOut) {}

  /** Which of the entries a reading has. */
  enum Extent {
    /** Only the newest. */
    NEWEST,
    /** All, ending with those that were read as the newest. */
    ALL_UP_TO_NEWEST,
    ALL,
    /** Those that follow the ones in memory. */
    ADDED
  }

  /** The entries as they are once some changes have been made. Any thread may go through them. */
  interface Preview {
    /**
     * Shows a visitor each entry, oldest first; false if it had to stop, as the storage changed.
     */
    boolean forEach(boolean keysWithTimes, Visitor visitor) throws IOException;
  }

  /** Takes an entry's text, with one of {@link EntryTable#keys}. */
  interface Visitor {
    void visit(long key, String text);
  }

  /** The file's name, for diagnostics; null if this is no file. */
  @Nullable String file();

  /** Whether an entry comes back with the time that it was added with. */
  boolean keepsTimes();

  /** The first reading, of at least so many entries. One that is in a hurry may be the newest. */
  Reading read(int wanted, boolean inHurry) throws IOException;

  /** What memory needs to be as the storage is; null if it is so, as far as can be told cheaply. */
  @Nullable Reading readAgain(EntryLog memory, int wanted) throws IOException;

  /** Notes that memory may differ, so that the next reading has all the entries. */
  void forgetWhatWasRead();

  /**
   * Follows some changes, in order, and marks those that are done. Tidying may be left undone with
   * no exception; more so if the caller is not patient.
   */
  void write(List<Change> changes, boolean patient) throws IOException;

  Preview preview(List<Change> changes) throws IOException;
}
