package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.text.Words;

/** The two kinds of word that vi moves over. Each motion stops at the ends of the text. */
enum ViWords {
  /** Runs of ASCII letters, digits and underscores, and runs of anything else but blanks. */
  SMALL,
  /** Runs of anything but blanks. */
  BIG;

  /** The start of the count-th word ahead. */
  int next(Buffer text, int from, int count) {
    int at = from;
    for (int left = count; left > 0 && at < text.length(); left--) {
      at = skipBlanks(text, isBlank(text, at) ? at : runEnd(text, at));
    }
    return at;
  }

  /** The start of the count-th word behind. */
  int previous(Buffer text, int from, int count) {
    int at = from;
    for (int left = count; left > 0 && at > 0; left--) {
      at = runStart(text, text.step(at, -1));
      at = isBlank(text, at) && at > 0 ? runStart(text, text.step(at, -1)) : at;
    }
    return at;
  }

  /** The last character of the count-th word ahead. */
  int last(Buffer text, int from, int count) {
    int at = from;
    for (int left = count; left > 0 && text.step(at, 1) < text.length(); left--) {
      at = skipBlanks(text, text.step(at, 1));
      at = text.step(runEnd(text, at), -1);
    }
    return at;
  }

  /** The end of the word or the blanks at an offset. */
  int runEnd(Buffer text, int from) {
    int at = from;
    while (at < text.length() && kind(text, at) == kind(text, from)) {
      at = text.step(at, 1);
    }
    return at;
  }

  /** The start of the word or the blanks at an offset. */
  int runStart(Buffer text, int from) {
    int at = from;
    while (at > 0 && kind(text, text.step(at, -1)) == kind(text, from)) {
      at = text.step(at, -1);
    }
    return at;
  }

  static int skipBlanks(Buffer text, int from) {
    return isBlank(text, from) ? BIG.runEnd(text, from) : from;
  }

  static boolean isBlank(Buffer text, int at) {
    return at < text.length() && Words.isBlank(text.charAt(at));
  }

  private int kind(Buffer text, int at) {
    char c = text.charAt(at);
    boolean name = c < 0x80 && (c == '_' || Character.isLetterOrDigit(c));
    return isBlank(text, at) ? 0 : name && this == SMALL ? 1 : 2;
  }
}
