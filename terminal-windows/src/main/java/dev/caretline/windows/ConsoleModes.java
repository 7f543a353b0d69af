package dev.caretline.windows;

import java.io.IOException;

/**
 * The console's modes, which the process has once however many readers it has: raw from the first
 * {@link #acquire} to the last {@link #release}.
 */
final class ConsoleModes {
  private static final int COOKED_INPUT =
      Console.ENABLE_PROCESSED_INPUT | Console.ENABLE_LINE_INPUT | Console.ENABLE_ECHO_INPUT;
  private static final int PLAIN_OUTPUT =
      Console.ENABLE_PROCESSED_OUTPUT | Console.ENABLE_WRAP_AT_EOL_OUTPUT;

  /** The second makes the console wrap as late as a terminal does. */
  private static final int VT_OUTPUT =
      Console.ENABLE_VIRTUAL_TERMINAL_PROCESSING | Console.DISABLE_NEWLINE_AUTO_RETURN;

  private int holders;
  private int userInput;
  private int userOutput;

  /** The only way to know is to try. */
  synchronized boolean hasVirtualTerminal(Console console) throws IOException {
    int mode = console.outputMode();
    boolean taken = console.setOutputMode(forDrawing(mode, true));
    console.setOutputMode(mode);
    return taken;
  }

  static int forDrawing(int mode, boolean vt) {
    return vt ? mode | PLAIN_OUTPUT | VT_OUTPUT : (mode | PLAIN_OUTPUT) & ~VT_OUTPUT;
  }

  synchronized void acquire(Console console, boolean vt) throws IOException {
    if (holders == 0) {
      userInput = console.inputMode();
      userOutput = console.outputMode();
      int raw =
          (userInput & ~(COOKED_INPUT | Console.ENABLE_VIRTUAL_TERMINAL_INPUT))
              | Console.ENABLE_WINDOW_INPUT;
      // Only with VT input does the console pass on the brackets around a paste.
      if (!(vt && console.setInputMode(raw | Console.ENABLE_VIRTUAL_TERMINAL_INPUT))
          && !console.setInputMode(raw)) {
        throw new IOException("cannot set the console's modes");
      }
      console.setOutputMode(forDrawing(userOutput, vt));
    }
    holders++;
  }

  synchronized void release(Console console) {
    if (--holders == 0) {
      console.setInputMode(userInput);
      console.setOutputMode(userOutput);
    }
  }
}
