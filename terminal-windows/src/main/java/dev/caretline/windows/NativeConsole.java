package dev.caretline.windows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The console through {@code kernel32}. Structures travel as arrays of 16-bit words, which is what
 * they mostly consist of, since JNA's proxies and {@code Structure} are slow to start.
 */
final class NativeConsole implements ConsoleApi {
  private static final int STD_INPUT_HANDLE = -10;
  private static final int STD_OUTPUT_HANDLE = -11;
  private static final int GENERIC_READ_WRITE = 0xC0000000;
  private static final int FILE_SHARE_READ_WRITE = 3;
  private static final int OPEN_EXISTING = 3;
  private static final int INFINITE = -1;
  private static final int WAIT_FAILED = -1;
  private static final int CTRL_C_EVENT = 0;
  private static final int KEY_EVENT = 1;
  private static final int WINDOW_BUFFER_SIZE_EVENT = 4;
  private static final int INPUT_RECORD_WORDS = 10;
  private static final int SCREEN_BUFFER_INFO_WORDS = 11;

  /** Consoles before Windows 8 fail on a write that does not fit in a heap of 64 kB. */
  private static final int LONGEST_WRITE = 8192;

  private final Kernel32 kernel32 = Kernel32.get();
  private final @Nullable Object input;
  private final @Nullable Object output;
  private final boolean ownsOutput;
  private final @Nullable Object wakeEvent;
  private @Nullable JansiPainter painter;

  NativeConsole() throws IOException {
    input = kernel32.handle("GetStdHandle", STD_INPUT_HANDLE);
    if (!isConsole(input)) {
      throw new IOException(
          "standard input is not a console: it is a pipe or a file, as in an IDE,"
              + " or in mintty without ConPTY");
    }
    Object standardOutput = kernel32.handle("GetStdHandle", STD_OUTPUT_HANDLE);
    // With standard output redirected, editing stays on the console.
    ownsOutput = !isConsole(standardOutput);
    output = ownsOutput ? openScreen() : standardOutput;
    wakeEvent = kernel32.handle("CreateEventW", null, 0, 0, null);
    if (kernel32.valueOf(wakeEvent) == 0) {
      throw kernel32.failure("CreateEventW");
    }
  }

  private @Nullable Object openScreen() throws IOException {
    char[] name = "CONOUT$\0".toCharArray();
    Object screen =
        kernel32.handle(
            "CreateFileW",
            name,
            GENERIC_READ_WRITE,
            FILE_SHARE_READ_WRITE,
            null,
            OPEN_EXISTING,
            0,
            null);
    if (!isConsole(screen)) {
      throw new IOException("standard output is redirected, and the console cannot be written to");
    }
    return screen;
  }

  private boolean isConsole(@Nullable Object handle) {
    return call("GetConsoleMode", handle, new int[1]) != 0;
  }

  @Override
  public int inputMode() throws IOException {
    return query("GetConsoleMode", input);
  }

  @Override
  public int outputMode() throws IOException {
    return query("GetConsoleMode", output);
  }

  @Override
  public boolean setInputMode(int mode) {
    return call("SetConsoleMode", input, mode) != 0;
  }

  @Override
  public boolean setOutputMode(int mode) {
    return call("SetConsoleMode", output, mode) != 0;
  }

  @Override
  public void await(long millis) throws IOException {
    int timeout = millis < 0 ? INFINITE : (int) Math.min(millis, Integer.MAX_VALUE);
    Object handles = kernel32.handles(wakeEvent, input);
    if (call("WaitForMultipleObjects", 2, handles, 0, timeout) == WAIT_FAILED) {
      throw kernel32.failure("WaitForMultipleObjects");
    }
  }

  @Override
  public void wake() {
    call("SetEvent", wakeEvent);
  }

  @Override
  public boolean hasInput() throws IOException {
    return query("GetNumberOfConsoleInputEvents", input) > 0;
  }

  @Override
  public List<Event> take(int most) throws IOException {
    char[] words = new char[most * INPUT_RECORD_WORDS];
    int[] count = new int[1];
    require("ReadConsoleInputW", input, words, most, count);
    List<Event> events = new ArrayList<>();
    for (int at = 0; at < count[0] * INPUT_RECORD_WORDS; at += INPUT_RECORD_WORDS) {
      if (words[at] == KEY_EVENT) {
        // Type, padding, bKeyDown (two words), repeats, virtual key, scan code, character, state.
        boolean down = (words[at + 2] | words[at + 3]) != 0;
        events.add(new KeyRecord(down, words[at + 4], words[at + 5], words[at + 7], words[at + 8]));
      } else if (words[at] == WINDOW_BUFFER_SIZE_EVENT) {
        events.add(new Resize());
      }
    }
    return events;
  }

  @Override
  public View view() throws IOException {
    short[] info = screenBufferInfo();
    return new View(info[0], info[6], info[8], info[2], info[3]);
  }

  /** Size, cursor, attributes, the window's left, top, right and bottom, and its greatest size. */
  private short[] screenBufferInfo() throws IOException {
    short[] info = new short[SCREEN_BUFFER_INFO_WORDS];
    require("GetConsoleScreenBufferInfo", output, info);
    return info;
  }

  @Override
  public void write(String text) throws IOException {
    int[] written = new int[1];
    for (int start = 0; start < text.length(); start += written[0]) {
      int end = Math.min(text.length(), start + LONGEST_WRITE);
      if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
        end--;
      }
      char[] units = text.substring(start, end).toCharArray();
      require("WriteConsoleW", output, units, units.length, written, null);
      if (written[0] == 0) {
        throw new IOException("the console takes no output");
      }
    }
  }

  @Override
  public void put(String text, int cells, int column, int row) throws IOException {
    int at = coord(column, row);
    int[] written = new int[1];
    require("FillConsoleOutputAttribute", output, screenBufferInfo()[4], cells, at, written);
    require("WriteConsoleOutputCharacterW", output, text.toCharArray(), text.length(), at, written);
  }

  @Override
  public void moveCursor(int column, int row) {
    // This fails if the buffer has just shrunk, and the redraw that follows puts it right.
    call("SetConsoleCursorPosition", output, coord(column, row));
  }

  /** A {@code COORD} by value. */
  private static int coord(int column, int row) {
    return row << 16 | column;
  }

  @Override
  public void showCursor(boolean visible) throws IOException {
    int[] sizeAndVisible = new int[2];
    require("GetConsoleCursorInfo", output, sizeAndVisible);
    sizeAndVisible[1] = visible ? 1 : 0;
    require("SetConsoleCursorInfo", output, sizeAndVisible);
  }

  @Override
  public void emulate(String sequence) throws IOException {
    if (painter == null) {
      try {
        painter = new JansiPainter(kernel32.valueOf(output));
      } catch (LinkageError | RuntimeException e) {
        throw new IOException("the console has no VT processing, and Jansi does not load: " + e, e);
      }
    }
    painter.paint(sequence);
  }

  @Override
  public void interrupt() {
    call("GenerateConsoleCtrlEvent", CTRL_C_EVENT, 0);
  }

  @Override
  public void close() {
    call("CloseHandle", wakeEvent);
    if (ownsOutput) {
      call("CloseHandle", output);
    }
  }

  private int query(String name, @Nullable Object handle) throws IOException {
    int[] result = new int[1];
    require(name, handle, result);
    return result[0];
  }

  private void require(String name, @Nullable Object... arguments) throws IOException {
    if (call(name, arguments) == 0) {
      throw kernel32.failure(name);
    }
  }

  private int call(String name, @Nullable Object... arguments) {
    return kernel32.call(name, arguments);
  }
}
