package dev.caretline.all;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Prompt;
import dev.caretline.Span;
import dev.caretline.Style;
import dev.caretline.completion.Completion;
import dev.caretline.testing.Edit;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Widths;
import dev.caretline.virtual.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The screen with every extra switched on. */
class AllExtrasTest {
  private static final List<String> EDITING =
      List.of(
          "a",
          "al",
          "select ",
          "(",
          ")",
          "'",
          "日本",
          "e\u0301",
          "👨‍👩‍👧",
          "हिन्दी ",
          "\r",
          "\r",
          "\001",
          "\005",
          "\002",
          "\002\002",
          "\006",
          "\033b",
          "\177",
          "\013",
          "\027",
          "\031",
          "\037",
          "\033-99\006");

  private static final List<String> MODAL =
      List.of(
          "\t",
          "\t\t",
          "\007",
          "\033[A",
          "\033[B",
          "\033[1;2D",
          "\033[1;2A",
          "\022a",
          "\030r",
          "\0333",
          "\033\r",
          "\033[200~x\ty\rz 語\033[201~");

  @Provide
  Arbitrary<List<String>> editing() {
    return Arbitraries.of(EDITING).list().ofMaxSize(40);
  }

  @Provide
  Arbitrary<List<String>> anyKeys() {
    return Arbitraries.oneOf(
            Arbitraries.of(EDITING), Arbitraries.of(EDITING), Arbitraries.of(MODAL))
        .list()
        .ofMaxSize(40);
  }

  private static Edit withExtras(Edit edit, int columns, int rows, int disputedWidth) {
    Prompt prompt =
        Prompt.of(line -> "~/src\n" + Style.GREEN.paint("sql" + line.length() % 3) + "> ")
            .right(Style.CYAN.paint("右"))
            .status(line -> line.length() % 2 == 0 ? "" : "odd ❤️\n" + Style.DIM.paint("length"))
            .placeholder("a query")
            .transientPrompt("$ ");
    return edit.size(columns, rows)
        .prompt(prompt)
        .terminal(
            terminal ->
                terminal.setClusterWidths(
                    cluster ->
                        Widths.isDisputed(cluster)
                            ? Math.min(disputedWidth, Widths.most(cluster))
                            : Graphemes.width(cluster)))
        .configured(
            builder ->
                builder
                    .highlighter(line -> List.of(new Span(2, line.length() / 2, Style.BLUE)))
                    .suggestions(line -> line.length() % 4 == 0 ? line + " and 日本\nmore" : null)
                    .multiLine(line -> false, ". ")
                    .continuation((line, before) -> line + ">".repeat(before.length() % 3))
                    .matchBrackets()
                    .promptMarks()
                    .synchronizedOutput());
  }

  private static List<Object> looks(Screen screen) {
    List<Boolean> wraps =
        IntStream.range(0, screen.size().rows()).mapToObj(screen::isWrapped).toList();
    return List.of(screen.rows(), screen.cursor(), screen.styles(), wraps);
  }

  @Property(seed = "1", tries = 250)
  void diffedScreenEqualsARepaint(
      @ForAll("anyKeys") List<String> keys,
      @ForAll @IntRange(min = 9, max = 40) int columns,
      @ForAll @IntRange(min = 2, max = 12) int rows,
      @ForAll @IntRange(min = 1, max = 8) int disputedWidth) {
    Completion words = Completion.ofWords("alpha", "alps", "al👨‍👩‍👧", "a日本", "aक्षत्रिय");
    Edit edit =
        withExtras(edit(), columns, rows, disputedWidth)
            .with(words.withMenu().asYouType().inBackground(Runnable::run))
            .bind("\\C-xr", "fuzzy-search-history");
    keys.forEach(edit::type);
    List<Screen> diffed = new ArrayList<>();
    edit.then(diffed::add).terminal(terminal -> terminal.stopAndResume("\033[H\033[2J"));
    assertThat(looks(edit.reports().screen())).isEqualTo(looks(diffed.get(0)));
    assertThat(diffed.get(0).scrollback()).isEmpty();
  }

  /** A repaint shares what the layout remembers, and a new editor does not. */
  @Property(seed = "2", tries = 100)
  void screenIsThatOfANewEditorWithTheSameLine(
      @ForAll("editing") List<String> keys,
      @ForAll @IntRange(min = 20, max = 40) int columns,
      @ForAll @IntRange(min = 1, max = 8) int disputedWidth) {
    Edit edit = withExtras(edit(), columns, 100, disputedWidth);
    keys.forEach(edit::type);
    Edit fresh = withExtras(edit(edit.line(), ""), columns, 100, disputedWidth);
    assertThat(looks(edit.screen())).isEqualTo(looks(fresh.screen()));
  }
}
