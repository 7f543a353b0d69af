package dev.caretline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Diagnostic;
import dev.caretline.Limit;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input past the limit between two reads: a line that is returned is a line that was sent. */
class TypeAheadTest {
  private final List<String> lines = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final LineReader.Builder builder =
      LineReader.builder("test")
          .limit(Limit.LINE, 10_000)
          .limit(Limit.PASTE, 10_000)
          .diagnostics(diagnostics::add);

  private Session play(String type, String between, String during) {
    Session session = builder.session(type, Size.DEFAULT, bytes -> {});
    feed(session, between);
    readAll(session);
    feed(session, during);
    return session;
  }

  private static void feed(Session session, String keys) {
    byte[] bytes = keys.getBytes(UTF_8);
    session.feed(bytes, 0, bytes.length);
  }

  private void readAll(Session session) {
    session.read(
        Prompt.of("> "),
        result -> {
          if (result instanceof ReadResult.Accepted line) {
            lines.add(line.text());
          }
          readAll(session);
        });
  }

  @ParameterizedTest
  @CsvSource({"xterm,CR", "xterm,LF", "dumb,CR", "dumb,CRLF"})
  void dropsWholeLines(String type, String end) {
    List<String> sent =
        IntStream.range(0, 1000).mapToObj(i -> "delete from t where id = " + i + ";").toList();
    String lineEnd = end.replace("CR", "\r").replace("LF", "\n");
    String all = String.join(lineEnd, sent) + lineEnd;
    for (int cut = 20_000; cut < 20_033; cut += 4) {
      lines.clear();
      play(type, all.substring(0, cut), all.substring(cut));
      assertThat(sent).containsSubsequence(lines);
      assertThat(lines).startsWith(sent.get(0)).contains(sent.get(300)).endsWith(sent.get(999));
    }
    assertThat(diagnostics).hasSize(9).first().asString().contains("Limit.PASTE", "whole lines");
  }

  @Test
  void dropsWholeStatements() {
    builder.multiLine(text -> text.endsWith(";"), "");
    List<String> sent =
        IntStream.range(0, 1000)
            .mapToObj(i -> "delete from t" + i + "\nwhere id = " + i + "\n;")
            .toList();
    String all = String.join("\n", sent).replace('\n', '\r') + "\r";
    for (int cut = 20_000; cut < 20_036; cut += 7) {
      lines.clear();
      play("xterm", all.substring(0, cut), all.substring(cut));
      assertThat(sent).containsSubsequence(lines);
      assertThat(lines).endsWith(sent.get(999));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 15_000, 20_009, 20_012, 20_015})
  void pasteThatIsTooLongCostsNothingAfterIt(int cut) {
    String all = "\033[200~" + "rm x\r".repeat(4000) + "\033[201~hi\r";
    play("xterm", all.substring(0, cut), all.substring(cut));
    assertThat(lines).containsExactly("hi");
  }

  @Test
  void lineThatLosesItsPasteIsDroppedWhole() {
    play("xterm", "rm -r /\033[200~" + "x".repeat(20_000) + "\033[201~\r", "hi\r");
    assertThat(lines).containsExactly("hi");
  }

  @Test
  void statementWithNoEndInSightIsDroppedUntilInputPauses() {
    builder.multiLine(text -> text.chars().filter(c -> c == '\'').count() % 2 == 0, "");
    Session session = play("xterm", "insert '" + "x".repeat(20_000), "\rdrop table t\r'\r");
    while (session.timeout().isPresent()) {
      LockSupport.parkNanos(session.timeout().orElseThrow().toNanos());
      session.expire();
    }
    feed(session, "hi\r");
    assertThat(lines).containsExactly("hi");
  }
}
