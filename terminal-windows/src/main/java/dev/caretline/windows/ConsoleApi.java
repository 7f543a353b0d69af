package dev.caretline.windows;

import java.io.IOException;
import java.util.List;

/** The console's calls: the seam between this module's logic and native code. */
interface ConsoleApi {
  int ENABLE_PROCESSED_INPUT = 0x1;
  int ENABLE_LINE_INPUT = 0x2;
  int ENABLE_ECHO_INPUT = 0x4;
  int ENABLE_WINDOW_INPUT = 0x8;
  int ENABLE_VIRTUAL_TERMINAL_INPUT = 0x200;

  int ENABLE_PROCESSED_OUTPUT = 0x1;
  int ENABLE_WRAP_AT_EOL_OUTPUT = 0x2;
  int ENABLE_VIRTUAL_TERMINAL_PROCESSING = 0x4;

  /** An input record that matters to a line editor. */
  sealed interface Event {}

  /** The screen buffer has changed its size. */
  record Resize() implements Event {}

  /** A {@code KEY_EVENT_RECORD}. The character is one UTF-16 unit, or 0 for none. */
  record KeyRecord(boolean down, int repeats, int virtualKey, char character, int state)
      implements Event {}

  /** The screen buffer's width, the rows of it that the window shows, and the cursor in it. */
  record View(int columns, int top, int bottom, int column, int row) {}

  int inputMode() throws IOException;

  int outputMode() throws IOException;

  /** Returns false if the console does not take the mode. */
  boolean setInputMode(int mode);

  /** Returns false if the console does not take the mode. */
  boolean setOutputMode(int mode);

  /**
   * Waits, for ever if the time is negative, until there is a record or {@link #wake} is called.
   */
  void await(long millis) throws IOException;

  /** Ends the wait under way, or else the next one. */
  void wake();

  /** Whether a record is waiting. */
  boolean hasInput() throws IOException;

  /** Takes up to that many of the waiting records, and drops those of mouse, menu and focus. */
  List<Event> take(int most) throws IOException;

  View view() throws IOException;

  /** Writes UTF-16, whatever the code page. */
  void write(String text) throws IOException;

  /** Fills cells in the current colours, and leaves the cursor where it is. */
  void put(String text, int cells, int column, int row) throws IOException;

  void moveCursor(int column, int row) throws IOException;

  void showCursor(boolean visible) throws IOException;

  /** Has Jansi carry out a sequence that erases or sets colours. */
  void emulate(String sequence) throws IOException;

  /** Sends Ctrl-C to every process on the console. */
  void interrupt();

  /** Frees the handles. No thread may be in {@link #await}. */
  void close();
}
