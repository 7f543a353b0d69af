package dev.caretline.display;

import dev.caretline.Span;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The style of each offset of a view's text, worked out only for the stretches asked about. */
final class Colouring {
  private static final int STRETCH = 2048;

  private final View view;
  private final long base;
  private final long region;
  private final boolean spanned;

  /** What SGR parameters make of the base style; a highlighter uses a few, many times over. */
  private final Map<String, Long> onBase = new HashMap<>();

  /** The styles from {@link #first} on. */
  private long @Nullable [] styles;

  private int first;

  /** {@code base} is what the prompt left on, which as in Readline colours the line too. */
  Colouring(View view, long base) {
    this.view = view;
    this.base = base;
    region = view.regionStart < view.regionEnd ? Sgr.applySequences(base, view.regionColor) : base;
    spanned = !view.spans.isEmpty() || !view.accents.isEmpty();
  }

  long at(int offset) {
    if (offset >= view.regionStart && offset < view.regionEnd) {
      return region;
    }
    return spanned ? stretchWith(offset)[offset - first] : base;
  }

  /** How far, up to {@code stop}, the style at an offset is sure to last. */
  int sameUntil(int offset, int stop) {
    int edge =
        offset < view.regionStart
            ? view.regionStart
            : offset < view.regionEnd ? view.regionEnd : stop;
    int end = Math.min(edge, stop);
    if (!spanned) {
      return end;
    }
    long[] stretch = stretchWith(offset);
    int at = offset + 1;
    end = Math.min(end, first + stretch.length);
    while (at < end && stretch[at - first] == stretch[offset - first]) {
      at++;
    }
    return Math.min(at, end);
  }

  private long[] stretchWith(int offset) {
    if (styles == null || offset < first || offset >= first + styles.length) {
      first = offset;
      styles = new long[Math.min(STRETCH, view.text.length() - offset)];
      Arrays.fill(styles, base);
      paint(view.spans, styles);
      paint(view.accents, styles);
    }
    return styles;
  }

  private void paint(List<Span> spans, long[] stretch) {
    for (Span span : spans) {
      long under = -1;
      long painted = 0;
      int end = Math.min(span.end(), first + stretch.length);
      for (int at = Math.max(first, span.start()); at < end; at++) {
        if (stretch[at - first] != under) {
          under = stretch[at - first];
          painted = apply(under, span.style().sgr());
        }
        stretch[at - first] = painted;
      }
    }
  }

  private long apply(long under, String sgr) {
    Long known = under == base ? onBase.get(sgr) : null;
    if (known != null) {
      return known;
    }
    long style = Sgr.apply(under, sgr);
    style = view.hasColours() ? style : Sgr.withoutColours(style);
    if (under == base) {
      onBase.put(sgr, style);
    }
    return style;
  }
}
