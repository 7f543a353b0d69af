package dev.caretline.engine;

import dev.caretline.ReadResult;

/** Why a line ends. */
public enum Ending {
  ACCEPTED,
  END_OF_INPUT,
  INTERRUPTED,
  TIMED_OUT;

  ReadResult with(String text) {
    return switch (this) {
      case ACCEPTED -> new ReadResult.Accepted(text);
      case END_OF_INPUT -> new ReadResult.EndOfInput();
      case INTERRUPTED -> new ReadResult.Interrupted(text);
      case TIMED_OUT -> new ReadResult.TimedOut(text);
    };
  }
}
