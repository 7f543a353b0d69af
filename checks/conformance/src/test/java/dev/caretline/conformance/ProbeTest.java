package dev.caretline.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.testing.pty.Command;
import dev.caretline.testing.pty.Pty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ProbeTest {
  @Test
  void playsAJobOnARealTerminal(@TempDir Path folder) throws IOException {
    new Case(
            Map.of(
                "history",
                List.of("earlier"),
                "words",
                List.of("checkout"),
                "inputrc",
                "\"\\C-o\": \"é\"\n"))
        .prepare(folder);
    Path jobs = Files.writeString(folder.resolve("jobs"), folder + "\n");
    Path results = folder.resolve("results");
    try (Pty pty = Command.java(Probe.class, jobs.toString(), results.toString()).start()) {
      pty.await("> ")
          .send("ch\t\r")
          .await("checkout")
          .await("> ")
          .send("\004")
          .await("> ")
          .send("\020\020\001\017" + Case.REPORT_KEY);
      assertThat(pty.awaitExit()).isZero();
      assertThat(Files.readAllLines(results))
          .containsExactly(
              "ready " + pty.pid(),
              "line " + hex("checkout "),
              "eof",
              "state 1 " + hex("éearlier"),
              "end");
      assertThat(pty.modes()).isEqualTo(pty.initialModes());
    }
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(UTF_8));
  }
}
