package dev.caretline.driver;

import static dev.caretline.testing.Edit.edit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.ReadResult.Accepted;
import dev.caretline.ReadResult.EndOfInput;
import dev.caretline.ReadResult.Interrupted;
import dev.caretline.ReadResult.TimedOut;
import dev.caretline.spi.Size;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.StreamTerminal;
import dev.caretline.testing.pty.Command;
import dev.caretline.virtual.VirtualTerminal;
import java.io.ByteArrayOutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How reads begin and end. */
class ReadingTest {
  private final VirtualTerminal terminal = new VirtualTerminal();
  private final LineReader reader = LineReader.builder("test").terminal(terminal).build();

  @Test
  void linesTypedAheadAreKept() {
    terminal.type("a\rb\rc\r\004");
    assertThat(Stream.generate(() -> reader.readLine("> ")).limit(4))
        .containsExactly("a", "b", "c", null);
    assertThat(terminal.modes()).isEmpty();
  }

  @Test
  void inputComesBackAsTyped() {
    terminal.type(" !! \\n %s \r");
    assertThat(reader.readLine("> ")).isEqualTo(" !! \\n %s ");
  }

  @Test
  void interruptIsAResultOfReadAndASignalOfReadLine() {
    terminal.press("ab C-c cd C-c x RET");
    assertThat(reader.read(Prompt.of("> "))).isEqualTo(new Interrupted("ab"));
    assertThat(terminal.signals()).isEmpty();
    terminal.setSignalAction(signal -> assertThat(terminal.modes()).isEmpty());
    assertThat(reader.readLine("> ")).isEqualTo("x");
    assertThat(terminal.signals()).containsExactly(SpecialKey.INTERRUPT);
    assertThat(terminal.screen().rows()).containsExactly("> ab^C", "> cd^C", "> x");
  }

  @Test
  void interruptCancelsWhatWasWaiting() {
    edit("M-3 C-c x").gives("x|");
    edit("C-x C-c x").gives("x|");
    edit("C-v C-c").gives("\003|");
  }

  @Test
  void suspendRedrawsAtTheNewSize() {
    terminal.setSignalAction(signal -> terminal.setSize(6, 24).out().println("$ fg"));
    terminal.press("abcdef C-b C-z x RET");
    assertThat(reader.readLine("> ")).isEqualTo("abcdexf");
    assertThat(terminal.screen().rows()).endsWith("$ fg", "> abcd", "exf");
  }

  @Test
  void timeoutGivesTheTextSoFar() {
    Prompt prompt = Prompt.of("> ").initialText("a").timeout(Duration.ofSeconds(2));
    terminal.pause(Duration.ofMillis(1999)).type("b").pause(Duration.ofMillis(2)).type("c\r");
    assertThat(reader.read(prompt)).isEqualTo(new TimedOut("ab"));
    assertThat(reader.read(prompt)).isEqualTo(new Accepted("ac"));
  }

  @Test
  void pasteOrKeyCutByATimeoutGoesOnInTheNextRead() {
    Prompt hasty = Prompt.of("> ").timeout(Duration.ofMillis(100));
    edit()
        .prompt(hasty)
        .type("\033[200~one")
        .pause(150)
        .type("\rdrop\r\033[201~")
        .ends(new TimedOut(""))
        .gives("one\ndrop\n|");
    edit().prompt(hasty).type("\033[").pause(150).type("Da").gives("a|");
    edit().prompt(hasty.mask("")).type("\033[200~sec").pause(150).type("ret\033[201~a").gives("a|");
  }

  @Test
  void systemOutMayBeTheReadersOwnStream() throws Exception {
    Process process = new ProcessBuilder(Command.javaWords(List.of(), Redirecting.class)).start();
    process.getOutputStream().close();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactly("hello");
  }

  static final class Redirecting {
    public static void main(String[] arguments) {
      System.setOut(LineReader.builder("test").build().printStream());
      System.out.println("hello");
    }
  }

  @Test
  void acceptsAfterSoManyCharacters() {
    edit("a 🌕 C-b b c").prompt(Prompt.of("> ").acceptAfter(3)).accepts("ab🌕").gives("c|");
  }

  @Test
  void lostConnectionIsEndOfInput() {
    terminal.type("rm -rf /tm").endInput();
    assertThat(reader.read(Prompt.of("> "))).isEqualTo(new EndOfInput());
  }

  @Test
  void closingEndsAReadFromAnotherThread() throws Exception {
    Future<ReadResult> result = terminal.type("ab").start(() -> reader.read(Prompt.of("> ")));
    assertThat(terminal.awaitScreen().rows()).containsExactly("> ab");
    assertThatThrownBy(() -> reader.readLine("> ")).hasMessageContaining("already under way");
    reader.close();
    assertThat(terminal.modes()).isEmpty();
    assertThat(result.get()).isEqualTo(new EndOfInput());
    assertThat(reader.readLine("> ")).isNull();
  }

  @Test
  void interruptedThreadKeepsItsFlag() {
    Thread.currentThread().interrupt();
    String line = reader.readLine("> ");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(line).isNull();
    assertThat(terminal.signals()).isEmpty();
  }

  @Test
  void invalidBytesCostNoKey() {
    edit()
        .terminal(
            keys ->
                keys.send(
                    (byte) 'a', (byte) 0xe6, (byte) 'b', (byte) 0xff, (byte) 0xc3, (byte) '\r'))
        .accepts("a\ufffdb\ufffd\ufffd");
  }

  @Test
  void streamsServeAsATerminal() throws Exception {
    PipedOutputStream keys = new PipedOutputStream();
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    StreamTerminal streams =
        new StreamTerminal(new PipedInputStream(keys), screen, "xterm", Size.DEFAULT);
    try (LineReader remote = LineReader.builder("test").terminal(streams).build()) {
      assertThat(remote.read(Prompt.of("").timeout(Duration.ofMillis(1))))
          .isEqualTo(new TimedOut(""));
      keys.write("bc\001a~\t\r".getBytes(UTF_8));
      keys.close();
      streams.resize(new Size(40, 10));
      assertThat(remote.readLine("> ")).isEqualTo("a~bc");
      assertThat(remote.readLine("> ")).isNull();
      assertThat(remote.terminal().size()).isEqualTo(new Size(40, 10));
    }
    assertThat(screen.toString(UTF_8)).contains("a~bc").endsWith("\033[?2004l");
  }
}
