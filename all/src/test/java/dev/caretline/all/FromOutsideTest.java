package dev.caretline.all;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Command;
import dev.caretline.LineReader;
import dev.caretline.Span;
import dev.caretline.Style;
import dev.caretline.completion.Completion;
import dev.caretline.history.History;
import dev.caretline.virtual.VirtualTerminal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What other threads do while the user is in the middle of something. */
class FromOutsideTest {
  private final VirtualTerminal terminal = new VirtualTerminal(40, 8);
  private final LineReader.Builder builder = LineReader.builder("test").terminal(terminal);

  private String interrupted(String before, Command edit, String after) {
    History history = History.inMemory();
    history.add("select 1");
    history.add("drop");
    builder.with(history).with(Completion.ofWords("stage", "stash").withMenu());
    try (LineReader reader = builder.build()) {
      List<CompletableFuture<Boolean>> done = new ArrayList<>();
      terminal.press(before).then(screen -> done.add(reader.edit(edit))).then(screen -> {});
      terminal.press(after + " RET");
      String line = reader.readLine("> ");
      assertThat(done.get(0)).isCompletedWithValue(true);
      return line;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "C-r s e, l, select 1",
    "s TAB TAB, TAB ;, stash;",
    "M-3, x, xxx",
    "a SPC b C-w, C-w C-y, a b",
    "M-., M-., 1"
  })
  void editThatOnlyLooksOrTellsDisturbsNothing(String before, String after, String line) {
    assertThat(interrupted(before, (seen, n) -> seen.message(seen.text()), after)).isEqualTo(line);
  }

  @ParameterizedTest
  @CsvSource({"C-r s e, l, !l", "s TAB TAB, ;, !;", "M-3, x, !x"})
  void editThatChangesTheLineEndsWhatWaited(String before, String after, String line) {
    assertThat(interrupted(before, (seen, n) -> seen.replaceAll("!"), after)).isEqualTo(line);
  }

  @Test
  void refreshAsksTheHighlighterAgain() {
    List<Span> known = new ArrayList<>();
    LineReader reader = builder.highlighter(text -> known).build();
    terminal
        .type("t")
        .then(
            screen -> {
              known.add(new Span(0, 1, Style.BOLD));
              reader.refresh();
            })
        .then(screen -> assertThat(screen.styleAt(0, 2)).isEqualTo("bold"))
        .press("RET");
    assertThat(reader.readLine("> ")).isEqualTo("t");
  }

  @Test
  void editFindsTheLineThatItSawThoughASearchWouldPutAnotherBack() {
    Command shout = (seen, n) -> seen.replaceAll(seen.text() + "!");
    assertThat(interrupted("a M-p RET a b M-p", shout, "")).isEqualTo("ab!");
  }
}
