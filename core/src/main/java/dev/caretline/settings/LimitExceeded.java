package dev.caretline.settings;

import dev.caretline.Limit;

/** Refuses input before it has changed anything. The user gets a bell, and keeps the line. */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** For a limit that the application can set; {@code what} is the subject of the message. */
  public LimitExceeded(String what, Limit limit, int value) {
    this(message(what, limit, value));
  }

  /** For a fixed limit. */
  public LimitExceeded(String message) {
    super(message, null, false, false);
  }

  /** The words for a refusal that is reported without being thrown. */
  public static String message(String what, Limit limit, int value) {
    return what + " is over the limit of " + value + " (Limit." + limit + ")";
  }
}
