package dev.caretline.completion.match;

import dev.caretline.text.QuotedWords;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The arguments before a word. A pasted line may have millions, so this keeps one bit for the start
 * of each, and makes its text only when it is asked for.
 */
final class ArgumentList extends AbstractList<String> implements RandomAccess {
  static final String BLANKS = " \t\n";

  /** The start of every so many arguments is noted, so that {@link #get} has not far to go. */
  private static final int STRIDE = 8;

  private final String line;
  private final WordSyntax syntax;
  private final QuotedWords words;
  private final BitSet starts = new BitSet();
  private final int[] milestones;
  private final int size;

  /** The arguments that end before an offset. */
  ArgumentList(String line, int limit, WordSyntax syntax) {
    this.line = line;
    this.syntax = syntax;
    words = syntax.words();
    int start = words.start(line, 0, limit, BLANKS);
    for (int end; (end = words.end(line, start, limit, BLANKS)) < limit; ) {
      starts.set(start);
      start = words.start(line, end, limit, BLANKS);
    }
    size = starts.cardinality();
    milestones = new int[(size + STRIDE - 1) / STRIDE];
    for (int i = 0, at = starts.nextSetBit(0); at >= 0; i++, at = starts.nextSetBit(at + 1)) {
      if (i % STRIDE == 0) {
        milestones[i / STRIDE] = at;
      }
    }
  }

  @Override
  public String get(int index) {
    int at = milestones[Objects.checkIndex(index, size) / STRIDE];
    for (int left = index % STRIDE; left > 0; left--) {
      at = starts.nextSetBit(at + 1);
    }
    return syntax.unquote(line, at, words.end(line, at, line.length(), BLANKS));
  }

  @Override
  public int size() {
    return size;
  }
}
