package dev.caretline;

/**
 * A bound on what input can make an editor hold or do. Sizes are in {@code char}s.
 *
 * @see LineReader.Builder#limit
 */
public enum Limit {
  /**
   * The line's length; 12,000,000 by default. An edit that would pass it is refused, and a line
   * that was cut unseen is dropped.
   */
  LINE(12_000_000),
  /** One paste's length; 12,000,000 by default. A longer one is dropped whole. */
  PASTE(12_000_000),
  /** The numeric argument; 1,000,000 by default. A larger one is cancelled. */
  COUNT(1_000_000),
  /**
   * The work that macros may do for one typed key; 1,000,000 by default. A key counts as 1, as do
   * every 16 characters read, changed or printed, and a command from outside core as 100. It also
   * bounds a recording's length.
   */
  MACRO(1_000_000),
  /** What undo keeps, and likewise the kill ring; 12,000,000 by default. The oldest goes first. */
  UNDO(12_000_000),
  /** An unknown escape sequence's length; 256 by default. */
  ESCAPE_SEQUENCE(256);

  private final int byDefault;

  Limit(int byDefault) {
    this.byDefault = byDefault;
  }

  /** {@return the value that holds unless the application sets another} */
  public int byDefault() {
    return byDefault;
  }
}
