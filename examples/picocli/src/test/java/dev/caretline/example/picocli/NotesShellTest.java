package dev.caretline.example.picocli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.virtual.VirtualTerminal;
import java.util.List;
import org.junit.jupiter.api.Test;

class NotesShellTest {
  private static List<String> screenAfter(String keys) {
    VirtualTerminal terminal = new VirtualTerminal().press(keys).endInput();
    new NotesShell().run(LineReader.builder("notes").terminal(terminal));
    return terminal.screen().rows();
  }

  @Test
  void completesCommandsOptionsAndValues() {
    assertThat(screenAfter("a TAB --p TAB U TAB milk RET l TAB RET"))
        .containsExactly(
            "notes> add --priority URGENT milk", "notes> list", "URGENT: milk", "notes>");
  }

  @Test
  void mistakeIsExplainedAndTheShellGoesOn() {
    assertThat(screenAfter("add RET"))
        .anyMatch(row -> row.contains("Missing required"))
        .endsWith("notes>");
  }
}
