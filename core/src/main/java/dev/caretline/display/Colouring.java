package dev.caretline.display;

import dev.caretline.Span;
import java.util.Arrays;

/** The style of each offset of a view's text. */
final class Colouring {
  private static final long[] NONE = {};

  private final View view;
  private final long base;
  private final long region;
  private final long[] styles;

  /** {@code base} is what the prompt left on, which as in Readline colours the line too. */
  Colouring(View view, long base) {
    this.view = view;
    this.base = base;
    region = Sgr.applySequences(base, view.regionColor);
    styles = view.spans.isEmpty() ? NONE : new long[view.text.length()];
    Arrays.fill(styles, base);
    for (Span span : view.spans) {
      paint(span);
    }
  }

  long at(int offset) {
    if (offset >= view.regionStart && offset < view.regionEnd) {
      return region;
    }
    return offset < styles.length ? styles[offset] : base;
  }

  /** How far, up to {@code stop}, the style at an offset is sure to last. */
  int sameUntil(int offset, int stop) {
    int edge =
        offset < view.regionStart
            ? view.regionStart
            : offset < view.regionEnd ? view.regionEnd : stop;
    int end = Math.min(edge, stop);
    for (int i = offset + 1; i < Math.min(end, styles.length); i++) {
      if (styles[i] != styles[offset]) {
        return i;
      }
    }
    return end;
  }

  private void paint(Span span) {
    long under = -1;
    long painted = 0;
    for (int i = Math.max(0, span.start()); i < Math.min(span.end(), styles.length); i++) {
      if (styles[i] != under) {
        under = styles[i];
        painted = Sgr.apply(under, span.style().sgr());
        painted = view.colours ? painted : Sgr.withoutColours(painted);
      }
      styles[i] = painted;
    }
  }
}
