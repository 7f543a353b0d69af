package dev.caretline.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.Command;
import dev.caretline.Diagnostic;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.ReadResult.Accepted;
import dev.caretline.ReadResult.EndOfInput;
import dev.caretline.Session;
import dev.caretline.spi.Size;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FailingFunctionsTest {
  private final VirtualTerminal terminal = new VirtualTerminal(40, 8);
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<ReadResult> results = new ArrayList<>();
  private final LineReader.Builder builder =
      LineReader.builder("test").diagnostics(diagnostics::add);

  /** Throws as Kotlin or Scala may, whatever the interface declares. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <R, T extends Throwable> R raise(Throwable failure) throws T {
    throw (T) failure;
  }

  private static void feed(Session session, String keys) {
    session.feed(keys.getBytes(UTF_8), 0, keys.length());
  }

  static Stream<Throwable> survivable() {
    return Stream.of(new IOException("x"), new NoClassDefFoundError("x"), new StackOverflowError());
  }

  @ParameterizedTest
  @MethodSource("survivable")
  void editingGoesOn(Throwable failure) {
    builder
        .terminal(terminal)
        .command("own", (line, count) -> raise(failure))
        .bind("\\C-o", "own")
        .highlighter(text -> raise(failure))
        .suggestions(text -> raise(failure))
        .validator(text -> raise(failure))
        .multiLine(text -> raise(failure), "")
        .diagnostics(
            diagnostic -> {
              diagnostics.add(diagnostic);
              raise(failure);
            });
    terminal.press("a C-o").then(screen -> {}).press("b RET");
    assertThat(builder.build().readLine(Prompt.of(text -> raise(failure)))).isEqualTo("ab");
    assertThat(diagnostics).map(Diagnostic::cause).hasSize(4).containsOnly(failure);
  }

  @ParameterizedTest
  @MethodSource("survivable")
  void outputEndsTheSession(Throwable failure) {
    builder
        .session("xterm", Size.DEFAULT, bytes -> raise(failure))
        .read(Prompt.of(""), results::add);
    assertThat(results).containsExactly(new EndOfInput());
  }

  @Test
  void otherErrorsReachTheCallerAndLeaveNothingForTheNextLine() {
    Command broken =
        (line, count) -> {
          line.pushInput("rm\r");
          throw new AssertionError("broken");
        };
    LineReader reader =
        builder.terminal(terminal).command("own", broken).bind("\\C-o", "own").build();
    terminal.press("a C-o b RET");
    assertThatThrownBy(() -> reader.readLine("> ")).hasMessage("broken");
    assertThat(terminal.modes()).isEmpty();
    assertThat(reader.readLine("> ")).isEqualTo("b");
  }

  @Test
  void sessionGoesOnAfterAnError() {
    Session session =
        builder
            .command(
                "own", (line, n) -> line.readKey((same, key) -> raise(new AssertionError(key))))
            .bind("\\C-o", "own")
            .session("xterm", terminal.size(), terminal.out()::writeBytes);
    session.read(Prompt.of("> "), results::add);
    assertThatThrownBy(() -> feed(session, "a\017xb")).hasMessage("x");
    assertThat(terminal.screen().rows()).containsExactly("> ab");
    assertThatThrownBy(() -> feed(session, "\017yc\r")).hasMessage("y");
    assertThat(results).containsExactly(new Accepted("abc"));
  }

  @Test
  void sessionCallsBackEvenIfTheLastDrawFails() {
    Session session = builder.session("xterm", terminal.size(), terminal.out()::writeBytes);
    session.read(
        Prompt.of("> ").transientPrompt(text -> raise(new AssertionError())), results::add);
    assertThatThrownBy(() -> feed(session, "\r")).isInstanceOf(AssertionError.class);
    assertThat(results).containsExactly(new EndOfInput());
    assertThat(terminal.modes()).isEmpty();
  }

  @Test
  void exceptionThatQuotesASecretIsReportedWithoutIt() {
    terminal.type("hunter2\r");
    builder
        .terminal(terminal)
        .build()
        .readPassword(Prompt.of("PIN: ").validator(pin -> raise(new NumberFormatException(pin))));
    assertThat(diagnostics.get(0).message()).endsWith("NumberFormatException");
    assertThat(diagnostics.get(0).cause()).hasMessageNotContaining("hunter2").hasNoCause();
  }
}
