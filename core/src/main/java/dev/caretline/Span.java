package dev.caretline;

import java.util.Objects;

/**
 * A styled range of the line. Where spans overlap, the later one adds to the earlier.
 *
 * @param start the first offset
 * @param end the offset after the last; what lies outside the line is ignored
 * @param style how the range looks
 */
public record Span(int start, int end, Style style) {
  /** Checks that there is a style. */
  public Span {
    Objects.requireNonNull(style, "style");
  }
}
