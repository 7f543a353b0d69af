package dev.caretline.application;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Command;
import dev.caretline.Extension;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult.Accepted;
import dev.caretline.virtual.VirtualTerminal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NestedReadsTest {
  private static final Command ASK =
      (line, count) -> line.ask(Prompt.of("? "), (same, answer) -> same.message(answer.toString()));

  private final VirtualTerminal terminal = new VirtualTerminal(40, 8);
  private final LineReader reader = LineReader.builder("test").terminal(terminal).build();

  private void onControlO(Command command) {
    reader.command("own", command);
    reader.bind("\\C-o", "own");
  }

  @Test
  void commandThatATimeoutSetsOffMayRead() {
    onControlO((line, n) -> line.readKey((same, key) -> same.insert(reader.readLine("? "))));
    terminal.press("C-o ESC").pause(Duration.ofSeconds(1)).type("x\r\r");
    assertThat(reader.readLine("> ")).isEqualTo("x");
  }

  @Test
  void keyThatIsHeldDownNestsOnlySoFar() {
    edit("C-o C-o C-o C-o C-o C-o")
        .command("ask", ASK)
        .bind("\\C-o", "ask")
        .shows(">", "?", "?", "?", "?")
        .reports("nested more than 4 deep");
    onControlO((line, n) -> line.insert(reader.readLine("? ") + "+"));
    terminal.type("\017".repeat(100) + "\r".repeat(5));
    assertThat(reader.readLine("> ")).isEqualTo("++++");
  }

  @Test
  void viRepeatsTheChangeOfItsOwnLine() {
    edit()
        .set("editing-mode", "vi")
        .command("ask", ASK)
        .configured(builder -> builder.bind("vi-command", "K", "ask"))
        .type("abcd\0330xKyz\033.0~\r.")
        .gives("|cd");
  }

  @Test
  void modeThatIsSwitchedMeanwhileStays() {
    onControlO(ASK);
    terminal.press("C-o").then(screen -> reader.set("editing-mode", "vi")).type("\rab\033x\r");
    assertThat(reader.readLine("> ")).isEqualTo("a");
  }

  @Test
  void readInsideALoanGivesTheModesBackForASignal() {
    List<Boolean> cooked = new ArrayList<>();
    terminal.setSignalAction(key -> cooked.add(terminal.modes().isEmpty()));
    onControlO((line, n) -> line.insert(line.lendTerminal(() -> reader.readLine("? "))));
    terminal.press("C-o a C-z b RET RET");
    assertThat(reader.readLine("> ")).isEqualTo("ab");
    assertThat(cooked).containsExactly(true);
    assertThat(terminal.modes()).isEmpty();
  }

  @Test
  void printingInsideALoanLeavesNoCopyOfTheLine() {
    onControlO(
        (line, n) ->
            line.lendTerminal(
                () -> {
                  line.print("working");
                  return "";
                }));
    terminal.press("a C-o RET");
    reader.readLine("> ");
    assertThat(terminal.screen().rows()).containsExactly("working", "> a");
  }

  @Test
  void controlCInsideALoanIsTheBorrowersOrTheApplications() {
    List<String> heard = new ArrayList<>();
    terminal.setSignalAction(key -> heard.add("process"));
    onControlO((line, n) -> line.lendTerminal(terminal::interrupt));
    terminal.press("C-o RET C-o RET");
    reader.readLine("> ");
    LineReader.Scope scope = reader.onInterrupt(() -> heard.add("handler"));
    reader.readLine("> ");
    scope.close();
    terminal.interrupt();
    assertThat(heard).containsExactly("handler", "process");
  }

  @Test
  void answerToAQuestionStartsNoOutputMark() {
    try (LineReader marked = LineReader.builder("test").terminal(terminal).promptMarks().build()) {
      terminal.type("y\r\r");
      marked.readLine(Prompt.of("> ").onStart(ASK));
    }
    assertThat(terminal.output()).containsOnlyOnce("133;C");
  }

  @Test
  void keysOfAnAbsentCommandDoWhatTheyDoByDefault() {
    Extension pairs =
        new Extension() {
          @Override
          public void install(Setup setup) {
            setup.command("pair", (line, n) -> line.insert(setup.isLocal() ? "[]" : "()"));
            setup.bind("(", "pair");
          }
        };
    edit("(").with(pairs).gives("()|");
    edit("(").with(pairs).prompt(Prompt.of("> ").standalone()).gives("(|");
    edit("a RET")
        .command("submit", (line, n) -> line.insert("seen"))
        .bind("\\r", "submit")
        .prompt(Prompt.of("> ").mask("*"))
        .accepts("a");
  }

  @Test
  void commandWithNoNameIsNotThePreviousOne() {
    edit("C-o")
        .command("own", (line, n) -> line.insert("/" + line.previousCommand()))
        .bind("\\C-o", "own")
        .prompt(Prompt.of("> ").onStart((line, n) -> line.insert("a")))
        .gives("a/null|");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void pasteThatOutlastsItsQuestionNeverRunsInTheOuterLine(boolean asks) {
    Prompt brief = Prompt.of("? ").timeout(Duration.ofMillis(200));
    onControlO(
        asks ? (line, n) -> line.ask(brief, (same, it) -> {}) : (line, n) -> reader.read(brief));
    terminal.type("a\017\033[200~sec").pause(Duration.ofMillis(300)).type("ret\rrm\r\033[201~b\r");
    assertThat(reader.readLine("> ")).isEqualTo("ab");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void pasteThatOutlastsAReadGoesToWhatTheNextAsksFirst(boolean asks) {
    terminal.type("\033[200~a").pause(Duration.ofMillis(300)).type("\rb\033[201~\r\r");
    reader.read(Prompt.of("> ").timeout(Duration.ofMillis(200)));
    Command first =
        asks
            ? (line, n) ->
                line.ask(Prompt.of("? "), (same, it) -> same.insert("=" + ((Accepted) it).text()))
            : (line, n) -> line.readKey((same, key) -> same.insert("=" + key));
    assertThat(reader.readLine(Prompt.of("> ").onStart(first))).isEqualTo("=a\nb");
  }
}
