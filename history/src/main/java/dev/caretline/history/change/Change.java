package dev.caretline.history.change;

import dev.caretline.history.History;
import dev.caretline.history.list.LineFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Something that memory has had done to it, and that the storage is to follow. It names entries by
 * their content, since others may change the storage first, and it holds none of the application's
 * code, since it may be tried many times, on any thread and under a lock.
 */
public abstract sealed class Change {
  /** About what a change takes besides its texts, counted in characters. */
  private static final int OVERHEAD = 64;

  private boolean done;

  /** Whether the storage has followed, or never will. */
  public boolean isDone() {
    return done;
  }

  public void markDone() {
    done = true;
  }

  /** Whether the application asked for entries to go, as opposed to tidying that can wait. */
  public boolean isUrgent() {
    return true;
  }

  /** Whether it needs a table that has fingerprints. */
  public boolean needsTexts() {
    return true;
  }

  /** About how many characters it keeps in memory while it waits. */
  public int weight() {
    return OVERHEAD;
  }

  abstract void applyTo(EntryTable table);

  /** A new entry. */
  public static final class Addition extends Change {
    private String text;
    private long seconds;
    private boolean written;

    public Addition(String text, long seconds) {
      this.text = text;
      this.seconds = seconds;
    }

    public String text() {
      return text;
    }

    public long seconds() {
      return seconds;
    }

    /** Whether it went ahead of an earlier change that failed, and must be spared by that. */
    public boolean isWritten() {
      return written;
    }

    public void markWritten() {
      written = true;
    }

    /** Takes on the entry that a later change has put in its place. */
    public void become(Addition other) {
      text = other.text;
      seconds = other.seconds;
    }

    @Override
    public boolean isUrgent() {
      return false;
    }

    @Override
    public boolean needsTexts() {
      return written;
    }

    @Override
    public int weight() {
      return super.weight() + text.length();
    }

    @Override
    void applyTo(EntryTable table) {
      table.reach(this);
    }
  }

  /** Removes all but the newest entries. */
  public static final class Trim extends Change {
    private final int kept;
    private final boolean urgent;

    public Trim(int kept, boolean urgent) {
      this.kept = kept;
      this.urgent = urgent;
    }

    @Override
    public boolean isUrgent() {
      return urgent;
    }

    @Override
    public boolean needsTexts() {
      return false;
    }

    @Override
    void applyTo(EntryTable table) {
      for (int row = table.size() - 1, newer = 0; row >= 0; row--) {
        if (table.isPresent(row) && newer++ >= kept) {
          table.remove(row);
        }
      }
    }
  }

  /** Removes every entry. */
  public static final class Clear extends Change {
    @Override
    public boolean needsTexts() {
      return false;
    }

    @Override
    void applyTo(EntryTable table) {
      table.removeAll();
    }
  }

  /** Removes the entries that a new one is about to repeat. */
  public static final class EraseDuplicates extends Change {
    private final Counts texts = new Counts(1);

    public EraseDuplicates(Iterable<String> repeated) {
      for (String text : repeated) {
        texts.add(Fingerprints.of(text), 1);
      }
    }

    @Override
    public boolean isUrgent() {
      return false;
    }

    @Override
    void applyTo(EntryTable table) {
      for (int row = 0; row < table.size(); row++) {
        if (table.isPresent(row) && texts.get(table.fingerprint(row)) > 0) {
          table.remove(row);
        }
      }
    }
  }

  /** Removes or replaces one entry, which is told from its like by how many of them are newer. */
  public static final class Edit extends Change {
    private final History.Entry entry;
    private final Position position;
    private final @Nullable Addition replacement;

    /**
     * Where an entry is among its like.
     *
     * @param sameText how many newer entries have its text
     * @param sameTextAndTime how many of those have its time too
     * @param timesHold whether the storage gives times back as it was given them
     */
    public record Position(int sameText, int sameTextAndTime, boolean timesHold) {}

    public Edit(History.Entry entry, Position position, @Nullable Addition replacement) {
      this.entry = entry;
      this.position = position;
      this.replacement = replacement;
    }

    @Override
    void applyTo(EntryTable table) {
      int newest = table.size() - 1;
      long seconds = LineFormat.seconds(entry.time());
      int row =
          position.timesHold || entry.time() != null
              ? table.find(entry.text(), seconds, position.sameTextAndTime, newest)
              : -1;
      if (row < 0 && !position.timesHold) {
        row = table.find(entry.text(), null, position.sameText, newest);
      }
      if (row >= 0 && replacement == null) {
        table.remove(row);
      } else if (row >= 0 && replacement != null) {
        table.replace(row, replacement);
      }
    }
  }

  /** Removes the entries that a test has picked, which it knows by {@link EntryTable#keys}. */
  public static final class Selection extends Change {
    private static final int KEEP = 1;
    private static final int REMOVE = 2;

    private final boolean withTimes;
    private final Counts verdicts;
    private final Counts pickedTexts = new Counts(1);
    private final List<Addition> addedMeanwhile = new ArrayList<>();
    private boolean empty = true;

    /** For about so many entries. */
    public Selection(boolean withTimes, int entries) {
      verdicts = new Counts(entries);
      this.withTimes = withTimes;
    }

    public boolean usesTimes() {
      return withTimes;
    }

    public boolean isEmpty() {
      return empty;
    }

    public boolean hasJudged(long key) {
      return verdicts.get(key) != 0;
    }

    /** Puts an entry to the test, unless that has been done. */
    public void judge(long key, String text, Predicate<String> unwanted) {
      if (!hasJudged(key)) {
        boolean picked = unwanted.test(text);
        verdicts.add(key, picked ? REMOVE : KEEP);
        if (picked) {
          pickedTexts.add(Fingerprints.of(text), 1);
          empty = false;
        }
      }
    }

    /** Notes an entry that came while the test ran, so that it is not taken for an older one. */
    public void spare(Addition addition) {
      addedMeanwhile.add(addition);
    }

    @Override
    void applyTo(EntryTable table) {
      Counts newer = new Counts(1);
      for (Addition addition : addedMeanwhile) {
        newer.add(
            EntryTable.identity(Fingerprints.of(addition.text), addition.seconds, withTimes), -1);
      }
      long[] keys = table.keys(withTimes, newer, pickedTexts);
      for (int row = 0; row < keys.length; row++) {
        if (keys[row] != 0 && verdicts.get(keys[row]) == REMOVE) {
          table.remove(row);
        }
      }
    }
  }
}
