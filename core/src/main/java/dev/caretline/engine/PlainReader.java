package dev.caretline.engine;

/** Takes the keys in place of the dispatcher, where there is no screen to edit on. */
public interface PlainReader {
  /** Starts a line by writing its prompt. */
  void begin(String prompt);

  /** Takes keys until there are none or the line has ended. */
  void drain();

  /** Ends the line, since input has ended. */
  void endInput();

  /** Writes what must follow a line that has ended. */
  void finish();
}
