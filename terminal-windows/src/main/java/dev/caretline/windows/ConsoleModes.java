package dev.caretline.windows;

import java.io.IOException;

/**
 * The console's modes, which the process has once however many readers it has: raw from the first
 * {@link #acquire} to the last {@link #release}.
 */
final class ConsoleModes {
  private static final int COOKED_INPUT =
      ConsoleApi.ENABLE_PROCESSED_INPUT
          | ConsoleApi.ENABLE_LINE_INPUT
          | ConsoleApi.ENABLE_ECHO_INPUT;
  private static final int PLAIN_OUTPUT =
      ConsoleApi.ENABLE_PROCESSED_OUTPUT | ConsoleApi.ENABLE_WRAP_AT_EOL_OUTPUT;

  /**
   * This alone makes the console wrap as late as a terminal does. {@code
   * DISABLE_NEWLINE_AUTO_RETURN} would only turn the application's own newlines into a staircase.
   */
  private static final int VT_OUTPUT = ConsoleApi.ENABLE_VIRTUAL_TERMINAL_PROCESSING;

  private int holders;
  private int userInput;
  private int userOutput;

  /** The only way to know is to try. */
  synchronized boolean hasVirtualTerminal(ConsoleApi console) throws IOException {
    int mode = console.outputMode();
    boolean taken = console.setOutputMode(forDrawing(mode, true));
    console.setOutputMode(mode);
    return taken;
  }

  static boolean isCooked(int inputMode) {
    int both = ConsoleApi.ENABLE_LINE_INPUT | ConsoleApi.ENABLE_ECHO_INPUT;
    return (inputMode & both) == both;
  }

  static int forDrawing(int mode, boolean vt) {
    return vt ? mode | PLAIN_OUTPUT | VT_OUTPUT : (mode | PLAIN_OUTPUT) & ~VT_OUTPUT;
  }

  synchronized void acquire(ConsoleApi console, boolean vt) throws IOException {
    if (holders == 0) {
      userInput = console.inputMode();
      userOutput = console.outputMode();
      int raw =
          (userInput & ~(COOKED_INPUT | ConsoleApi.ENABLE_VIRTUAL_TERMINAL_INPUT))
              | ConsoleApi.ENABLE_WINDOW_INPUT;
      // Only with VT input does the console pass on the brackets around a paste.
      if (!(vt && console.setInputMode(raw | ConsoleApi.ENABLE_VIRTUAL_TERMINAL_INPUT))
          && !console.setInputMode(raw)) {
        throw new IOException("cannot set the console's modes");
      }
      console.setOutputMode(forDrawing(userOutput, vt));
    }
    holders++;
  }

  synchronized void release(ConsoleApi console) {
    if (--holders == 0) {
      console.setInputMode(userInput);
      console.setOutputMode(userOutput);
    }
  }
}
