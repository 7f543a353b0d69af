package dev.caretline.all;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.Limit;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.Span;
import dev.caretline.Style;
import dev.caretline.completion.Completion;
import dev.caretline.history.History;
import dev.caretline.testing.Edit;
import dev.caretline.virtual.VirtualTerminal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What core lets history and completion see. */
class ExtensionsTest {
  private final VirtualTerminal terminal = new VirtualTerminal();
  private final LineReader.Builder builder = LineReader.builder("test").terminal(terminal);

  @Test
  void passwordReachesNothingElse() {
    List<String> seen = new ArrayList<>();
    History history = History.inMemory();
    UnaryOperator<String> watch =
        line -> {
          seen.add(line);
          return "";
        };
    builder.with(history).with(Completion.of(word -> List.of(watch.apply(word.line()))));
    builder.highlighter(line -> List.of(new Span(0, 0, new Style(watch.apply(line)))));
    builder.suggestions(watch).multiLine(seen::add, "");
    LineReader reader = builder.build();
    terminal.press("C-x ( RET   secret TAB C-w secret C-a C-k secret Up RET   C-x ) C-y C-x e");
    assertThat(reader.readLine("> ")).isEmpty();
    assertThat(reader.readPassword(Prompt.of(watch))).hasSize(6);
    assertThat(reader.readLine("> ")).isEmpty();
    assertThat(seen).containsOnly("");
    assertThat(history.size()).isZero();
    assertThat(terminal.output()).doesNotContain("secret");
  }

  @Test
  void standaloneQuestionIsNoPartOfTheUsualInput() {
    History history = History.inMemory();
    LineReader sql =
        LineReader.builder("test")
            .terminal(terminal)
            .with(history)
            .multiLine(text -> false, "")
            .suggestions(text -> "yes")
            .build();
    terminal.press("y Right RET");
    assertThat(sql.readLine(Prompt.of("Drop? ").standalone())).isEqualTo("y");
    assertThat(history.size()).isZero();
  }

  @Test
  void dumbTerminalGetsNoEscapeSequence() {
    VirtualTerminal dumb = new VirtualTerminal().setType("dumb").type("one\ntwo").endInput();
    History history = History.inMemory();
    try (LineReader plain =
        LineReader.builder("test").terminal(dumb).with(history).promptMarks().build()) {
      plain.printAbove(Style.RED.paint("red"));
      assertThat(Stream.generate(() -> plain.readLine(Style.BOLD.paint("> "))).limit(3))
          .containsExactly("one", "two", null);
    }
    assertThat(dumb.output()).isEqualTo("red\r\n> > > ");
    assertThat(history.size()).isEqualTo(2);
  }

  @Test
  void upBrowsesFromTheFirstRow() {
    sql("select RET 1; RET Up").gives("select\n1;|");
    sql("old; RET long RET a RET line Up Up").gives("long|\na\nline");
    sql("old; RET long RET a RET line Up Up Up").gives("old;|");
  }

  private static Edit sql(String keys) {
    return edit(keys).configured(sql -> sql.multiLine(text -> text.endsWith(";"), ". "));
  }

  @Test
  void macroIsChargedForSearchingTheHistory() {
    edit()
        .configured(limited -> limited.limit(Limit.MACRO, 5000))
        .paste("a".repeat(1000))
        .press("C-a C-x ( C-r z C-g C-x ) M-1 0 0 C-x e")
        .reports("Limit.MACRO");
  }

  @Test
  void takesOneExtensionOfAKind() {
    assertThatThrownBy(() -> builder.with(History.inMemory()).with(History.inMemory()))
        .hasMessageContaining("one History");
  }
}
