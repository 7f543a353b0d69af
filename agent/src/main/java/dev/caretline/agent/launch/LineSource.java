package dev.caretline.agent.launch;

import org.jspecify.annotations.Nullable;

/** Edits the lines of standard input. */
public interface LineSource {
  /**
   * {@return a line with its end, no bytes at the end of input, or null if this read is not one to
   * edit}
   *
   * @param typedAhead whether keys are waiting that came in raw mode, and so have not been echoed
   */
  byte @Nullable [] nextLine(boolean typedAhead);
}
