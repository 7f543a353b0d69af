package dev.caretline.all;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.ReadResult.Accepted;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a session gets of the default extensions. */
class RemoteUserTest {
  private final List<ReadResult> results = new ArrayList<>();
  private final LineReader.Builder builder = LineReader.builder("test");

  @Test
  void remoteUserGetsNothingOfThisMachine() {
    builder.externalEditor();
    connectAndType("pom.\t\r/et\t\r~\033~\r~root\033~\030\005\032\034\r");
    assertThat(results)
        .containsExactly(
            new Accepted("pom."), new Accepted("/et"), new Accepted("~"), new Accepted("~root"));
  }

  @Test
  void usersShareNoHistory() {
    connectAndType("mine\r");
    connectAndType("\020\r");
    assertThat(results).containsExactly(new Accepted("mine"), new Accepted(""));
  }

  private void connectAndType(String keys) {
    Session session = builder.session("xterm", new Size(80, 24), output -> {});
    readAll(session);
    byte[] bytes = keys.getBytes(UTF_8);
    session.feed(bytes, 0, bytes.length);
  }

  private void readAll(Session session) {
    session.read(
        Prompt.of("> "),
        result -> {
          results.add(result);
          if (result instanceof Accepted) {
            readAll(session);
          }
        });
  }
}
