package dev.caretline.spi;

/** The keys to which a terminal driver gives a meaning, as {@code stty} sets them. */
public enum SpecialKey {
  /** Erases a character; usually DEL. */
  ERASE(0x7f),
  /** Erases the line; usually Ctrl-U. */
  KILL(0x15),
  /** Erases a word; usually Ctrl-W. */
  WORD_ERASE(0x17),
  /** Takes the next key literally; usually Ctrl-V. */
  LITERAL_NEXT(0x16),
  /** Ends the input; usually Ctrl-D. */
  END_OF_FILE(0x04),
  /** Interrupts the program; usually Ctrl-C. */
  INTERRUPT(0x03),
  /** Asks the program to quit, which makes a JVM print its threads; usually Ctrl-\. */
  QUIT(0x1c),
  /** Suspends the program; usually Ctrl-Z. */
  SUSPEND(0x1a);

  private final int usual;

  SpecialKey(int usual) {
    this.usual = usual;
  }

  /** {@return the character that has this meaning on most terminals} */
  public int usual() {
    return usual;
  }
}
