package dev.caretline.windows;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;

/**
 * The program that {@link WineIT} runs on a Windows JVM. It reports to the file {@code reports}. A
 * second thread obeys the file {@code order}, and keeps the file {@code screen} up to date from the
 * console's buffer, since what Wine sends to the terminal need not be what the buffer holds.
 */
final class WineApp {
  private static final NativeLibrary KERNEL32 = NativeLibrary.getInstance("kernel32");
  private static final Pointer INPUT =
      KERNEL32.getFunction("GetStdHandle").invokePointer(new Object[] {-10});
  private static final Pointer OUTPUT =
      KERNEL32
          .getFunction("CreateFileA")
          .invokePointer(new Object[] {"CONOUT$", 0xC0000000, 3, null, 3, 0, null});
  private static final String USER_MODES = modes();

  private final Thread main = Thread.currentThread();
  private final LineReader reader = LineReader.builder("app").build();

  private WineApp() {}

  public static void main(String[] arguments) {
    call("SetConsoleOutputCP", 437);
    WineApp app = new WineApp();
    Thread watcher = new Thread(app::watch);
    watcher.setDaemon(true);
    watcher.start();
    Runtime.getRuntime().addShutdownHook(new Thread(WineApp::reportRestoring));
    report("type " + app.reader.terminal().type());
    for (String line; (line = app.reader.readLine("\033[31m>\033[0m ")) != null; ) {
      report("got[" + line + "] restored " + modes().equals(USER_MODES));
      if (line.equals("read")) {
        report(app.reader.read(Prompt.of("? ")) + " " + Thread.interrupted());
      } else if (line.equals("print")) {
        System.out.println("printed");
      }
    }
    report("ended");
  }

  /** The hooks run side by side, so this one gives the library's time to do its work. */
  private static void reportRestoring() {
    for (int i = 0; i < 500 && !modes().equals(USER_MODES); i++) {
      pause();
    }
    report("exit restored " + modes().equals(USER_MODES));
  }

  private void watch() {
    Path order = Path.of("order");
    while (true) {
      try {
        if (Files.exists(order)) {
          String[] lines = Files.readString(order).split("\n", -1);
          Files.delete(order);
          Arrays.stream(lines).forEach(line -> obey(line.split(" ", -1)));
        }
        Path next = Files.writeString(Path.of("screen.new"), screen());
        Files.move(next, Path.of("screen"), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      pause();
    }
  }

  private void obey(String[] words) {
    int[] n = Arrays.stream(words).skip(1).mapToInt(Integer::parseInt).toArray();
    switch (words[0]) {
      case "key" -> inject(1, n[0], n[1] | n[2] << 16, n[3] << 16, n[4]);
      case "widen" -> {
        int size = n[0] | info()[1] << 16;
        call("SetConsoleScreenBufferSize", OUTPUT, size);
        inject(4, size, 0, 0, 0);
      }
      case "interrupt" -> main.interrupt();
      case "close" -> reader.close();
      default -> System.exit(7);
    }
  }

  private static void inject(int... record) {
    call("WriteConsoleInputW", INPUT, record, 1, new int[1]);
  }

  /** The window's rows, then the cursor and the attributes of the first two cells on its row. */
  private static String screen() {
    short[] info = info();
    StringBuilder rows = new StringBuilder();
    for (int row = info[6]; row <= info[8]; row++) {
      char[] cells = new char[info[0]];
      call("ReadConsoleOutputCharacterW", OUTPUT, cells, cells.length, row << 16, new int[1]);
      rows.append(new String(cells).stripTrailing()).append('\n');
    }
    short[] colours = new short[2];
    call("ReadConsoleOutputAttribute", OUTPUT, colours, 2, info[3] << 16, new int[1]);
    return rows.toString().stripTrailing()
        + "\ncursor %d,%d\ncolours %d,%d"
            .formatted(info[3] - info[6], info[2], colours[0], colours[1]);
  }

  private static short[] info() {
    short[] info = new short[11];
    call("GetConsoleScreenBufferInfo", OUTPUT, info);
    return info;
  }

  private static String modes() {
    int[] input = new int[1];
    int[] output = new int[1];
    call("GetConsoleMode", INPUT, input);
    call("GetConsoleMode", OUTPUT, output);
    return input[0] + " " + output[0];
  }

  private static void call(String function, Object... arguments) {
    KERNEL32.getFunction(function).invokeInt(arguments);
  }

  private static synchronized void report(String text) {
    try {
      Files.writeString(Path.of("reports"), text + "\n", CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void pause() {
    try {
      Thread.sleep(20);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
