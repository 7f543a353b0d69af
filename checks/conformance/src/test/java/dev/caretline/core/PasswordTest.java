package dev.caretline.core;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.Span;
import dev.caretline.Style;
import dev.caretline.completion.Completion;
import dev.caretline.history.History;
import dev.caretline.virtual.VirtualTerminal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class PasswordTest {
  private final VirtualTerminal terminal = new VirtualTerminal();
  private final LineReader.Builder builder = LineReader.builder("test").terminal(terminal);

  @Test
  void isInvisibleAndEditable() {
    terminal.press("oops C-u secrex DEL t RET");
    assertThat(builder.build().readPassword("Password: ")).containsExactly("secret".toCharArray());
    assertThat(terminal.screen().rows()).containsExactly("Password:");
  }

  @Test
  void showsOneMaskForEachCharacter() {
    edit("a 🌕 日 C-b").prompt(Prompt.of("> ").mask("*")).shows("> ***").cursorAt(0, 4);
  }

  @Test
  void reachesNothingElse() {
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
  void isNotEchoedOnADumbTerminal() {
    terminal.setType("dumb").press("oops C-w secrex DEL C-z t RET");
    assertThat(builder.build().readPassword("Password: ")).containsExactly("secret".toCharArray());
    assertThat(terminal.screen().rows()).containsExactly("Password:");
    assertThat(terminal.modes()).isEmpty();
  }

  @Test
  void bindingsCannotChangeOrReadIt() {
    builder
        .command("pair", (line, count) -> line.insert("()"))
        .bind("(", "pair")
        .bind("\\C-o", "pair");
    builder.bind(" ", "magic-space").macro("q", "Q");
    terminal.press("a SPC ( q TAB C-o M-x b").paste("c\n").press("RET");
    assertThat(builder.build().readPassword("")).containsExactly("a (q\tbc".toCharArray());
  }

  @Test
  void isNullAtEndOfInput() {
    terminal.press("C-d");
    assertThat(builder.build().readPassword("Password: ")).isNull();
  }
}
