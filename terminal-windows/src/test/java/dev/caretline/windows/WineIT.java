package dev.caretline.windows;

import static dev.caretline.windows.KeyTranslation.LEFT_ALT_PRESSED;
import static dev.caretline.windows.KeyTranslation.LEFT_CTRL_PRESSED;
import static dev.caretline.windows.KeyTranslation.RIGHT_ALT_PRESSED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.testing.pty.Command;
import dev.caretline.testing.pty.Pty;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs {@link WineApp} on a Windows JVM under Wine; {@code .ci/wine} sets that up. Wine accepts the
 * flag for VT processing and does not act on it, so the screen is judged only where Jansi draws.
 */
class WineIT {
  private static final String JANSI = "-Dcaretline.windows.vt=false";
  private static final String CTRL_C = key(1, 1, 'C', 3, LEFT_CTRL_PRESSED);

  @TempDir Path directory;
  private Pty pty;
  private int reportsSeen;

  @AfterEach
  void end() {
    if (pty != null) {
      pty.close();
    }
  }

  @Test
  void keysAreTheSameAsElsewhere() {
    start(JANSI);
    awaitScreen(">", "cursor 0,2");
    pty.send("one two\033b\013\001\031 \033[D\033[C\033[3~x\177\r");
    awaitReport("got[two ne ] restored true");
    awaitScreen("> two ne", ">", "cursor 1,2");
    pty.send("é中🌕\r");
    awaitReport("got[é中🌕] restored true");

    order(
        key(1, 1, 'Q', '@', RIGHT_ALT_PRESSED | LEFT_CTRL_PRESSED),
        key(1, 3, 'A', 'a', 0),
        key(1, 1, KeyTranslation.VK_NUMPAD0 + 2, 0, LEFT_ALT_PRESSED),
        key(0, 1, KeyTranslation.VK_MENU, 'é', 0),
        key(1, 1, KeyTranslation.VK_HOME, 0, KeyTranslation.ENHANCED_KEY),
        key(1, 1, 0, 0xd83c, 0),
        key(1, 1, 0, 0xdf15, 0),
        key(1, 1, '\r', '\r', 0));
    awaitReport("got[🌕@aaaé] restored true");
    order("close");
    awaitReport("ended");
    awaitReport("exit restored true");
  }

  @Test
  void jansiDrawsWrapsAndRedrawsAfterAResize() {
    start(JANSI);
    awaitScreen(">", "cursor 0,2", "colours 4,7");
    pty.send("Ж2345678901234567");
    awaitScreen("> Ж2345678901234567", "cursor 0,19");
    pty.send("8");
    awaitScreen("> Ж23456789012345678", "cursor 1,0");
    pty.send("9abc\001__");
    awaitScreen("> __Ж234567890123456", "789abc", "cursor 0,4");
    pty.send("\004\004\004\004\004\004");
    awaitScreen("> __7890123456789abc", "cursor 0,4");
    pty.send("\005def\r\r\r\r\r");
    awaitScreen("def", ">", ">", ">", ">", ">", "cursor 5,2");
    pty.send("the last row, wrapped\014");
    awaitScreen("> the last row, wrap", "ped", "cursor 1,3");
    order("widen 30");
    awaitScreen("> the last row, wrapped", "cursor 0,23");
    order("exit");
    awaitReport("exit restored true");
    assertThat(pty.awaitExit()).isEqualTo(7);
  }

  @Test
  void ctrlCInterruptsAReadAndEndsAReadLine() {
    start(JANSI);
    awaitScreen(">", "cursor 0,2");
    pty.send("read\rab");
    awaitScreen("> read", "? ab", "cursor 1,4");
    order(CTRL_C);
    awaitReport("Interrupted[text=ab] false");
    order(CTRL_C);
    awaitReport("exit restored true");
    assertThat(pty.awaitExit()).isEqualTo(130);
    assertThat(read("reports")).doesNotContain("ended");
  }

  @Test
  void withVtProcessingKeysAndInterruptsWork() {
    start("-Dcaretline.windows.vt=true");
    awaitReport("type xterm-256color");
    pty.await("the prompt", () -> read("screen").contains(">"));
    pty.send("ead\001r\r");
    awaitReport("got[read] restored true");
    order("interrupt");
    awaitReport("Interrupted[text=] true");
    pty.send("\004");
    awaitReport("ended");
  }

  @Test
  void withOutputRedirectedEditingStaysOnTheConsole() throws IOException {
    Files.writeString(directory.resolve("run.bat"), "@" + String.join(" ", java(JANSI)) + " >out");
    launch(List.of("cmd", "/c", "run.bat"));
    awaitScreen(">", "cursor 0,2");
    pty.send("print\r");
    awaitScreen("> print", ">", "cursor 1,2");
    pty.send("\004").awaitExit();
    assertThat(read("out")).isEqualTo("printed\r\n");
  }

  @Test
  void aFileGivesPlainLines() throws IOException {
    Files.writeString(directory.resolve("in"), "one\r\ntwo");
    Files.writeString(directory.resolve("run.bat"), "@" + String.join(" ", java(JANSI)) + " <in");
    launch(List.of("cmd", "/c", "run.bat"));
    awaitReport("type dumb");
    awaitReport("got[one] restored true");
    awaitReport("got[two] restored true");
    awaitReport("ended");
  }

  @Test
  void jnaIsFoundOnTheModulePathThoughNoModuleRequiresIt() {
    Map<Boolean, String> paths =
        Arrays.stream(System.getProperty("java.class.path").split(":"))
            .collect(
                Collectors.partitioningBy(
                    entry -> entry.matches(".*/jna-[^/]*"), Collectors.joining(";Z:", "Z:", "")));
    List<String> words =
        new ArrayList<>(java("-cp " + paths.get(false) + " -p " + paths.get(true)));
    words.set(words.size() - 1, DriverReport.class.getName());
    launch(words);
    awaitReport("JNA, with VT processing");
  }

  /** A program that has no use for JNA itself. */
  static final class DriverReport {
    public static void main(String[] arguments) throws IOException {
      try (LineReader reader = LineReader.builder("app").build()) {
        Files.writeString(Path.of("reports"), reader.terminal().driver() + "\n");
      }
    }
  }

  private void start(String option) {
    launch(java(option));
  }

  private List<String> java(String option) {
    String path = "Z:" + System.getProperty("java.class.path").replace(":", ";Z:");
    write("options", "-cp " + path + " -XX:TieredStopAtLevel=1 " + option);
    String java = Objects.requireNonNull(System.getenv("WINE_JAVA"), "run this with .ci/wine");
    return List.of("Z:" + java.replace('/', '\\'), "@options", WineApp.class.getName());
  }

  private void launch(List<String> program) {
    List<String> words = new ArrayList<>(List.of("wine"));
    words.addAll(program);
    Command command = Command.of(words).directory(directory).size(20, 6);
    for (String name : List.of("HOME", "WINEPREFIX", "WINEDEBUG", "WINEDLLOVERRIDES")) {
      command.environment(name, System.getenv(name));
    }
    pty = command.start().patience(Duration.ofSeconds(60));
  }

  private static String key(int down, int repeats, int virtualKey, int character, int state) {
    return "key %d %d %d %d %d".formatted(down, repeats, virtualKey, character, state);
  }

  private void order(String... lines) {
    write("order", String.join("\n", lines));
  }

  private void awaitScreen(String... firstLines) {
    String wanted = String.join("\n", firstLines) + "\n";
    await("screen", wanted, () -> (read("screen") + "\n").startsWith(wanted));
  }

  private void awaitReport(String line) {
    await("reports", line, () -> read("reports").indexOf(line + "\n", reportsSeen) >= 0);
    reportsSeen = read("reports").indexOf(line + "\n", reportsSeen) + line.length();
  }

  private void await(String file, String what, BooleanSupplier condition) {
    try {
      pty.await(what, condition);
    } catch (AssertionError e) {
      throw new AssertionError("wanted:\n" + what + "\n" + file + ":\n" + read(file), e);
    }
  }

  private String read(String name) {
    try {
      Path file = directory.resolve(name);
      return Files.exists(file) ? Files.readString(file) : "";
    } catch (IOException beingReplaced) {
      return "";
    }
  }

  private void write(String name, String text) {
    try {
      Path whole = Files.writeString(directory.resolve(name + ".new"), text);
      Files.move(whole, directory.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
