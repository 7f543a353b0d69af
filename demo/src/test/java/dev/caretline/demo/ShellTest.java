package dev.caretline.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.testing.pty.Command;
import dev.caretline.testing.pty.Pty;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTest {
  @TempDir Path home;

  private List<String> screenAfter(String keys) {
    VirtualTerminal terminal = new VirtualTerminal().press(keys + " C-d");
    assertThat(Shell.run(LineReader.builder(Main.NAME).terminal(terminal), home.resolve("history")))
        .isZero();
    return terminal.screen().rows();
  }

  @Test
  void openQuoteGoesOnToTheNextLine() {
    assertThat(screenAfter("echo SPC \"a RET b\" RET"))
        .containsSequence("> echo \"a", "2\" b\"", "a", "b");
  }

  @Test
  void openBracketIndentsTheNextLine() {
    assertThat(screenAfter("echo SPC ( RET b) RET")).containsSequence("> echo (", "2(   b)");
  }

  @Test
  void unknownPlanetCanBeMended() {
    assertThat(screenAfter("visit SPC mar RET s RET"))
        .containsSequence("> visit mars", "Greetings from mars.");
  }

  @Test
  void remembersFromOneRunToTheNext() {
    assertThat(screenAfter("hello RET")).contains("You typed: hello");
    assertThat(screenAfter("he Right C-x u RET")).contains("You typed: HELLO");
  }

  @Test
  void passwordIsMaskedAndForgotten() {
    assertThat(screenAfter("login RET sesame RET history RET"))
        .containsSequence("Password: ******", "Forgot all 6 characters.")
        .noneMatch(row -> row.contains("sesame"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void honoursTheUsersInitFileOnARealTerminal() throws IOException {
    Files.writeString(home.resolve(".inputrc"), "\"\\C-o\": \"o there\"\n");
    try (Pty pty =
        Command.java(Main.class)
            .environment("HOME", home.toString())
            .environment("INPUTRC", null)
            .start()) {
      pty.await("caretline")
          .send("ech\017\r")
          .await("\033[?2004lthere")
          .await("caretline")
          .send("exi\t")
          .await("leave")
          .send("\r");
      assertThat(pty.awaitExit()).isZero();
    }
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({"doctor, posix: chosen, 0", "--help, Usage:, 0", "nonsense, no such command, 2"})
  void commandLine(String argument, String shown, int status) {
    try (Pty pty = Command.java(Main.class, argument).start()) {
      assertThat(pty.await(shown).awaitExit()).isEqualTo(status);
    }
  }
}
