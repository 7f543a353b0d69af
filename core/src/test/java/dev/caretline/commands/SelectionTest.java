package dev.caretline.commands;

import static dev.caretline.testing.Edit.edit;
import static dev.caretline.testing.ViEdit.vi;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.testing.Edit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
  private static final Consumer<LineReader.Builder> ON =
      builder -> builder.selection().multiLine(text -> true, "");

  @ParameterizedTest
  @CsvSource({
    "one two|, S-Left S-Left x, one tx|",
    "one two|, S-Left S-Left x C-_, one two|",
    "one two|, C-S-Left DEL, one |",
    "|one two, M-S-Right Delete, | two",
    "one |two, S-Home C-w C-e C-y, 'twoone |'",
    "one |two, S-End M-w C-a C-y, two|one two",
    "a b c|, C-w S-Home C-w C-y, 'a b |'",
    "a b c|, C-w S-Home C-y, c|",
    "one|, S-Left C-y, one|",
    "one |two, S-End Left, one |two",
    "one |two, S-Home Right, one |two",
    "one |two, S-Right S-Left x, one x|two",
    "one |two, S-End C-g x, one twox|",
    "one |two, S-End C-a x, x|one two",
    "one |two, S-End F5 x, one x|",
    "|abcd, Insert S-Right x, x|bcd",
    "|abcd, M-3 S-Right x, x|d",
    "ab/c|d, S-Up DEL, a|d",
    "a|b/cd, S-Down S-Down DEL, a|",
    "a🇫🇷|, S-Left DEL, a|"
  })
  void shiftSelects(String before, String keys, String after) {
    edit(before.replace('/', '\n'), keys).configured(ON).gives(after.replace('/', '\n'));
  }

  @Test
  void selectionShowsUntilTheLineIsLeft() {
    edit("one two|", "C-S-Left").configured(ON).styled("0:6-9 reverse");
    edit("ab|", "S-Left")
        .configured(ON)
        .set("selection-color", "underline")
        .styled("0:3-4 underline");
    edit("one two|", "C-S-Left RET").configured(ON).accepts("one two").styled();
    edit("one two|", "C-S-Left C-c").configured(ON).styled();
  }

  @Test
  void pasteReplacesItAndACommandFindsIt() {
    edit("one two|", "C-S-Left").configured(ON).paste("2").gives("one 2|");
    edit("one two|", "C-S-Left C-o")
        .configured(ON)
        .command("shout", (line, count) -> line.replace(line.point(), line.mark(), "TWO"))
        .bind("\\C-o", "shout")
        .gives("one TWO|");
    edit("ab|", "S-Left x").configured(ON).set("editing-mode", "vi").gives("ax|");
    edit("ab|", "S-Left C-g x").configured(ON).set("editing-mode", "vi").gives("ax|b");
  }

  @Test
  void withoutItTheKeysAreReadlines() {
    edit("ab|", "S-Left x").gives("abx|");
    vi("|ab", "v").rings(1);
  }

  @ParameterizedTest
  @CsvSource({
    "|one two, v e d, | two",
    "one tw|o, v b x, 'one| '",
    "|abcdef, v 2l d ., |",
    "|one two, v e c X ESC, |X two",
    "|one two, v e y $ p, one twoon|e",
    "|one two, v f w U, |ONE TWo",
    "|One, v $ ~, |oNE",
    "|ONE, v l u, |onE",
    "|ab/c, v j r x, |xx/x",
    "a|bcd, v l o h d, |d",
    "f(a|bc) d, v i ( d, f(|) d",
    "|one two, y e w v e p, one on|e",
    "a/|b/c/d, V j d, a/|d",
    "a/|b/c, V y p, a/b/|b/c",
    "a/|b/c, v G V d, |a",
    "|a/b/c, V j J, a| b/c",
    "|abc, v l ESC x, a|c",
    "|abc, v l v x, a|c",
    "|one two, v e d u, one| two",
    "|, v d, |"
  })
  void visualModeSelects(String before, String keys, String after) {
    vi(before.replace('/', '\n'), keys).configured(ON).gives(after.replace('/', '\n'));
  }

  @Test
  void visualModeShowsAndLetsEnterThrough() {
    vi("|one two", "v e").configured(ON).styled("0:2-5 reverse");
    vi("|one two", "v e f").configured(ON).styled("0:2-5 reverse");
    vi("|one two", "v e ESC").configured(ON).styled();
    vi("|one two", "v e RET").configured(ON).accepts("one two").styled();
  }

  private static String copied(Edit edit) {
    return edit.screen().clipboard();
  }

  @Test
  void copiesReachTheClipboardIfThatIsOn() {
    Consumer<LineReader.Builder> both = ON.andThen(LineReader.Builder::clipboard);
    assertThat(copied(edit("a é|", "S-Left M-w").configured(both))).isEqualTo("é");
    assertThat(copied(edit("a é|", "M-w").configured(both))).isEqualTo("a é");
    assertThat(copied(edit("a |é", "S-Home C-w C-k").configured(both))).isEqualTo("a ");
    assertThat(copied(vi("|one two", "v e y").configured(both))).isEqualTo("one");
    assertThat(copied(vi("one |two", "y e d d").configured(both))).isEqualTo("two");
    assertThat(copied(edit("ab|", "S-Left M-w S-Left C-w").configured(ON))).isEmpty();
  }

  @Test
  void secretsAndHugeTextsStayOffTheClipboard() {
    Consumer<LineReader.Builder> both = ON.andThen(LineReader.Builder::clipboard);
    assertThat(copied(edit("pw S-Left M-w").configured(both).prompt(Prompt.of("").mask("*"))))
        .isEmpty();
    assertThat(copied(vi("|pw", "y y").configured(both).prompt(Prompt.of("").mask("*")))).isEmpty();
    edit().configured(both).paste("x".repeat(80_000)).press("M-w").rings(1).reports("clipboard");
  }
}
