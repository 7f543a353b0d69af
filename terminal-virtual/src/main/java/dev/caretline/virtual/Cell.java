package dev.caretline.virtual;

/**
 * One place on the screen. A wide cluster stands in its first cell; the others have width 0.
 *
 * @param text a grapheme cluster; empty where nothing was written, and behind a wide cluster
 */
record Cell(String text, int width, String style) {
  static final Cell EMPTY = new Cell("", 1, "");

  boolean isEmpty() {
    return width == 1 && text.isEmpty();
  }
}
