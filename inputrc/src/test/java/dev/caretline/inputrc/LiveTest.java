package dev.caretline.inputrc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Diagnostic;
import dev.caretline.LineReader;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lines of an init file that are given to a reader after it was built. */
class LiveTest {
  private final VirtualTerminal terminal = new VirtualTerminal();
  private final List<Diagnostic> heard = new ArrayList<>();
  private final LineReader reader =
      LineReader.builder("test").terminal(terminal).diagnostics(heard::add).build();

  @AfterEach
  void close() {
    reader.close();
  }

  @Test
  void theyTakeEffectAndTheirMistakesGoToTheCaller() {
    assertThat(reader.configure("set editing-mode vi\nset bel-style none\n\"\\C-t\": \"hi\""))
        .singleElement()
        .asString()
        .contains(":2: ", "bell-style");
    terminal.press("a C-t ESC 0 x RET");
    assertThat(reader.readLine("> ")).isEqualTo("hi");
    assertThat(heard).isEmpty();
  }

  @Test
  void aKeymapThatTheyChooseIsForThemAlone() {
    reader.configure("set keymap emacs-ctlx");
    reader.configure("q: \"Q\"\n\"\\e[D\":");
    terminal.press("q Left b RET");
    assertThat(reader.readLine("> ")).isEqualTo("Qb");
  }

  @Test
  void aRemoteUserCannotHaveAFileRead(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("private"), "hunter2");
    assertThat(reader.configure("$include " + file))
        .singleElement()
        .asString()
        .contains("own terminal")
        .doesNotContain("hunter2");
  }

  @Test
  void everyUnknownNameIsAMistakeAndLeavesTheKeyAsItWas() {
    assertThat(
            reader.configure(
                "C-a: nope\nC-a: shell-expand-line\nC-a: complete\nset history-size 3"))
        .extracting(Diagnostic::message)
        .containsExactly(
            "no command is named nope",
            "no command is named shell-expand-line",
            "no command is named complete",
            "no variable is named history-size in this program");
    terminal.press("b C-a a RET");
    assertThat(reader.readLine("> ")).isEqualTo("ab");
  }
}
