package dev.caretline;

import dev.caretline.text.MaskedTexts;

/** How a read ended. Its {@code toString} never shows text that was typed behind a mask. */
public sealed interface ReadResult {
  /**
   * The user accepted a line.
   *
   * @param text the line as it was typed, without a line end
   */
  record Accepted(String text) implements ReadResult {
    @Override
    public String toString() {
      return "Accepted[text=" + MaskedTexts.shown(text) + "]";
    }
  }

  /** The user typed the end-of-file key on an empty line, input ran out or the reader closed. */
  record EndOfInput() implements ReadResult {}

  /**
   * The user typed Ctrl-C, or the thread was interrupted, in which case its flag is still set.
   *
   * @param text the line so far
   */
  record Interrupted(String text) implements ReadResult {
    @Override
    public String toString() {
      return "Interrupted[text=" + MaskedTexts.shown(text) + "]";
    }
  }

  /**
   * The {@linkplain Prompt#timeout timeout} passed.
   *
   * @param text the line so far
   */
  record TimedOut(String text) implements ReadResult {
    @Override
    public String toString() {
      return "TimedOut[text=" + MaskedTexts.shown(text) + "]";
    }
  }
}
