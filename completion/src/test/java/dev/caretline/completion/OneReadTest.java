package dev.caretline.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.virtual.VirtualTerminal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** Completion beside reads that have their own, reads inside it, and edits from outside. */
class OneReadTest {
  private static final Completion TABLES = Completion.ofWords("orders", "outlets");
  private static final Prompt PROMPT = Prompt.of("> ");

  private final VirtualTerminal terminal = new VirtualTerminal();
  private final List<List<String>> screens = new ArrayList<>();

  @Test
  void aReadHasItsOwnCompletionOrNone() {
    terminal.type("or\t\ry\t\ror\t\ror\t\r").endInput();
    try (LineReader reader = open(TABLES)) {
      assertThat(reader.readLine(PROMPT)).isEqualTo("orders ");
      assertThat(reader.readLine(PROMPT.with(Completion.ofWords("yes")))).isEqualTo("yes ");
      assertThat(reader.readLine(PROMPT.without(Completion.class))).isEqualTo("or");
      assertThat(reader.readLine(PROMPT)).isEqualTo("orders ");
    }
  }

  @Test
  void onlyTheReadThatAskedIsCompletedAsYouType() {
    for (int i = 0; i < 2; i++) {
      terminal.type("o").then(screen -> screens.add(screen.rows())).press("RET");
    }
    terminal.endInput();
    try (LineReader reader = open(TABLES)) {
      reader.readLine(PROMPT.with(TABLES.asYouType().inBackground(Runnable::run)));
      reader.readLine(PROMPT);
    }
    assertThat(screens).containsExactly(List.of("> o", " orders   outlets"), List.of("> o", "> o"));
  }

  @Test
  void aCompleterReadsAPassword() {
    AtomicReference<LineReader> self = new AtomicReference<>();
    Completer asking =
        word -> {
          String secret = new String(self.get().readPassword(Prompt.of("Password: ")));
          return List.of("ab" + secret, "abz", "ac");
        };
    terminal.type("a\t1\rb2\r\t;\r").endInput();
    try (LineReader reader = open(Completion.of(asking).withMenu())) {
      self.set(reader);
      assertThat(reader.readLine(PROMPT)).isEqualTo("ab2;");
    }
  }

  @Test
  void anEditFromOutsideClosesTheMenuAndStands() {
    List<CompletableFuture<Boolean>> edits = new ArrayList<>();
    try (LineReader reader = open(TABLES.withMenu())) {
      terminal
          .type("o\t\t")
          .then(screen -> edits.add(reader.edit((line, count) -> line.replaceAll("x"))))
          .pause(Duration.ofMillis(1))
          .then(screen -> screens.add(screen.rows()))
          .press("C-g RET")
          .endInput();
      assertThat(reader.readLine(PROMPT)).isEqualTo("x");
    }
    assertThat(edits).map(CompletableFuture::join).containsExactly(true);
    assertThat(screens).containsExactly(List.of("> x"));
  }

  private LineReader open(Completion completion) {
    return LineReader.builder("test").terminal(terminal).with(completion).build();
  }
}
