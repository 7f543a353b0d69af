package dev.caretline.text;

/**
 * The run of regional indicators that was last looked at in a text. They pair off into flags from
 * the run's start, so without this each step back would cost the whole run.
 */
public final class RegionalRun {
  /** A text that keeps its run, and tells it of each change. */
  public interface Keeper {
    RegionalRun regionalRun();
  }

  /** Each indicator is a surrogate pair. */
  private static final int WIDTH = 2;

  private int start;
  private int end;

  /** Forgets what lies at or after an offset. */
  public void changedFrom(int offset) {
    end = offset <= start ? start : Math.min(end, offset - (offset - start) % WIDTH);
  }

  /** Whether an odd number of indicators stand directly before an offset. */
  static boolean isOddBefore(CharSequence text, int offset) {
    RegionalRun run = text instanceof Keeper keeper ? keeper.regionalRun() : new RegionalRun();
    return (offset - run.startOf(text, offset)) / WIDTH % 2 == 1;
  }

  private int startOf(CharSequence text, int offset) {
    int at = offset;
    for (; at > 0; at -= WIDTH) {
      if (at > start && at <= end) {
        end = Math.max(end, offset);
        return start;
      }
      if (Unicode.breakClass(Character.codePointBefore(text, at)) != Unicode.REGIONAL) {
        break;
      }
    }
    start = at;
    end = offset;
    return start;
  }
}
