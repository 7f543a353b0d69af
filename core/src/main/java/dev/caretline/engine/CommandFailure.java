package dev.caretline.engine;

import java.util.Objects;

/** Carries a checked exception out of an application's command. */
public final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CommandFailure(Exception cause) {
    super(cause);
  }

  /** What the application threw. */
  static Throwable unwrap(Throwable failure) {
    return failure instanceof CommandFailure ? Objects.requireNonNull(failure.getCause()) : failure;
  }
}
