package dev.caretline.display;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Prompt;
import dev.caretline.testing.Edit;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Widths;
import dev.caretline.virtual.Screen;
import dev.caretline.virtual.VirtualTerminal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The screen on terminals that give clusters other widths than the editor would. */
class ClusterWidthsTest {
  private static final String FLAG = "🏳️‍🌈";
  private static final String FAMILY = "👨‍👩‍👧";

  enum Kind implements ToIntFunction<String> {
    NARROWEST,
    LIKE_OURS,
    SUMMING,
    WIDEST;

    @Override
    public int applyAsInt(String cluster) {
      return switch (Widths.isDisputed(cluster) ? this : LIKE_OURS) {
        case NARROWEST -> 1;
        case LIKE_OURS -> Graphemes.width(cluster);
        case SUMMING -> Widths.summed(cluster);
        case WIDEST -> Widths.most(cluster);
      };
    }
  }

  private static Edit on(Kind kind, int columns, int rows) {
    return edit().size(columns, rows).terminal(terminal -> terminal.setClusterWidths(kind));
  }

  private static Screen printed(Kind kind, int columns, String text) {
    VirtualTerminal terminal = new VirtualTerminal(columns, 100).setClusterWidths(kind);
    terminal.out().print(text);
    return terminal.screen();
  }

  @Provide
  Arbitrary<List<String>> keys() {
    return Arbitraries.of(
            "foo ",
            "x",
            "日本",
            FLAG,
            FAMILY,
            "🇫🇷",
            "हिन्दी ",
            "क्ष",
            "น้ำ",
            "❤️",
            "👍🏽",
            "🥲",
            "\001",
            "\005",
            "\002",
            "\002\002",
            "\006",
            "\033b",
            "\177",
            "\013",
            "\027",
            "\031")
        .list()
        .ofMaxSize(20);
  }

  @Property(seed = "1", tries = 400)
  void screenIsWhatPrintingGives(
      @ForAll("keys") List<String> keys,
      @ForAll Kind kind,
      @ForAll @IntRange(min = 12, max = 40) int columns,
      @ForAll boolean atTheBottom) {
    String prompt = "⚠️> ";
    Edit edit = on(kind, columns, 60).prompt(prompt);
    edit.terminal(terminal -> terminal.out().print("\n".repeat(atTheBottom ? 70 : 0) + "above\n"));
    keys.forEach(edit::type);
    Screen screen = edit.screen();
    int above = screen.rows().indexOf("above");
    String line = "above\n" + prompt + edit.line();
    assertThat(screen.rows().subList(above, screen.rows().size()))
        .isEqualTo(printed(kind, columns, line.replace("|", "")).rows());
    Screen.Position cursor = printed(kind, columns, line.substring(0, line.indexOf('|'))).cursor();
    edit.cursorAt(above + cursor.row(), cursor.column());
  }

  @Property(seed = "2", tries = 400)
  void diffedScreenEqualsARepaintAndNothingScrollsAway(
      @ForAll("keys") List<String> keys,
      @ForAll Kind kind,
      @ForAll @IntRange(min = 9, max = 30) int columns,
      @ForAll @IntRange(min = 1, max = 6) int rows,
      @ForAll @IntRange(max = 3) int features) {
    Edit edit = on(kind, columns, rows).prompt(features == 1 ? "\033[1m❤️\n\033[0m> " : "> ");
    if (features == 0) {
      edit.set("horizontal-scroll-mode", "on");
    } else if (features == 2) {
      edit.prompt(Prompt.of("> ").right("❤️").status(line -> FAMILY.repeat(line.length() % 5)));
      edit.configured(builder -> builder.suggestions(line -> line + " " + FLAG + "\nहिन्दी"));
    }
    keys.forEach(edit::type);
    List<Screen> diffed = new ArrayList<>();
    edit.then(diffed::add).terminal(terminal -> terminal.stopAndResume("\033[H\033[2J"));
    assertThat(edit.screen().rows()).isEqualTo(diffed.get(0).rows());
    assertThat(edit.screen().cursor()).isEqualTo(diffed.get(0).cursor());
    assertThat(edit.screen().styles()).isEqualTo(diffed.get(0).styles());
    assertThat(diffed.get(0).scrollback()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void cursorFollowsAFlagAndHindi(Kind kind) {
    String text = "foo " + FLAG + " हिन्दी";
    Edit edit = on(kind, 80, 24);
    text.codePoints().forEach(key -> edit.type(Character.toString(key)));
    edit.shows("> " + text).cursorAt(0, printed(kind, 80, "> " + text).cursor().column());
  }

  @ParameterizedTest
  @EnumSource
  void rightPromptKeepsItsColumnAndGoesOnAccepting(Kind kind) {
    on(kind, 30, 5)
        .prompt(Prompt.of("> ").right("\033[7mR"))
        .type(FAMILY + "x")
        .then(screen -> assertThat(screen.styleAt(0, 28)).isEqualTo("reverse"))
        .press("RET")
        .then(screen -> assertThat(screen.rows().get(0)).isEqualTo("> " + FAMILY + "x"))
        .cursorAt(1, 2);
  }

  @ParameterizedTest
  @EnumSource
  void rowBelowNeverWraps(Kind kind) {
    Screen screen =
        on(kind, 20, 5).prompt(Prompt.of("> ").status(FAMILY.repeat(9) + "\nlast")).screen();
    assertThat(screen.rows()).hasSize(3).endsWith("last");
  }

  @ParameterizedTest
  @EnumSource
  void lineTallerThanTheScreenIsPrintedWholeOnce(Kind kind) {
    String text = ("x" + FAMILY + "हिन्दी").repeat(1200);
    List<String> lines = on(kind, 16, 4).paste(text).press("C-a RET").screen().lines();
    assertThat(lines.stream().map(line -> line.replace(" ", ""))).containsExactly(">" + text, ">");
  }

  @ParameterizedTest
  @EnumSource
  void scrollingSidewaysKeepsItsMarkerAtTheEdge(Kind kind) {
    Screen screen =
        on(kind, 20, 5)
            .set("horizontal-scroll-mode", "on")
            .type("a" + FAMILY.repeat(9))
            .press("C-a C-f C-f")
            .cursorAt(0, 3 + kind.applyAsInt(FAMILY))
            .screen();
    assertThat(screen.rows()).singleElement().asString().endsWith(">");
    assertThat(printed(kind, 20, screen.text()).cursor().column()).isEqualTo(19);
  }

  @Test
  void promptThatSavesTheCursorDoesNotMoveTheLine() {
    edit("ab C-a x").prompt(FLAG + "\001\0337\033[1;70H12:00\0338\002> ").shows(FLAG + "> xab");
  }

  @Test
  void agreedTextIsOnlyDiffed() {
    VirtualTerminal[] terminal = new VirtualTerminal[1];
    edit("日本 e\u0301 😀 สวัสดี C-a x").terminal(used -> terminal[0] = used).screen();
    assertThat(terminal[0].output()).doesNotContain("\0337");
  }

  @Test
  void typingAfterADisputedClusterWritesTheKeyAlone() {
    VirtualTerminal[] terminal = new VirtualTerminal[1];
    edit(FLAG + " a b c").terminal(used -> terminal[0] = used).screen();
    assertThat(terminal[0].output()).contains(FLAG + "abc");
  }
}
