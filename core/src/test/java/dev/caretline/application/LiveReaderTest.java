package dev.caretline.application;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.Diagnostic;
import dev.caretline.Extension;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Span;
import dev.caretline.Style;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LiveReaderTest {
  private final VirtualTerminal terminal = new VirtualTerminal();
  private final LineReader reader = LineReader.builder("test").terminal(terminal).build();

  private String read(String keys) {
    terminal.press(keys + " RET");
    return reader.readLine("> ");
  }

  @Test
  void bindsAndUnbinds() {
    reader.command("hello", (line, count) -> line.insert("hi"));
    reader.bind("\\C-o", "hello");
    reader.macro("\\C-t", "<\\C-o>");
    reader.unbind("\\C-w");
    assertThat(read("C-t C-w")).isEqualTo("<hi>");
    reader.command("hello", (line, count) -> line.insert("ho"));
    assertThat(read("C-o")).isEqualTo("ho");
    assertThat(reader.bindings("emacs"))
        .containsEntry("\\C-o", "hello")
        .containsEntry("\\C-t", "\"<\\C-o>\"")
        .containsEntry("\\eb", "backward-word")
        .doesNotContainKey("\\C-w");
    assertThat(reader.bindings("emacs-ctlx")).containsEntry("(", "start-kbd-macro");
    assertThat(reader.commands()).contains("hello", "vi-put").isSorted().doesNotHaveDuplicates();
  }

  @Test
  void switchesTheModeBetweenReadsAndDuringOne() {
    assertThat(reader.mode()).isEqualTo("emacs");
    reader.set("editing-mode", "vi");
    assertThat(reader.variable("editing-mode")).isEqualTo("vi");
    assertThat(read("a b ESC 0 x")).isEqualTo("b");
    terminal
        .type("a")
        .then(
            screen -> {
              reader.set("show-mode-in-prompt", "on");
              reader.set("editing-mode", "emacs");
            })
        .then(screen -> assertThat(screen.rows()).endsWith("@> a"));
    assertThat(read("C-a b")).isEqualTo("ba");
    assertThat(reader.variables()).containsEntry("show-mode-in-prompt", "on");
  }

  @Test
  void namesTheMistake() {
    assertThatThrownBy(() -> reader.set("bell", "on")).hasMessage("no variable is named bell");
    assertThatThrownBy(() -> reader.set("enable-keypad", "yes")).hasMessageContaining("on or off");
    assertThatThrownBy(() -> reader.bind("\\C-o", "nothing")).hasMessageContaining("no command");
    assertThatThrownBy(() -> reader.bindings("ed")).hasMessage("no keymap is named ed");
    assertThatThrownBy(() -> reader.configure("set a b")).hasMessageContaining("caretline-inputrc");
  }

  @Test
  void promptsAndHighlightersSeeTheCursorAndTheMode() {
    edit("abc|", "C-b")
        .prompt(Prompt.live(line -> line.mode() + "> ").liveStatus(line -> "at " + line.point()))
        .configured(
            builder ->
                builder.liveHighlighter(line -> List.of(new Span(0, line.point(), Style.BOLD))))
        .shows("emacs> abc", "at 2")
        .styled("0:7-9 bold");
  }

  @Test
  void highlighterThatIgnoresTheCursorIsNotAskedAgainForAMove() {
    AtomicInteger calls = new AtomicInteger();
    edit("abc|", "C-b")
        .press("C-b")
        .then(screen -> assertThat(calls).hasValue(1))
        .configured(
            builder ->
                builder.highlighter(
                    text -> {
                      calls.incrementAndGet();
                      return List.of();
                    }))
        .gives("a|bc");
  }

  @Test
  void oneReadHasAnotherHighlighter() {
    edit("a")
        .configured(builder -> builder.highlighter(text -> List.of(new Span(0, 1, Style.BOLD))))
        .prompt(
            Prompt.of("> ")
                .standalone()
                .highlighter(text -> List.of(new Span(0, 1, Style.UNDERLINE))))
        .styled("0:2-3 underline");
  }

  @Test
  void anotherPartysExtensionAddsCommandsVariablesAndKeys() {
    List<ReadResult> seen = new ArrayList<>();
    Extension greeting =
        new Extension() {
          @Override
          public void install(Setup setup) {
            setup.variable("greeting", "hello");
            setup.command("greet", (line, count) -> line.insert(line.variable("greeting")));
            setup.bind("\\C-o", "greet");
            setup.bind("\\C-t", "absent");
            setup.onLineStart((line, count) -> line.insert("$"));
            setup.onLineEnd(seen::add);
          }
        };
    edit("C-o RET")
        .with(greeting)
        .set("greeting", "hi")
        .accepts("$hi")
        .reports("no command is named absent");
    assertThat(seen).startsWith(new ReadResult.Accepted("$hi"));
    edit("C-o").with(greeting).bind("\\C-o", "self-insert").gives("$\017|");
    edit("C-o")
        .with(greeting)
        .prompt(Prompt.of("> ").without(greeting.getClass()))
        .gives("|")
        .rings(1);
    assertThatThrownBy(() -> reader.read(Prompt.of("> ").with(greeting)))
        .hasMessageContaining("a history or a completion");
  }

  @Test
  void diagnosticHasASeverityAndNoControlCharacter() {
    assertThat(new Diagnostic("a\033", 1, "b\007\n", null))
        .hasToString("a^[:1: b^G^J")
        .extracting(Diagnostic::severity)
        .isEqualTo(System.Logger.Level.WARNING);
    assertThat(new Diagnostic(null, 0, "", new IOException()).severity())
        .isEqualTo(System.Logger.Level.ERROR);
  }

  @Test
  void everyBindingThatIsReadBackNamesACommand() {
    try (LineReader fresh = LineReader.builder("test").terminal(new VirtualTerminal()).build()) {
      for (String keymap : List.of("emacs", "vi-insert", "vi-command")) {
        assertThat(fresh.commands()).containsAll(fresh.bindings(keymap).values());
      }
    }
  }
}
