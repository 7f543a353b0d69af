package dev.caretline.completion;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Limit;
import dev.caretline.Style;
import dev.caretline.testing.Edit;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MenuTest {
  private static final Completion DESCRIBED =
      Completion.ofWords(
              Candidate.of("stage", "Adds files to the next commit"),
              Candidate.of("stash", "Puts changes aside"),
              Candidate.of("status", "Shows what changed"),
              "tag")
          .withMenu();
  private static final Completion NUMBERS =
      Completion.ofWords(IntStream.range(10, 100).mapToObj(n -> "n" + n).toList()).withMenu();

  @Test
  void opensAfterAddingWhatAllShare() {
    menu("s TAB")
        .shows(
            "> sta",
            " stage   Adds files to the next commit",
            " stash   Puts changes aside",
            " status  Shows what changed")
        .cursorAt(0, 5)
        .rings(0);
  }

  @ParameterizedTest
  @CsvSource({
    "t TAB,                 tag |",
    "s TAB TAB RET,         stage |",
    "s TAB TAB TAB RET,     stash |",
    "s TAB Down Down RET,   stash |",
    "s TAB Up RET,          status |",
    "s TAB Up Down RET,     stage |",
    "s TAB C-n C-n C-p RET, stage |",
    "s TAB S-TAB RET,       status |",
    "s TAB TAB SPC x,       stage x|",
    "s TAB t TAB,           status |",
    "s TAB C-g,             s|",
    "s TAB TAB C-g,         s|",
    "s TAB s C-g,           stas|",
    "s TAB DEL TAB Up C-g,  st|",
    "s TAB Up Up C-g,       s|",
    "s TAB TAB TAB ;,       stash;|",
    "s TAB TAB DEL,         stag|",
    "s TAB TAB C-a,         |stage",
    "s TAB TAB Left,        stag|e",
    "s TAB TAB M-b,         |stage",
    "s TAB TAB Delete C-a,  |stage",
    "s TAB TAB M-2 x,       stagexx|",
    "s TAB Up Up Up C-_,    sta|",
    "s TAB Up C-g C-_ x,    x|",
    "s TAB C-a,             |sta",
    "s TAB z,               staz|",
    "s TAB SPC,             sta |",
  })
  void closes(String keys, String after) {
    menu(keys).gives(after).shows(("> " + after.replace("|", "")).strip());
  }

  @Test
  void showsTheSelectionInTheLine() {
    Completion tables = Completion.ofWords("order_events", "order_items", "orders").withMenu();
    edit("or TAB TAB TAB")
        .with(tables)
        .shows("> order_items", " order_events  order_items   orders")
        .cursorAt(0, 13);
    edit("or TAB TAB TAB ; RET").with(tables).accepts("order_items;");
    edit("or TAB TAB TAB").with(tables).paste(" x").gives("order_items x|");
    edit("(or|)", "TAB TAB TAB ,").with(tables).gives("(order_items,|)");
  }

  @Test
  void showsTheSelectionWithItsQuoteAndSuffix() {
    Completion names =
        Completion.ofWords("a b", Candidate.of("ac").withSuffix("(")).withQuoting().withMenu();
    edit("\"a TAB TAB ;").with(names).gives("\"a b\";|");
    edit("a TAB TAB TAB 1").with(names).gives("ac(1|");
    edit("\"a TAB TAB TAB C-g").with(names).gives("\"a|");
  }

  @Test
  void bringsTheWordBackWithNoRoomForUndo() {
    menu("s TAB TAB TAB C-g").configured(builder -> builder.limit(Limit.UNDO, 1)).gives("s|");
  }

  @Test
  void keepsTheWordWhenTheSelectionWouldPassTheLimit() {
    menu("s TAB TAB Up x")
        .configured(builder -> builder.limit(Limit.LINE, 5))
        .gives("stax|")
        .reports("the line's length");
  }

  @Test
  void movesOverHeadings() {
    Completion grouped =
        Completion.ofWords(
                Candidate.of("t1").inGroup("Tables"),
                Candidate.of("t2").inGroup("Tables"),
                Candidate.of("v1").inGroup("Views"))
            .withMenu();
    edit("TAB Down Right Down").with(grouped).shows("> v1", "Tables", " t1  t2", "Views", " v1");
    Completion described =
        Completion.ofWords(
            Candidate.of("a", "x"), Candidate.of("b").inGroup("B"), Candidate.of("c").inGroup("B"));
    edit("TAB").with(described.withMenu()).size(20, 5).shows(">", " a  x", " 1-1 of 3");
    edit("TAB Up Up").with(grouped).gives("t1|");
    edit("TAB Up").with(grouped).size(20, 5).shows("> v1", "Views", " v1", " 3 of 3");
  }

  @Test
  void narrowsAndWidensAsTheUserTypes() {
    menu("s TAB s").shows("> stas", " stash  Puts changes aside");
    assertThat(menu("s TAB s DEL DEL DEL DEL").screen().rows()).hasSize(5).endsWith(" tag");
  }

  @Test
  void isGoneWhenTheLineEnds() {
    menu("s TAB RET").accepts("sta").shows("> sta", ">");
    menu("s TAB TAB C-c").shows("> stage^C", ">");
  }

  @Test
  void closesAtALoneEscape() {
    menu("s TAB TAB ESC").pause(500).press("b").shows("> sb");
    menu("s TAB Down ESC").set("editing-mode", "vi").pause(500).press("0").gives("|s").shows("> s");
  }

  @Test
  void closesAtControlGInViToo() {
    menu("s TAB TAB C-g x").set("editing-mode", "vi").gives("sx|").shows("> sx");
  }

  @Test
  void takesArrowsWhateverTheyAreBoundTo() {
    menu("s TAB Up RET").configured(builder -> builder.macro("\\e[A", "x")).gives("status |");
  }

  @Test
  void fitsASmallScreen() {
    menu("s TAB")
        .size(30, 8)
        .shows(
            "> sta",
            " stage   Adds files to the..",
            " stash   Puts changes aside",
            " status  Shows what changed");
    numbers("")
        .shows(
            "> n",
            " n10  n11  n12  n13  n14",
            " n15  n16  n17  n18  n19",
            " n20  n21  n22  n23  n24",
            " n25  n26  n27  n28  n29",
            " n30  n31  n32  n33  n34",
            " 1-25 of 90");
  }

  @Test
  void movesInAGridAndScrolls() {
    numbers("Down Down Right RET").gives("n16 |");
    numbers("Down Up RET").gives("n99 |");
    numbers("PageDown PageDown PageUp RET").gives("n35 |");
    Edit last = numbers("Up");
    assertThat(last.screen().rows()).endsWith(" n95  n96  n97  n98  n99", " 90 of 90");
    assertThat(last.screen().styleAt(5, 21)).isEqualTo("reverse");
  }

  @Test
  void takesItsLooksFromTheColourVariables() {
    edit("a TAB TAB")
        .with(Completion.ofWords("ab", Candidate.of("ac", "d").withStyle(Style.ITALIC)).withMenu())
        .set("menu-selection-color", "underline")
        .set("match-color", "reverse")
        .set("menu-description-color", "bold")
        .styled("1:0-4 underline", "2:1-2 italic+reverse", "2:2-3 italic", "2:4-7 bold");
  }

  @Test
  void endsTheHighlightOfAPaste() {
    edit()
        .with(DESCRIBED)
        .paste("s")
        .press("TAB TAB")
        .then(screen -> assertThat(screen.styleAt(0, 2)).isEmpty())
        .gives("stage|");
  }

  @Test
  void keepsOutputThatHasNoNewline() {
    menu("s TAB C-g").terminal(terminal -> terminal.write("out")).shows("out", "> s");
  }

  @Test
  void marksTheSelectionWithoutColour() {
    Edit plain = numbers("TAB").terminal(terminal -> terminal.setEnvironment("NO_COLOR", "1"));
    assertThat(plain.screen().rows().get(1)).startsWith(">n10  n11");
  }

  @Property(tries = 150, seed = "4")
  void neverFailsAndLeavesNothingBehind(
      @ForAll("keys") List<String> keys,
      @ForAll @IntRange(min = 2, max = 40) int columns,
      @ForAll @IntRange(min = 1, max = 9) int rows,
      @ForAll boolean described) {
    Completion completion =
        Completion.ofWords(
            "日本語",
            "e\u0301s",
            "s😀",
            "",
            "s t",
            Candidate.of("st", described ? "語 d" : "").inGroup("語 g"));
    Edit edit =
        edit("TAB " + String.join(" ", keys) + " C-g C-e C-u")
            .with(completion.withMenu().withFuzzyMatching().withQuoting())
            .prompt("")
            .size(columns, rows);
    edit.gives("|").reports();
    assertThat(edit.screen().rows().stream().skip(edit.screen().cursor().row()))
        .allMatch(String::isEmpty);
  }

  @Provide
  Arbitrary<List<String>> keys() {
    String all = "TAB TAB TAB S-TAB Up Down Left Right PageUp PageDown DEL SPC RET s t 語 \" \\ C-_";
    return Arbitraries.of(all.split(" ", 0)).list().ofMaxSize(15);
  }

  private static Edit menu(String keys) {
    return edit(keys).with(DESCRIBED);
  }

  private static Edit numbers(String keys) {
    return edit("TAB " + keys).with(NUMBERS).size(30, 8);
  }
}
