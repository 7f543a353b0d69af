package dev.caretline;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.testing.Edit;
import dev.caretline.virtual.VirtualTerminal;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Highlighting, suggestions, multi-line input and the richer prompts. */
class ExtrasTest {
  private static final List<Span> SPANS =
      List.of(
          new Span(0, 2, Style.BOLD.and(Style.RED)),
          new Span(1, 2, Style.color(9).and(Style.background(200))),
          new Span(2, 99, Style.color(1, 2, 3)));

  private static Edit suggesting(String keys) {
    return edit(keys).configured(builder -> builder.suggestions(line -> "git commit --all"));
  }

  private static Edit sql(String keys) {
    return edit(keys).configured(builder -> builder.multiLine(text -> text.endsWith(";"), ". "));
  }

  @Test
  void highlightsInEveryKindOfColour() {
    edit("abcd")
        .configured(builder -> builder.highlighter(line -> SPANS))
        .styled("0:2-3 bold+fg1", "0:3-4 bold+fg9+bg200", "0:4-6 fg#010203");
  }

  @Test
  void noColorKeepsTheAttributes() {
    edit("abcd")
        .terminal(terminal -> terminal.setEnvironment("NO_COLOR", "1"))
        .configured(builder -> builder.highlighter(line -> SPANS))
        .styled("0:2-4 bold");
  }

  @Test
  void functionsThatThrowAreReportedOnce() {
    edit("a b c")
        .configured(builder -> builder.highlighter(line -> List.of(SPANS.get(7))))
        .shows("> abc")
        .reports("the highlighter failed");
    edit("a b")
        .configured(builder -> builder.suggestions(line -> line.substring(9)))
        .shows("> ab")
        .reports("the suggester failed");
    edit("a b")
        .prompt(Prompt.of(line -> line.substring(9)))
        .shows("ab")
        .reports("the prompt failed");
  }

  @Test
  void styleRefusesWhatIsNoColour() {
    assertThatThrownBy(() -> new Style("1m\033[2J")).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Style.color(256)).hasMessageContaining("256");
  }

  @Test
  void suggestionIsDimAndTakenWholeOrByWord() {
    suggesting("gi").shows("> git commit --all").styled("0:4-18 dim").cursorAt(0, 4).gives("gi|");
    suggesting("gi Right").gives("git commit --all|");
    suggesting("gi C-e").gives("git commit --all|");
    suggesting("gi M-f M-f").gives("git commit|");
    suggesting("gi Left Right").gives("gi|");
    suggesting("ls").shows("> ls");
  }

  @Test
  void hintsAreGoneWhenTheReadEnds() {
    Prompt prompt = Prompt.of("> ").right("right").status("status");
    assertThat(suggesting("gi RET").prompt(prompt).accepts("gi").screen().rows().get(0))
        .isEqualTo("> gi");
    suggesting("gi C-c").prompt(prompt).size(12, 5).shows("> gi^C", ">     right", "status");
  }

  @Test
  void incompleteInputGoesOn() {
    sql("select RET 1").shows("> select", ". 1").accepts();
    sql("select RET 1; RET").accepts("select\n1;");
  }

  @Test
  void upAndDownMoveInside() {
    sql("old; RET long RET a RET line Up Up").gives("long|\na\nline");
    sql("ab RET cd C-a x Up C-e y Down C-u").gives("aby\n|");
  }

  @Test
  void viKeepsItsColumnThroughAShortLine() {
    sql("long RET a RET line ESC k k").set("editing-mode", "vi").gives("lon|g\na\nline");
  }

  @Test
  void newLineFromViCommandModeIsOneInsertion() {
    sql("a ESC 0 RET b RET c ESC u").set("editing-mode", "vi").gives("|a");
  }

  @Test
  void rightPromptGivesWayToTheLine() {
    Prompt prompt = Prompt.of("> ").right("[x]");
    edit("abc").prompt(prompt).size(12, 5).shows("> abc   [x]").cursorAt(0, 5);
    edit("abcdef").prompt(prompt).size(12, 5).shows("> abcdef");
  }

  @Test
  void promptAndStatusFollowTheLine() {
    Prompt prompt =
        Prompt.of(line -> line.length() + "> ").status(line -> line + "\nand a long row");
    edit("a b").prompt(prompt).size(12, 5).shows("2> ab", "ab", "and a long").cursorAt(0, 5);
  }

  @Test
  void lineQuotedInAPromptStaysText() {
    Prompt prompt = Prompt.of(line -> line + ">").status(line -> line);
    edit().prompt(prompt).paste("\033]0;x\007").shows("^[]0;x^G>^[]0;x^G", "^[]0;x^G");
  }

  @Test
  void testForCompletenessThatThrowsAccepts() {
    edit("a RET")
        .configured(builder -> builder.multiLine(text -> text.charAt(9) == ';', ""))
        .accepts("a")
        .reports("complete input failed");
  }

  @Test
  void refreshAsksThePromptAgain() {
    VirtualTerminal terminal = new VirtualTerminal();
    AtomicInteger clock = new AtomicInteger();
    try (LineReader reader = LineReader.builder("test").terminal(terminal).build()) {
      Future<?> read = terminal.start(() -> reader.read(Prompt.of(line -> clock + "> ")));
      assertThat(terminal.awaitScreen().rows()).containsExactly("0>");
      clock.set(1);
      reader.refresh();
      assertThat(terminal.awaitScreen().rows()).containsExactly("1>");
      assertThat(read).isNotDone();
    }
  }

  @Test
  void marksPromptLineAndOutput() {
    VirtualTerminal terminal = new VirtualTerminal().press("a RET b RET");
    LineReader reader =
        LineReader.builder("test")
            .terminal(terminal)
            .promptMarks()
            .set("enable-bracketed-paste", "off")
            .build();
    assertThat(reader.readLine("> ") + reader.readLine("> ")).isEqualTo("ab");
    assertThat(terminal.output().replaceAll("\033]133;(.)\007", "<$1>"))
        .isEqualTo("<A>> <B>a\r\n<C><D><A>> <B>b\r\n<C>");
  }

  @Test
  void synchronizesRedraws() {
    VirtualTerminal terminal = new VirtualTerminal().press("abcdef C-u RET");
    assertThat(
            LineReader.builder("test")
                .terminal(terminal)
                .synchronizedOutput()
                .build()
                .readLine("> "))
        .isEmpty();
    assertThat(terminal.output()).contains("\033[?2026h\033[6D\033[K\033[?2026l");
  }
}
