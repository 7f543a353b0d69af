package dev.caretline;

/**
 * The line being edited, as a {@link Command} sees it. Offsets are {@code String} indices; one
 * outside the text is an {@link IndexOutOfBoundsException}. Only the library implements this.
 */
public interface Line {
  /** {@return the whole text} */
  String text();

  /** {@return the cursor's offset} */
  int point();

  /** Moves the cursor, to the start of the character if the offset is inside one. */
  void setPoint(int offset);

  /** {@return the offset of the mark, which with the point bounds the region} */
  int mark();

  /** Moves the mark. */
  void setMark(int offset);

  /** Inserts text before the cursor. */
  void insert(String text);

  /** Replaces a range, and leaves the cursor after the new text. */
  void replace(int start, int end, String text);

  /** Replaces the whole text, and leaves the cursor at its end. */
  void replaceAll(String text);

  /** {@return the characters of the key sequence that ran the command} */
  String keys();

  /** {@return whether the user gave a numeric argument} */
  boolean hasCount();

  /** Accepts the line as it stands when the command returns. */
  void accept();

  /** Has these characters read as the next keys. */
  void pushInput(String keys);

  /**
   * Runs a command by its name in an init file. A command that asks for more keys gets them once
   * the calling command has returned.
   *
   * @throws IllegalArgumentException if no command has that name
   */
  void run(String command, int count);

  /** Rings the bell, as {@code bell-style} has it. */
  void bell();
}
