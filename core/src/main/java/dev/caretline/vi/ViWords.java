package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Editor;
import dev.caretline.text.Words;

/**
 * The words that vi moves over. Each motion stops at the ends of the text.
 *
 * @param big whether only blanks separate words; otherwise a word is a run of ASCII letters, digits
 *     and underscores, or a run of anything else
 */
record ViWords(Buffer text, boolean big, boolean multiLine) {
  static ViWords of(Editor editor, boolean big) {
    return new ViWords(editor.buffer(), big, editor.isMultiLine());
  }

  /** The start of the count-th word ahead. */
  int next(int from, int count) {
    int at = from;
    for (int left = count; left > 0 && at < text.length(); left--) {
      at = skipBlanks(isBlank(at) ? at : runEnd(at));
    }
    return at;
  }

  /**
   * The start of the count-th word behind. As in Readline, this never stops on the text's second
   * character: in {@code -la} it goes to the minus.
   */
  int previous(int from, int count) {
    int at = from;
    for (int left = count; left > 0 && at > 0; left--) {
      at = runStart(text.step(at, -1));
      at = isBlank(at) && at > 0 ? runStart(text.step(at, -1)) : at;
      at = text.step(at, -1) == 0 ? 0 : at;
    }
    return at;
  }

  /** The last character of the count-th word ahead; the end of the text if there is none. */
  int last(int from, int count) {
    int at = from;
    for (int left = count; left > 0 && at < text.length(); left--) {
      at = skipBlanks(text.step(at, 1));
      at = at < text.length() ? text.step(runEnd(at), -1) : at;
    }
    return at;
  }

  /** The end of the word or the blanks at an offset. */
  int runEnd(int from) {
    int at = from;
    while (at < text.length() && kind(at) == kind(from)) {
      at = text.step(at, 1);
    }
    return at;
  }

  /** The start of the word or the blanks at an offset. */
  int runStart(int from) {
    int at = from;
    while (at > 0 && kind(text.step(at, -1)) == kind(from)) {
      at = text.step(at, -1);
    }
    return at;
  }

  int skipBlanks(int from) {
    return isBlank(from) ? runEnd(from) : from;
  }

  boolean isBlank(int at) {
    return at < text.length()
        && (Words.isBlank(text.charAt(at)) || (multiLine && text.charAt(at) == '\n'));
  }

  private int kind(int at) {
    char c = text.charAt(at);
    boolean name = c < 0x80 && (c == '_' || Character.isLetterOrDigit(c));
    return isBlank(at) ? 0 : name && !big ? 1 : 2;
  }
}
