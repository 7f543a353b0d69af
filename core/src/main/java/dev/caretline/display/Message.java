package dev.caretline.display;

/** Text to print above the line. */
public record Message(String text, Kind kind) {
  /** How the text is taken. */
  public enum Kind {
    /** Whole rows, in which colours work. */
    ROWS,
    /** Whole rows, in which links work too. */
    ROWS_WITH_LINKS,
    /** A part of a stream with colours and links, whose last row may be unfinished. */
    STREAM
  }
}
