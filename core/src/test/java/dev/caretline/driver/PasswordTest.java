package dev.caretline.driver;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.virtual.VirtualTerminal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
  void linesTypedAheadOfItsEndOnADumbTerminalStayApart() {
    terminal.setType("dumb").setLocal(true).type("secret\rone\rtwo\rthree\na\rb\n");
    LineReader reader = builder.build();
    assertThat(reader.readPassword("")).containsExactly("secret".toCharArray());
    for (String line : List.of("one", "two", "three", "a\rb")) {
      assertThat(reader.readLine("")).isEqualTo(line);
    }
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

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n", "\r\r", "\r\n\r\n"})
  void losesTheLineEndThatItWasCopiedWith(String end) {
    terminal.type("\033[200~secret" + end + "\033[201~").press("RET");
    assertThat(builder.build().readPassword("")).containsExactly("secret".toCharArray());
  }

  @Test
  void sentWithCrLfItDoesNotAnswerTheNextPromptToo() {
    terminal.type("secret\r\nsecret\r\nls\r");
    LineReader reader = builder.build();
    assertThat(reader.readPassword("")).containsExactly("secret".toCharArray());
    assertThat(reader.readPassword("")).containsExactly("secret".toCharArray());
    assertThat(reader.readLine("")).isEqualTo("ls");
    assertThat(terminal.output()).doesNotContain("secret");
  }

  @Test
  void isNotShownByAResult() {
    terminal.press("hunter2 RET hunter2 C-c RET hunter2 RET hunter2");
    LineReader reader = builder.build();
    Prompt masked = Prompt.of("").mask("*").timeout(Duration.ofSeconds(1));
    ReadResult accepted = reader.read(masked);
    assertThat(accepted).hasToString("Accepted[text=(masked)]");
    assertThat(accepted).isEqualTo(new ReadResult.Accepted("hunter2"));
    assertThat(reader.read(masked)).hasToString("Interrupted[text=(masked)]");
    assertThat(reader.read(masked)).hasToString("Accepted[text=(masked)]");
    assertThat(reader.read(Prompt.of(""))).hasToString("Accepted[text=hunter2]");
    assertThat(reader.read(masked)).hasToString("TimedOut[text=(masked)]");
    assertThat(new ReadResult.Accepted("")).hasToString("Accepted[text=]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xterm", "dumb"})
  void canTellHowItsReadEndedAndSendNoSignal(String type) {
    terminal.setType(type).press("oops C-c secret RET late");
    LineReader reader = builder.build();
    Prompt prompt = Prompt.of("").timeout(Duration.ofSeconds(1));
    List<char[]> arrays = new ArrayList<>();
    StringBuilder seen = new StringBuilder();
    Consumer<char[]> receiver =
        secret -> {
          seen.append(secret);
          arrays.add(secret);
        };
    assertThat(reader.readPassword(prompt, receiver)).isEqualTo(new ReadResult.Interrupted(""));
    assertThat(reader.readPassword(prompt, receiver)).isEqualTo(new ReadResult.Accepted(""));
    assertThat(reader.readPassword(prompt, receiver)).isEqualTo(new ReadResult.TimedOut(""));
    assertThat(seen).hasToString("secret");
    assertThat(arrays).containsExactly(new char[6]);
    assertThat(terminal.signals()).isEmpty();
  }
}
