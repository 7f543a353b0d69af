package dev.caretline.display;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.testing.Edit;
import dev.caretline.virtual.VirtualTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What others have printed stays, and what only helped with editing goes. */
class TidyScreenTest {
  private static Edit after(String output) {
    return edit().size(20, 8).terminal(terminal -> terminal.out().print(output));
  }

  private static Edit withExtras(Edit edit) {
    return edit.prompt(Prompt.of("> ").right("R").status("status"))
        .configured(builder -> builder.suggestions(line -> line + " hint"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"no newline", "newline\n", "exactly one full row", "x"})
  void promptWithExtrasStartsOnAFreshRow(String output) {
    Edit edit =
        withExtras(after(output))
            .press("a b C-a")
            .shows(output.strip(), "> ab              R", "status")
            .cursorAt(1, 2);
    assertThat(edit.screen().isWrapped(0)).isFalse();
  }

  @Test
  void wideningKeepsOutputThatHadNoNewline() {
    withExtras(after("no newline"))
        .resize(30, 8)
        .shows("no newline", ">" + " ".repeat(27) + "R", "status");
  }

  @Test
  void clearingTheScreenAddsNoBlankRow() {
    withExtras(after("")).press("RET C-l").shows(">                 R", "status");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ab", "🏳️‍🌈 हिन्दी"})
  void stopFromOutsideTakesTheExtrasAway(String text) {
    Edit edit =
        withExtras(edit()).type(text).terminal(terminal -> terminal.stopAndResume("$ fg\n"));
    assertThat(edit.screen().rows()).hasSize(4).startsWith("> " + text, "$ fg").endsWith("status");
  }

  @Test
  void stopFromOutsideKeepsTheLinesBelowTheCursor() {
    withExtras(after(""))
        .paste("a\n" + "b".repeat(20))
        .press("C-a")
        .terminal(terminal -> terminal.stopAndResume("$ fg\n"))
        .then(screen -> assertThat(screen.rows()).startsWith("> a", "b".repeat(20), "$ fg"))
        .screen();
  }

  @Test
  void suspendKeyTakesTheExtrasAway() {
    assertThat(withExtras(edit("ab C-z")).screen().rows()).hasSize(3).startsWith("> ab^Z");
  }

  @Test
  void resizeKeepsOutputOnThePromptsRow() {
    after("abc").press("xy").resize(30, 8).press("z").resize(15, 8).shows("abc> xyz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"vscode", "unheard-of"})
  void narrowingErasesNoEarlierRowWhereTheColumnTellsNothing(String program) {
    // The cursor is in column 10 whether the terminal rewraps or not.
    after("one\ntwo\n")
        .size(40, 10)
        .terminal(terminal -> terminal.setReflowing(false).setEnvironment("TERM_PROGRAM", program))
        .type("x".repeat(48))
        .resize(20, 10)
        .shows("one", "two", "> " + "x".repeat(18), "x".repeat(20), "x".repeat(10));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void resizingWithExtrasLeavesOneCopy(boolean reflowing) {
    withExtras(after("above\n"))
        .size(40, 10)
        .terminal(terminal -> terminal.setReflowing(reflowing))
        .type("ab")
        .resize(25, 10)
        .resize(50, 10)
        .resize(20, 10)
        .shows("above", "> ab hint         R", "status");
  }

  @Test
  void wideningFindsTheLineWhereXtermJsLetsTheCursorSlipUp() {
    String text = "a\n" + "y".repeat(30);
    VirtualTerminal client = new VirtualTerminal(20, 8);
    client.out().println("above");
    client.setEnvironment("TERM_PROGRAM", "vscode").paste(text).press("C-a");
    client.then(screen -> client.setSize(40, 8).out().print("\033[A"));
    client.then(
        screen -> assertThat(screen.rows()).containsExactly("above", "> a", "y".repeat(30)));
    try (LineReader reader = LineReader.builder("test").terminal(client.press("RET")).build()) {
      assertThat(reader.readLine("> ")).isEqualTo(text);
    }
  }

  @Test
  void kittysCreepingCursorIsNotTakenForEarlierOutput() {
    VirtualTerminal client = new VirtualTerminal(20, 8).setType("xterm-kitty").press("ab C-a");
    client.then(screen -> client.setSize(40, 8).out().print("\033[C")).press("RET");
    try (LineReader reader = LineReader.builder("test").terminal(client).build()) {
      assertThat(reader.readLine("> ")).isEqualTo("ab");
    }
    assertThat(client.screen().rows()).containsExactly("> ab");
  }

  @Test
  void rowsThatNarrowingPushedOutOfReachGoWhenTheyComeBack() {
    String text = "x".repeat(70);
    Edit edit =
        after("above\n")
            .size(40, 4)
            .terminal(terminal -> terminal.setType("tmux-256color"))
            .type(text)
            .resize(15, 4)
            .then(screen -> assertThat(screen.scrollback()).hasSize(2))
            .resize(80, 4);
    assertThat(edit.screen().lines()).containsExactly("above", "> " + text);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void resizingADisputedLineLeavesOneCopy(boolean reflowing) {
    String text = "👨‍👩‍👧 हिन्दी ".repeat(6) + "end";
    Edit edit =
        after("above\n")
            .size(40, 20)
            .terminal(terminal -> terminal.setReflowing(reflowing))
            .type(text)
            .resize(27, 20)
            .resize(50, 20);
    assertThat(edit.screen().lines()).containsExactly("above", "> " + text);
  }
}
