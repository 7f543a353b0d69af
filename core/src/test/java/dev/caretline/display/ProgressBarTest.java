package dev.caretline.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.virtual.VirtualTerminal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressBarTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\r\033[Kdone",
        "\rdone\033[0K",
        "\033[2K\rdone",
        "\r\033[2Kdone",
        "\rdone\033[?25h",
        "\r\033[32m\033[Kdone\033[m\033[K"
      })
  void barInCapturedOutputMayEraseItsRow(String last) {
    VirtualTerminal terminal = new VirtualTerminal();
    try (LineReader reader = LineReader.builder("test").terminal(terminal).build()) {
      reader.captureOutput();
      terminal
          .type("a")
          .then(screen -> System.out.print("\033[?25lloading"))
          .then(screen -> assertThat(screen.rows()).containsExactly("loading", "> a"))
          .then(screen -> last.chars().forEach(c -> System.out.print((char) c)))
          .then(screen -> System.out.println())
          .press("RET");
      reader.readLine("> ");
    }
    assertThat(terminal.screen().rows()).containsExactly("done", "> a");
  }
}
