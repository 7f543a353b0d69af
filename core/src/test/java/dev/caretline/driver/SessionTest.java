package dev.caretline.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.Command;
import dev.caretline.Limit;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.ReadResult.Accepted;
import dev.caretline.ReadResult.EndOfInput;
import dev.caretline.ReadResult.TimedOut;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import dev.caretline.virtual.VirtualTerminal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest {
  private final VirtualTerminal client = new VirtualTerminal(20, 5);
  private final List<ReadResult> results = new ArrayList<>();
  private final LineReader.Builder builder = LineReader.builder("test");

  private Session open(Prompt prompt) {
    Session session = builder.session("xterm", client.size(), client.out()::writeBytes);
    readAll(session, prompt);
    return session;
  }

  private void readAll(Session session, Prompt prompt) {
    session.read(
        prompt,
        result -> {
          results.add(result);
          if (result instanceof Accepted accepted) {
            session.printAbove("got " + accepted.text());
            readAll(session, prompt);
          }
        });
  }

  private static void feed(Session session, String keys) {
    byte[] bytes = keys.getBytes(UTF_8);
    session.feed(bytes, 0, bytes.length);
  }

  private static void awaitExpiry(Session session) {
    while (session.timeout().isPresent()) {
      LockSupport.parkNanos(session.timeout().orElseThrow().toNanos());
      session.expire();
    }
  }

  @Test
  void staleExpiryDoesNothing() {
    open(Prompt.of("> ").timeout(Duration.ofHours(1))).expire();
    assertThat(results).isEmpty();
  }

  @Test
  void anEditThatIsCancelledInTimeDoesNotRun() {
    Session session = open(Prompt.of("> "));
    session.onWakeUp(() -> {});
    assertThat(session.edit((line, count) -> line.insert("quit")).cancel(false)).isTrue();
    session.expire();
    feed(session, "a\r");
    assertThat(results).containsExactly(new Accepted("a"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xterm", "dumb"})
  void anErrorAtTheEndOfALineJoinsNoTwoLines(String type) {
    builder.validator(
        text -> {
          assertThat(text).isNotEqualTo("a");
          return null;
        });
    Session session = builder.session(type, Size.DEFAULT, bytes -> {});
    readAll(session, Prompt.of("> "));
    assertThatThrownBy(() -> feed(session, "a\rb\r")).isInstanceOf(AssertionError.class);
    readAll(session, Prompt.of("> "));
    assertThat(results).containsExactly(new ReadResult.Interrupted("a"), new Accepted("b"));
  }

  @Test
  void halfALineFromALostDumbClientIsNotAccepted() {
    Session session = builder.session("dumb", Size.DEFAULT, bytes -> {});
    readAll(session, Prompt.of("> "));
    feed(session, "delete from t");
    session.close();
    assertThat(results).containsExactly(new EndOfInput());
  }

  @Test
  void callbackThatThrowsCostsNoInput() {
    Session session = builder.session("xterm", Size.DEFAULT, bytes -> {});
    session.read(
        Prompt.of("> "),
        result -> {
          throw new IllegalStateException("oops");
        });
    assertThatThrownBy(() -> feed(session, "a\rb\r")).hasMessage("oops");
    readAll(session, Prompt.of("> "));
    assertThat(results).containsExactly(new Accepted("b"));
  }

  @Test
  void outputThatThrowsIsEndOfInput() {
    readAll(
        builder.session(
            "xterm",
            Size.DEFAULT,
            bytes -> {
              throw new IllegalStateException("gone");
            }),
        Prompt.of("> "));
    assertThat(results).containsExactly(new EndOfInput());
  }

  @Test
  void clientMayClaimAnySize() {
    Session session =
        builder.session("xterm", new Size(Integer.MAX_VALUE, Integer.MAX_VALUE), bytes -> {});
    readAll(session, Prompt.of("> "));
    feed(session, "a\r");
    assertThat(results).containsExactly(new Accepted("a"));
  }

  @Test
  void readsAPassword() {
    Session session = builder.session("xterm", client.size(), client.out()::writeBytes);
    List<char[]> secrets = new ArrayList<>();
    session.readPassword(Prompt.of("? "), secrets::add);
    feed(session, "ab\r");
    assertThat(secrets).containsExactly(new char[] {'a', 'b'});
    assertThat(client.screen().rows()).containsExactly("?");
  }

  @Test
  void answersEachLineOfABurstInOrder() {
    feed(open(Prompt.of("> ")), "b\001a\rabc\rd");
    assertThat(client.screen().rows()).containsExactly("> ab", "got ab", "> abc", "got abc", "> d");
  }

  @Test
  void manyLinesDoNotDeepenTheStack() {
    Session session = builder.session("xterm", Size.DEFAULT, bytes -> {});
    feed(session, "a\r".repeat(20_000));
    readAll(session, Prompt.of("> "));
    assertThat(results).hasSize(20_000);
  }

  @Test
  void tellsWhenToExpire() {
    builder.set("editing-mode", "vi").set("keyseq-timeout", "1");
    Session session = open(Prompt.of("> "));
    feed(session, "ab");
    assertThat(session.timeout()).isEmpty();
    feed(session, "\033");
    assertThat(session.timeout()).isPresent();
    awaitExpiry(session);
    assertThat(client.screen().cursor().column()).isEqualTo(3);
    assertThat(session.timeout()).isEmpty();
  }

  @Test
  void timesOut() {
    Session session = open(Prompt.of("> ").timeout(Duration.ofMillis(1)));
    feed(session, "a");
    awaitExpiry(session);
    assertThat(results).containsExactly(new TimedOut("a"));
  }

  @Test
  void resizeGoesOnWithoutTheTerminalsAnswer() {
    Session session = open(Prompt.of("> "));
    feed(session, "abcdefghij");
    session.resize(new Size(8, 5));
    client.setReflowing(false).setSize(8, 5);
    feed(session, "k");
    awaitExpiry(session);
    assertThat(client.screen().rows()).containsExactly("> abcdef", "ghijk");
  }

  @Test
  void closingEndsTheReadAndRestoresTheModes() {
    Session session = open(Prompt.of("> "));
    assertThatThrownBy(() -> readAll(session, Prompt.of(""))).hasMessageContaining("under way");
    session.close();
    readAll(session, Prompt.of("> "));
    assertThat(results).containsExactly(new EndOfInput(), new EndOfInput());
    assertThat(client.modes()).isEmpty();
  }

  @Test
  void controlCBetweenReadsRunsTheHandlerAndDropsWhatWasTypedAhead() {
    Session session = builder.session("xterm", client.size(), client.out()::writeBytes);
    List<String> heard = new ArrayList<>();
    LineReader.Scope older = session.onInterrupt(() -> heard.add("older"));
    LineReader.Scope newer = session.onInterrupt(() -> heard.add("newer"));
    feed(session, "drop\r\003\033[200~\003rm\r\033[201~");
    newer.close();
    feed(session, "\003ok\r");
    readAll(session, Prompt.of("> "));
    feed(session, "a\003");
    older.close();
    assertThat(heard).containsExactly("newer", "older");
    assertThat(results).containsExactly(new Accepted("ok"), new ReadResult.Interrupted("a"));
  }

  @Test
  void callbackMayEditTheLineThatItHasJustAskedFor() {
    Session session = builder.session("xterm", client.size(), client.out()::writeBytes);
    session.read(
        Prompt.of("> "),
        result -> {
          session.read(Prompt.of("> "), results::add);
          assertThat(session.edit((line, count) -> line.insert("next"))).isNotDone();
        });
    feed(session, "\r");
    assertThat(client.screen().rows()).containsExactly(">", "> next");
  }

  @Test
  void modeThatIsSetDuringAReadIsNotLeftOnAfterALoan() {
    Session session = builder.session("xterm", client.size(), client.out()::writeBytes);
    session.read(Prompt.of("> "), results::add);
    session.set("enable-keypad", "on");
    assertThat(session.edit((line, count) -> line.lendTerminal(() -> ""))).isCompleted();
    session.close();
    assertThat(client.modes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void keysThatTheApplicationPushesHaveALimitOfTheirOwnEachTime(boolean atStart) {
    Session session = builder.limit(Limit.MACRO, 100).session("xterm", Size.DEFAULT, bytes -> {});
    Command types = (line, count) -> line.pushInput("abcdef\r");
    for (int i = 0; i < 40; i++) {
      session.printAbove("x".repeat(2000));
      session.read(atStart ? Prompt.of("> ").onStart(types) : Prompt.of("> "), results::add);
      assertThat(session.edit(types)).isCompletedWithValue(!atStart);
    }
    assertThat(results).hasSize(40).containsOnly(new Accepted("abcdef"));
  }
}
