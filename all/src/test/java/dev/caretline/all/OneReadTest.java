package dev.caretline.all;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.completion.Completion;
import dev.caretline.history.History;
import dev.caretline.virtual.VirtualTerminal;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** A prompt's own history and completion. */
class OneReadTest {
  private final VirtualTerminal terminal = new VirtualTerminal();
  private final History own = History.inMemory();
  private final LineReader.Builder builder =
      LineReader.builder("test").terminal(terminal).with(own).with(Completion.ofWords("table"));

  private String read(LineReader reader, Prompt prompt, String keys) {
    terminal.type(keys + "\r");
    return reader.readLine(prompt);
  }

  @Test
  void anotherHistoryAndCompletionServeOneRead() {
    History other = History.inMemory();
    Prompt aside = Prompt.of("? ").with(other).with(Completion.ofWords("true"));
    LineReader reader = builder.build();
    assertThat(read(reader, Prompt.of("> "), "t\t")).isEqualTo("table ");
    assertThat(read(reader, aside, "\020t\t")).isEqualTo("true ");
    assertThat(read(reader, Prompt.of("> "), "\020t\t")).isEqualTo("table table ");
    assertThat(read(reader, aside, "\020!")).isEqualTo("true !");
    assertThat(read(reader, Prompt.of("> ").with(own), "\020\020")).isEqualTo("table ");
    assertThat(own.size()).isEqualTo(3);
    assertThat(other.size()).isEqualTo(2);
  }

  @Test
  void readDoesWithoutEither() {
    own.add("old");
    LineReader reader = builder.build();
    assertThat(read(reader, Prompt.of("> ").without(History.class), "\020t\t")).isEqualTo("table ");
    assertThat(own.size()).isEqualTo(1);
    assertThat(read(reader, Prompt.of("> ").without(Completion.class), "\020 t\t"))
        .isEqualTo("old t");
    assertThat(
            read(reader, Prompt.of("> ").standalone().with(Completion.ofWords("yes")), "\020y\t"))
        .isEqualTo("yes ");
    assertThat(own.size()).isEqualTo(2);
  }

  @Test
  void arrowsStillMoveThroughSeveralLinesWithNoHistory() {
    LineReader reader = builder.multiLine(text -> text.endsWith(";"), "").build();
    assertThat(read(reader, Prompt.of("> ").without(History.class), "a\r;\033[Ab"))
        .isEqualTo("ab\n;");
  }

  @Test
  void secretReachesNoneOfThem() {
    assertThat(read(builder.build(), Prompt.of("> ").mask("*").with(own), "x")).isEqualTo("x");
    assertThat(own.size()).isZero();
  }

  @Test
  void completerReadsAPassword() {
    AtomicReference<LineReader> reader = new AtomicReference<>();
    reader.set(builder.build());
    Completion locked =
        Completion.of(word -> List.of(new String(reader.get().readPassword("pw: "))));
    assertThat(read(reader.get(), Prompt.of("> ").with(locked), "s\tsecret\r!"))
        .isEqualTo("secret !");
    assertThat(terminal.screen().rows()).containsExactly("> s", "pw:", "> secret !");
  }
}
