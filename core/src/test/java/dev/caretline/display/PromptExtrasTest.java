package dev.caretline.display;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.testing.Edit;
import dev.caretline.virtual.VirtualTerminal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PromptExtrasTest {
  private static final Prompt HINTED = Prompt.of("> ").placeholder("a query");
  private static final Prompt TALL = Prompt.of("~/src\nsql> ").right("R").transientPrompt("$ ");

  private static Edit continued(BiFunction<Integer, String, String> prompt) {
    return edit()
        .configured(all -> all.multiLine(text -> text.endsWith(";"), ". ").continuation(prompt));
  }

  @Test
  void placeholderShowsOnlyInAnEmptyLine() {
    edit().prompt(HINTED).shows("> a query").styled("0:2-9 dim").cursorAt(0, 2);
    edit("x").prompt(HINTED).shows("> x").styled();
    edit("x DEL").prompt(HINTED).set("placeholder-color", "blue").styled("0:2-9 fg4");
    edit("RET").prompt(HINTED).accepts("").shows(">", "> a query");
    edit().prompt(HINTED).set("horizontal-scroll-mode", "on").size(9, 2).shows("> a que");
  }

  @Test
  void placeholderCannotBeTakenAndIsOnlyText() {
    edit("C-f C-e M-f").prompt(HINTED).gives("|");
    edit().prompt(Prompt.of("> ").placeholder("\033[2J")).shows("> ^[[2J");
    edit("x").prompt(HINTED.mask("")).shows(">");
  }

  @Test
  void transientPromptReplacesATallOneWhenTheReadEnds() {
    edit("a RET b C-c c").prompt(TALL).size(12, 8).shows("$ a", "$ b^C", "~/src", "sql> c    R");
    edit("abc RET")
        .prompt(TALL.transientPrompt(line -> line.length() + " "))
        .size(12, 8)
        .shows("3 abc", "~/src", "sql>      R");
  }

  @Test
  void transientPromptThatFailsLeavesTheOwnOne() {
    edit("a RET")
        .prompt(Prompt.of("> ").transientPrompt(line -> line.substring(9)))
        .shows("> a", ">")
        .reports("the prompt failed");
  }

  @Test
  void transientPromptWaitsWhileTheReadGoesOn() {
    assertThat(edit("a C-z").prompt(TALL).screen().rows()).startsWith("~/src", "sql> a^Z");
  }

  @Test
  void readCanLeaveNothing() {
    edit("q")
        .prompt(Prompt.of("--More--").acceptAfter(1).eraseWhenDone())
        .accepts("q")
        .shows("--More--")
        .cursorAt(0, 8);
  }

  @Test
  void exitStatusGoesIntoTheMarkAfterTheOutput() {
    VirtualTerminal terminal = new VirtualTerminal().press("a RET b RET");
    try (LineReader reader = LineReader.builder("test").terminal(terminal).promptMarks().build()) {
      assertThat(reader.readLine(Prompt.of("> ").exitStatus(0))).isEqualTo("a");
      assertThat(reader.readLine(Prompt.of("> ").exitStatus(3))).isEqualTo("b");
    }
    assertThat(terminal.output()).containsOnlyOnce("133;D").contains("\033]133;D;3\007");
  }

  @ParameterizedTest
  @ValueSource(strings = {"> ", "one\ntwo> ", "0123456789", "head\n", "❤️ > ", ""})
  void promptThatIsAlreadyShownIsCountedAndNotRepeated(String text) {
    String keys = "abcdefghijkl C-a x";
    Edit usual = edit(keys).size(10, 6).prompt(text);
    edit(keys)
        .size(10, 6)
        .terminal(terminal -> terminal.out().print(text))
        .prompt(Prompt.of(text).alreadyShown())
        .shows(usual.screen().rows().toArray(String[]::new))
        .cursorAt(usual.screen().cursor().row(), usual.screen().cursor().column());
  }

  @Test
  void continuationKnowsItsLineAndTheTextSoFar() {
    continued((line, before) -> line + (before.contains("(") ? "(> " : "-> "))
        .press("a RET ( RET b")
        .then(screen -> assertThat(screen.rows()).containsExactly("> a", "2-> (", "3(> b"))
        .press("C-b C-b DEL")
        .shows("> a", "2->", "3-> b");
  }

  @Test
  void continuationIsAskedOnlyForWhatHasChangedAndCanBeSeen() {
    List<Integer> asked = new ArrayList<>();
    continued((line, before) -> asked.add(line) ? line + " " : "")
        .size(20, 4)
        .paste("x\n".repeat(199))
        .then(screen -> asked.clear())
        .press("abc")
        .then(screen -> assertThat(asked).isEmpty())
        .type("\033-999\006y")
        .then(screen -> assertThat(asked).containsExactly(2, 3, 4, 5))
        .type("\033999\006")
        .shows("197 x", "198 x", "199 x", "200 abc");
  }

  @Test
  void continuationThatFailsOrQuotesDoesNoHarm() {
    continued((line, before) -> before.substring(9))
        .press("a RET b")
        .shows("> a", ". b")
        .reports("continuation");
    continued((line, before) -> "\033[2J").press("a RET b").shows("> a", "^[[2Jb");
  }

  @Test
  void continuationPastItsLimitIsTheFixedOne() {
    continued((line, before) -> line + " ").size(20, 2).paste("\n".repeat(4097)).shows("4097", ".");
  }

  @Test
  void continuationWorksWithoutAScreen() {
    VirtualTerminal terminal = new VirtualTerminal().setType("dumb").type("a\nb\nc;\n");
    LineReader.Builder builder = LineReader.builder("test").terminal(terminal);
    builder
        .multiLine(text -> text.endsWith(";"), "")
        .continuation((line, before) -> line + ":" + before.length() + " ");
    try (LineReader reader = builder.build()) {
      assertThat(reader.readLine("> ")).isEqualTo("a\nb\nc;");
    }
    assertThat(terminal.output()).isEqualTo("> 2:1 3:3 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      value = {
        "f|(a(b)c) → 1 7",
        "f(a(b)c)| → 1 7",
        "f(a(b|)c) → 3 5",
        "[a]|[b] → 3 5",
        "|(')') → 0 4",
        "('|(a)') → 2 4",
        "|(it's) → 0 5",
        "|(\\)) → 0 3",
        "f(a|b) → ``",
        "|(a] → ``",
        "a)| → ``"
      })
  void bracketAtTheCursorAndItsPartnerAreHighlighted(String line, String offsets) {
    Edit edit = edit(line, "").prompt("").configured(LineReader.Builder::matchBrackets);
    assertThat(edit.screen().styles()).allMatch(run -> run.style().equals("bold+underline"));
    assertThat(
            String.join(" ", edit.screen().styles().stream().map(run -> "" + run.start()).toList()))
        .isEqualTo(offsets);
  }

  @Test
  void bracketsKeepNoHighlightOnceAccepted() {
    edit("(a)")
        .configured(LineReader.Builder::matchBrackets)
        .set("matching-bracket-color", "red")
        .then(screen -> assertThat(screen.styleAt(0, 2)).isEqualTo("fg1"))
        .press("RET")
        .styled();
  }
}
