package dev.caretline.spi;

/**
 * A terminal's size in character cells.
 *
 * @param columns the width, at least 1
 * @param rows the height, at least 1
 */
public record Size(int columns, int rows) {
  /** The size to assume when nothing better is known: 80 by 24. */
  public static final Size DEFAULT = new Size(80, 24);

  /**
   * Checks the size.
   *
   * @param columns the width
   * @param rows the height
   * @throws IllegalArgumentException if either is below 1
   */
  public Size {
    if (columns < 1 || rows < 1) {
      throw new IllegalArgumentException("not a terminal's size: " + columns + "x" + rows);
    }
  }
}
