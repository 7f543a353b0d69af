package dev.caretline.virtual;

import static dev.caretline.spi.Terminal.END;
import static dev.caretline.spi.Terminal.FOREVER;
import static dev.caretline.spi.Terminal.NOTHING;
import static dev.caretline.spi.Terminal.RESIZED;
import static dev.caretline.spi.Terminal.RESUMED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.spi.Size;
import dev.caretline.spi.SpecialKey;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VirtualTerminalTest {
  private final VirtualTerminal terminal = new VirtualTerminal();
  private final byte[] bytes = new byte[99];

  @BeforeEach
  void enterRawMode() {
    terminal.enterRawMode("", "");
  }

  private int read(long timeout) {
    return terminal.read(bytes, bytes.length, timeout);
  }

  private String chunk() {
    return new String(bytes, 0, read(FOREVER), UTF_8).replace('\033', '^');
  }

  /** Shows each key, and a dot for each second without one. */
  private String echo() {
    for (int count; (count = read(1000)) != END; ) {
      terminal.write(count == NOTHING ? "." : new String(bytes, 0, count, UTF_8));
    }
    return "done";
  }

  @ParameterizedTest
  @CsvSource({
    "C-a, \\1",
    "C-SPC, \\0",
    "C-_, \\37",
    "C-?, \\177",
    "M-b, ^b",
    "M--, ^-",
    "C-M-y, ^\\31",
    "M-DEL, ^\\177",
    "RET, \\r",
    "Left, ^[D",
    "C-Left, ^[1;5D",
    "S-TAB, ^[Z",
    "F1, ^OP",
    "F5, ^[15~",
    "M-Delete, ^[3;3~",
    "héllo, héllo",
    "M-é, ^é",
    "-, -"
  })
  void sendsKeysAsXtermDoes(String key, String sent) {
    terminal.press(key);
    assertThat(chunk()).isEqualTo(sent.translateEscapes());
  }

  @Test
  void refusesKeysThatDoNotExist() {
    assertThatThrownBy(() -> terminal.press("C-Lefft")).hasMessageContaining("Lefft");
    assertThatThrownBy(() -> terminal.press("C-1")).hasMessageContaining("C-1");
  }

  @Test
  void keysAndPastesFollowTheModesOfTheirMoment() {
    terminal.paste("a\nb").press("Up").paste("c");
    assertThat(chunk()).isEqualTo("a\rb");
    terminal.write("\033[?1;2004h");
    assertThat(chunk() + chunk()).isEqualTo("^OA^[200~c^[201~");
  }

  @Test
  void aStepWaitsUntilTheReaderRests() {
    terminal.type("abc").send((byte) 'd').endInput();
    assertThat(terminal.read(bytes, 2, FOREVER)).isEqualTo(2);
    assertThat(read(0)).isEqualTo(1);
    assertThat(read(0)).isEqualTo(NOTHING);
    assertThat(chunk()).isEqualTo("d");
    assertThat(read(FOREVER)).isEqualTo(END);
    assertThat(read(0)).isEqualTo(END);
  }

  @Test
  void pausesMoveTheClock() {
    terminal.type("a").pause(ofMillis(999)).type("b").pause(ofMillis(2500)).type("c").endInput();
    echo();
    assertThat(terminal.screen().text()).isEqualTo("ab..c");
    assertThat(terminal.nanoTime()).isEqualTo(ofMillis(3499).toNanos());
  }

  @Test
  void whenTheStepsRunOutAReadTimesOutOrFails() {
    terminal.write("> so far");
    assertThat(read(5000)).isEqualTo(NOTHING);
    assertThat(terminal.nanoTime()).isEqualTo(ofSeconds(5).toNanos());
    assertThatThrownBy(() -> read(FOREVER))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("for ever", "> so far");
  }

  @Test
  void aCheckRunsInTheMiddleOfARead() {
    terminal.type("a").then(screen -> assertThat(screen.text()).isEqualTo("wrong")).type("b");
    assertThatThrownBy(this::echo).hasMessageContainingAll("wrong", "\"a\"");
  }

  @Test
  void followsAnApplicationOnAnotherThread() throws Exception {
    Future<String> result = terminal.start(this::echo);
    for (int count = 1; count <= 50; count++) {
      assertThat(terminal.type("a").awaitScreen().text()).hasSize(count);
    }
    assertThat(terminal.pause(ofSeconds(1)).awaitScreen().text()).endsWith("a.");
    terminal.wakeUp();
    assertThat(terminal.awaitScreen().text()).endsWith("a..");
    terminal.close();
    assertThat(terminal.awaitScreen().text()).endsWith("a..");
    assertThat(result.get()).isEqualTo("done");
  }

  @Test
  void followsAThreadOfTheTestsOwn() throws Exception {
    Thread thread = new Thread(this::echo);
    thread.start();
    assertThat(terminal.type("a").awaitScreen().text()).isEqualTo("a");
    assertThat(terminal.type("b").endInput().awaitScreen().text()).isEqualTo("ab");
    thread.join();
  }

  @Test
  void anotherThreadsFailureReachesTheTest() {
    Future<Integer> result = terminal.setPatience(ofMillis(1)).start(() -> read(FOREVER));
    assertThatThrownBy(result::get).hasMessageContaining("for ever");
    assertThatThrownBy(terminal::awaitScreen).hasMessageContaining("for ever");
  }

  @Test
  void waitingForAReaderThatNeverComesFails() {
    assertThatThrownBy(terminal.setPatience(ofMillis(1))::awaitScreen)
        .hasMessageContaining("nothing waits for a key");
  }

  @Test
  void anInterruptEndsTheWaitAndStaysSet() throws Exception {
    boolean[] seen = new boolean[1];
    Thread thread = new Thread(() -> seen[0] = read(FOREVER) == NOTHING && Thread.interrupted());
    thread.start();
    terminal.awaitScreen();
    thread.interrupt();
    thread.join();
    assertThat(seen[0]).isTrue();
  }

  @Test
  void reportsResizesResumptionsAndTheCursor() {
    terminal.enterRawMode("<", ">");
    terminal.resize(20, 5).stopAndResume("fg\n");
    assertThat(terminal.size()).isEqualTo(Size.DEFAULT);
    assertThat(read(FOREVER)).isEqualTo(RESIZED);
    assertThat(terminal.size()).isEqualTo(new Size(20, 5));
    assertThat(read(FOREVER)).isEqualTo(RESUMED);
    assertThat(terminal.screen().rows()).containsExactly("<>fg", "<");
    terminal.write("\033[6n");
    assertThat(chunk()).isEqualTo("^[2;2R");
  }

  @Test
  void outsideRawModeKeysAreEchoedAndEnterIsANewline() {
    terminal.leaveRawMode();
    terminal.type("hi\r");
    assertThat(chunk()).isEqualTo("hi\n");
    terminal.write("a\nb");
    assertThat(terminal.screen().rows()).containsExactly("hi", "a", "b");
  }

  @Test
  void seesNothingOfTheMachineAndRecordsSignals() {
    terminal.setLocal(true).setEnvironment("HOME", "/h").setCharacter(SpecialKey.ERASE, 8);
    terminal.setSignalAction(key -> terminal.write(key.name())).signal(SpecialKey.SUSPEND);
    assertThat(terminal.environment("PATH")).isNull();
    assertThat(terminal.environment("HOME")).isEqualTo("/h");
    assertThat(terminal.character(SpecialKey.ERASE)).isEqualTo(8);
    assertThat(terminal.character(SpecialKey.KILL)).isEqualTo(0x15);
    assertThat(terminal.signals()).containsExactly(SpecialKey.SUSPEND);
    assertThat(terminal.output()).isEqualTo("SUSPEND");
  }
}
