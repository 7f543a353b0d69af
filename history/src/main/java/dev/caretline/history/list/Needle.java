package dev.caretline.history.list;

/**
 * Text to look for. A scan of a block's bytes for a run of its ASCII characters, which every
 * charset spells alike, finds the few entries that are worth decoding.
 */
public final class Needle {
  private static final int LONGEST_RUN = 32;
  private static final int CASE_BIT = 0x20;

  private final String text;
  private final boolean anchored;
  private final boolean ignoreCase;
  private final byte[] run;

  /** The bits of each byte of the run that must match. */
  private final byte[] masks;

  private final boolean runStartsLine;

  /** Whether the run holds only in UTF-8, where no character beyond ASCII is escaped. */
  private final boolean runNeedsUtf8;

  /** For text that may be anywhere in an entry or, if {@code anchored}, only at its start. */
  public Needle(String text, boolean anchored, boolean ignoreCase) {
    this.text = ignoreCase ? fold(text) : text;
    this.anchored = anchored;
    this.ignoreCase = ignoreCase;
    int start = 0;
    int length = 0;
    for (int at = 0, from = 0; at < text.length() && length < LONGEST_RUN; at++) {
      char c = text.charAt(at);
      if (c < ' ' || c > '~' || c == '\\') {
        from = at + 1;
      } else if (at + 1 - from > length) {
        start = from;
        length = at + 1 - from;
      }
    }
    runStartsLine = anchored && length > 0 && start == 0 && text.charAt(0) != '#';
    int first = text.isEmpty() ? 0 : text.codePointAt(0);
    runNeedsUtf8 = length == 0 && first >= 0x80 && LineFormat.fitsInLine(first);
    run = new byte[runNeedsUtf8 ? 1 : length];
    masks = new byte[run.length];
    for (int i = 0; i < run.length; i++) {
      char c = text.charAt(start + i);
      masks[i] =
          (byte) (runNeedsUtf8 ? 0x80 : ignoreCase && Character.isLetter(c) ? ~CASE_BIT : -1);
      run[i] = (byte) (runNeedsUtf8 ? 0x80 : c & masks[i]);
    }
  }

  /** Lower case, character for character, so that offsets stay and ASCII matches only ASCII. */
  public static String fold(String text) {
    char[] folded = text.toCharArray();
    for (int i = 0; i < folded.length; i++) {
      char lower = Character.toLowerCase(folded[i]);
      folded[i] = (lower < 0x80) == (folded[i] < 0x80) ? lower : folded[i];
    }
    return new String(folded);
  }

  public int length() {
    return text.length();
  }

  public boolean isIn(String line) {
    return indexIn(line, 0, false) >= 0;
  }

  /** The nearest match that starts at an offset or beyond it in a direction; or -1. */
  public int indexIn(String line, int from, boolean backward) {
    String searched = ignoreCase ? fold(line) : line;
    if (anchored) {
      return searched.startsWith(text) ? 0 : -1;
    }
    return backward ? searched.lastIndexOf(text, from) : searched.indexOf(text, from);
  }

  /** The last matching entry that starts before an offset. */
  int lastIn(Block block, int before) {
    boolean scans = scans(block);
    int end = before <= block.start ? block.start : block.newline(before - 1);
    while (end > block.start) {
      int hit = scans ? scanBack(block.bytes, block.start, end - run.length) : end - 1;
      if (hit < 0) {
        break;
      }
      end = block.lineStart(hit);
      if (block.isEntry(end) && isIn(block.text(end))) {
        return end;
      }
    }
    return Block.NONE;
  }

  /** The first matching entry that starts at or after an offset. */
  int firstIn(Block block, int from) {
    boolean scans = scans(block);
    for (int at = block.firstFrom(from); at != Block.NONE && at < block.bytes.length; ) {
      int hit = scans ? scanOn(block.bytes, at) : at;
      if (hit < 0) {
        break;
      }
      int line = block.lineStart(hit);
      if (block.isEntry(line) && isIn(block.text(line))) {
        return line;
      }
      at = block.newline(hit) + 1;
    }
    return Block.NONE;
  }

  private boolean scans(Block block) {
    return run.length > 0 && (!runNeedsUtf8 || block.isUtf8());
  }

  private int scanBack(byte[] bytes, int start, int from) {
    int mask = masks[0];
    int first = run[0];
    for (int at = from; at >= start; at--) {
      if ((bytes[at] & mask) == first && runIsAt(bytes, at)) {
        return at;
      }
    }
    return -1;
  }

  private int scanOn(byte[] bytes, int from) {
    int mask = masks[0];
    int first = run[0];
    for (int at = from; at < bytes.length - run.length; at++) {
      if ((bytes[at] & mask) == first && runIsAt(bytes, at)) {
        return at;
      }
    }
    return -1;
  }

  private boolean runIsAt(byte[] bytes, int at) {
    for (int i = 1; i < run.length; i++) {
      if ((bytes[at + i] & masks[i]) != run[i]) {
        return false;
      }
    }
    return !runStartsLine || at == 0 || bytes[at - 1] == '\n';
  }
}
