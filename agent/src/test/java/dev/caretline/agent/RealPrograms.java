package dev.caretline.agent;

import static dev.caretline.agent.Launch.FLAG;
import static dev.caretline.agent.Launch.assertEndsCleanly;
import static dev.caretline.agent.Launch.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.testing.pty.Pty;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One unmodified program of each kind. {@code .ci/agent} fetches them and runs this. */
class RealPrograms {
  @TempDir Path home;

  private Pty start(String name, String command) throws Exception {
    Stream<String> options = Stream.of(FLAG, "-cp", System.getProperty("programs") + "/*");
    return Launch.start(
        home, name, Stream.concat(options, Stream.of(command.split(" "))).toArray(String[]::new));
  }

  @Test
  void sqllineKeepsItsCompletionItsParserAndItsHistoryFile() throws Exception {
    try (Pty pty = start("sqlline", "sqlline.SqlLine -u jdbc:h2:mem:t -n sa -p x")) {
      type(pty, "junk\037select \030m *\r200 as \030n;\r").await("NAMED").await("4200");
      type(pty, "!primaryk\t").await("eys").send("\003");
      type(pty, "\022* \007\020\r").await("4200");
      type(pty, "\004");
      assertEndsCleanly(pty, 0);
    }
    assertThat(home.resolve(".sqlline/history")).content().containsPattern("\\d+:select 21 \\*");
  }

  @Test
  void h2sShellGainsEditingAndAHistoryThatLasts() throws Exception {
    for (String keys : new String[] {"\030m * 200 as \030n;\001select \r", "\020\r"}) {
      try (Pty pty = start("Shell", "org.h2.tools.Shell -url jdbc:h2:mem:t -user sa -password x")) {
        type(pty, keys).await("NAMED").await("4200");
        type(pty, "\004");
        assertEndsCleanly(pty, 0);
        assertThat(Launch.screen(pty)).contains("\nsql> select 21 * 200 as named;\n");
      }
    }
  }
}
