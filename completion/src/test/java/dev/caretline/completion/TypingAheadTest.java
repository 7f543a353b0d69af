package dev.caretline.completion;

import static dev.caretline.testing.Edit.edit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Diagnostic;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypingAheadTest {
  private static final Completion TABLES =
      Completion.ofWords(
          "products",
          "order_items",
          Candidate.of("orders", "語").inGroup("Views"),
          Candidate.of("or else").withSuffix("("),
          "😀");
  private static final List<String> KEYS =
      List.of(
          "\t",
          "\t",
          "\t",
          "\t",
          "o",
          "or",
          "d",
          "e",
          "s",
          "p",
          "z",
          " ",
          ";",
          "\"",
          "\177",
          "\r",
          "\007",
          "\033[A",
          "\033[B",
          "\033[C",
          "\033[D",
          "\033[Z",
          "\033[6~",
          "\016",
          "\037",
          "\033b",
          "\033?",
          "\033*",
          "\033[200~or\t\033[201~",
          "\033[15~",
          "\003",
          "😀");

  @Test
  void aReaderWaitsForAPromptAnswer() {
    Completion soon =
        TABLES.inBackground(
            CompletableFuture.delayedExecutor(5, TimeUnit.MILLISECONDS, Runnable::run));
    edit().type("prod\t;\r").with(soon).accepts("products ;");
    edit("C-t")
        .with(soon)
        .configured(builder -> builder.macro("\\C-t", "prod\\t;"))
        .gives("products ;|");
  }

  @Test
  void aSessionKeepsTheKeysUntilTheAnswer() {
    Client client = new Client(TABLES, "emacs");
    client.feed("prod\t;\rnext\r".getBytes(UTF_8));
    assertThat(client.results).isEmpty();
    client.answer();
    assertThat(client.results)
        .containsExactly(new ReadResult.Accepted("products ;"), new ReadResult.Accepted("next"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSessionDrawsAnAnswerOnlyInsideItsOwnCalls(boolean hasWakeUp) {
    Client client = new Client(TABLES.asYouType(), "emacs");
    AtomicInteger wakeUps = new AtomicInteger();
    if (hasWakeUp) {
      client.session.onWakeUp(wakeUps::incrementAndGet);
    }
    client.feed("pr".getBytes(UTF_8));
    assertThat(client.session.timeout().isEmpty()).isEqualTo(hasWakeUp);
    client.calls.remove().run();
    assertThat(wakeUps).hasValue(hasWakeUp ? 1 : 0);
    assertThat(client.output.toString(UTF_8)).doesNotContain("oducts");
    client.session.expire();
    assertThat(client.output.toString(UTF_8)).contains("oducts");
    assertThat(client.session.timeout()).isEmpty();
  }

  @Test
  void aSessionGivesUpOnceForABurst() throws InterruptedException {
    Client client = new Client(TABLES, "emacs");
    client.feed(("p\tx".repeat(1000) + "\r").getBytes(UTF_8));
    for (int expiries = 0; client.results.isEmpty(); expiries++) {
      assertThat(expiries).isLessThan(100);
      Thread.sleep(client.session.timeout().orElseThrow().toMillis() + 1);
      client.session.expire();
    }
    assertThat(client.results).containsExactly(new ReadResult.Accepted("px".repeat(1000)));
    client.session.expire();
    assertThat(client.session.timeout()).isEmpty();
  }

  @Test
  void aReaderGivesUpOnceForABurst() {
    edit()
        .type("p\tx".repeat(1000) + "\r")
        .with(TABLES.inBackground(task -> {}))
        .accepts("px".repeat(1000));
  }

  @Property(tries = 300, seed = "16")
  void anySplitIntoBurstsGivesTheSameLines(
      @ForAll long seed, @ForAll @IntRange(max = 15) int features) {
    Random random = new Random(seed);
    StringBuilder keys = new StringBuilder();
    random.ints(30, 0, KEYS.size()).forEach(i -> keys.append(KEYS.get(i)));
    byte[] bytes = keys.append("\007\007\r\r").toString().getBytes(UTF_8);
    List<ReadResult> slowly = play(features, bytes, random, 1).results;
    assertThat(slowly).isNotEmpty();
    assertThat(play(features, bytes, random, 8).results).isEqualTo(slowly);
    assertThat(play(features, bytes, random, 1000).results).isEqualTo(slowly);
  }

  @Property(tries = 150, seed = "17")
  void randomBytesNeverThrowOrHang(@ForAll long seed, @ForAll @IntRange(max = 15) int features) {
    Random random = new Random(seed);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < 80; i++) {
      bytes.write(random.nextInt(256));
      bytes.writeBytes(KEYS.get(random.nextInt(KEYS.size())).getBytes(UTF_8));
    }
    assertThat(play(features, bytes.toByteArray(), random, 8).diagnostics)
        .allMatch(diagnostic -> diagnostic.cause() == null);
  }

  private static Client play(int features, byte[] bytes, Random random, int longestBurst) {
    Completion completion = (features & 1) == 0 ? TABLES : TABLES.withQuoting().withFuzzyMatching();
    completion = (features & 2) == 0 ? completion : completion.withMenu();
    completion = (features & 4) == 0 ? completion : completion.asYouType();
    Client client = new Client(completion, (features & 8) == 0 ? "emacs" : "vi");
    for (int at = 0, length; at < bytes.length; at += length) {
      length = Math.min(bytes.length - at, 1 + random.nextInt(longestBurst));
      client.session.feed(bytes, at, length);
      client.answer();
    }
    client.session.close();
    return client;
  }

  /** A server's session, whose completer answers when the test says so. */
  private static final class Client {
    final Queue<Runnable> calls = new ArrayDeque<>();
    final List<ReadResult> results = new ArrayList<>();
    final List<Diagnostic> diagnostics = new ArrayList<>();
    final ByteArrayOutputStream output = new ByteArrayOutputStream();
    final Session session;

    Client(Completion completion, String mode) {
      session =
          LineReader.builder("test")
              .with(completion.inBackground(calls::add))
              .set("editing-mode", mode)
              .diagnostics(diagnostics::add)
              .session("xterm", new Size(30, 8), output::writeBytes);
      read();
    }

    void feed(byte[] bytes) {
      session.feed(bytes, 0, bytes.length);
    }

    void answer() {
      while (!calls.isEmpty()) {
        calls.remove().run();
        session.expire();
      }
    }

    private void read() {
      session.read(
          Prompt.of("> "),
          result -> {
            results.add(result);
            if (!(result instanceof ReadResult.EndOfInput)) {
              read();
            }
          });
    }
  }
}
