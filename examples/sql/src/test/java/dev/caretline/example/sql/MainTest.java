package dev.caretline.example.sql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.testing.pty.Command;
import dev.caretline.testing.pty.Pty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell as a process: on a pseudo-terminal, and with a script. */
class MainTest {
  @TempDir Path home;

  @Test
  @EnabledOnOs(OS.LINUX)
  void logsInCompletesPagesAndSurvivesCtrlC() throws IOException {
    Path started = home.resolve("started");
    try (Pty pty =
        Command.java(Main.class, "jdbc:h2:mem:", "ann")
            .environment("HOME", home.toString())
            .start()) {
      pty.await("Password: ").send("sesame\r").await("for help");
      pty.send("create table numbers as select x from system_range(1, 99);\r")
          .await("done")
          .await("for help");
      pty.send("select * from num\t")
          .await("bers")
          .send(";\r")
          .await("--More--")
          .send("q")
          .await("for help");
      pty.send(ShellTest.endlessQuery(started)).await("the query", () -> Files.exists(started));
      pty.send("\003")
          .await("Cancelled.")
          .await("for help")
          .send("select 6 * 7 v;\r")
          .await("42")
          .await("for help")
          .send("\004");
      assertThat(pty.awaitExit()).isZero();
      assertThat(pty.modes()).isEqualTo(pty.initialModes());
      assertThat(pty.output()).doesNotContain("sesame");
    }
    assertThat(Files.readString(home.resolve(".sqlsh_history"))).contains("select * from numbers;");
  }

  @Test
  void scriptIsAskedNothingAndStopsAtAnError() throws Exception {
    Path script =
        Files.writeString(
            home.resolve("script"),
            "drop table\n order_items;\nselect 1 v;\nnonsense;\nselect 2 v;\n");
    ProcessBuilder builder = new ProcessBuilder(Command.javaWords(List.of(), Main.class));
    builder.environment().put("HOME", home.toString());
    Process shell = builder.redirectInput(script.toFile()).redirectErrorStream(true).start();
    List<String> output = new String(shell.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(output).startsWith("done", " v", "--", " 1", "1 row").hasSize(6);
    assertThat(shell.waitFor()).isEqualTo(1);
    assertThat(home.resolve(".sqlsh_history")).doesNotExist();
  }
}
