package dev.caretline.driver;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.virtual.VirtualTerminal;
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
    builder.bind(" ", "backward-char").macro("q", "Q");
    terminal.press("a SPC ( q TAB C-o M-x b").paste("c\n").press("RET");
    assertThat(builder.build().readPassword("")).containsExactly("a (q\tbc".toCharArray());
  }

  @Test
  void isNullAtEndOfInput() {
    terminal.press("C-d");
    assertThat(builder.build().readPassword("Password: ")).isNull();
  }
}
