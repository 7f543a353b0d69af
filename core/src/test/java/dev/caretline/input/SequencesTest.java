package dev.caretline.input;

import static dev.caretline.testing.Edit.edit;
import static dev.caretline.testing.ViEdit.KEY_TIMEOUT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Limit;
import dev.caretline.ReadResult;
import dev.caretline.testing.Edit;
import dev.caretline.text.Notation;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What terminals send is never typed. Sequences are in an init file's notation. */
class SequencesTest {
  static List<String> reports() {
    return List.of(
        "\\e]11;rgb:1111/2222/3333\\a",
        "\\e]10;rgb:1111/2222/3333\\e\\\\",
        "\\e]52;c;" + "QUJD".repeat(70) + "\\a",
        "\\e]la title\\e\\\\",
        "\\e]2;two\\rrows\\a",
        "\\eP1$r0m\\e\\\\",
        "\\eP>|XTerm(390)\\e\\\\",
        "\\ePanything\\e\\\\",
        "\\e_Gi=31;OK\\e\\\\",
        "\\e_anything\\e\\\\",
        "\\e^a message\\e\\\\",
        "\\eXa string\\e\\\\",
        "\\e[M !!",
        "\\e[M#\\d\\C-@",
        "\\e[M éß",
        "\\e[<0;12;34M",
        "\\e[<0;12;34m",
        "\\e[32;12;34M",
        "\\e[I",
        "\\e[O",
        "\\e[12;40R",
        "\\e[?62;1;6c",
        "\\e[>41;390;0c",
        "\\e[?2026;2$y",
        "\\e[4;2$y",
        "\\e[0n",
        "\\e[8;24;80t",
        "\\e[?1u",
        "\\e[2 q",
        "\\e[97;1:3u",
        "\\e[1;1:3D",
        "\\e[57441;2u",
        "\u009b?62c",
        "\u009d11;rgb:0/0/0\u009c",
        "\\e[1;\\e[I");
  }

  static List<String> unboundKeys() {
    return List.of(
        "\\e[15~",
        "\\e[15;2~",
        "\\e[[A",
        "\\e[[E",
        "\\e[3$",
        "\\e[23$",
        "\\e[11^",
        "\\e[5@",
        "\\e[a",
        "\\e[E",
        "\\e[G",
        "\\e[201~",
        "\\eOP",
        "\\eOS",
        "\\eO2P",
        "\\eO1;5Q",
        "\\eOM",
        "\\eOp",
        "\\eOx",
        "\\eOk",
        "\\eOd",
        "\\eO ",
        "\\e[57376u",
        "\\e[59;5u",
        "\\e[97;9u",
        "\\e[99999999999u",
        "\\e[55296u");
  }

  private static byte[] bytes(String notation) {
    return Notation.parse(notation).getBytes(StandardCharsets.UTF_8);
  }

  /** The line after keys, a sequence that is split with a pause, and more keys. */
  private static String line(String mode, String before, byte[] sent, int split, String after) {
    return edit("one two|", before)
        .set("editing-mode", mode)
        .pause(KEY_TIMEOUT)
        .terminal(terminal -> terminal.send(Arrays.copyOf(sent, split)))
        .pause(50)
        .terminal(terminal -> terminal.send(Arrays.copyOfRange(sent, split, sent.length)))
        .press(after)
        .pause(KEY_TIMEOUT)
        .accepts()
        .line();
  }

  private static void vanishes(byte[] sent, String mode, String before, String after) {
    String expected = line(mode, before, new byte[0], 0, after);
    for (int split = 0; split < Math.min(sent.length, 30); split++) {
      assertThat(line(mode, before, sent, split, after))
          .as("%s: %s, split at %d", mode, before, split)
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @MethodSource({"reports", "unboundKeys"})
  void sequenceLeavesTheLineAlone(String sequence) {
    vanishes(bytes(sequence), "emacs", "C-b", "x");
    vanishes(bytes(sequence), "vi", "Left", "x");
    vanishes(bytes(sequence), "vi", "ESC x", "b");
  }

  @ParameterizedTest
  @MethodSource("reports")
  void reportDisturbsNoCommandThatWaits(String report) {
    for (String keys :
        List.of(
            "emacs,M-3,x",
            "emacs,C-w,C-w C-y",
            "emacs,C-a C-],w",
            "emacs,C-x,DEL",
            "emacs,ESC,b",
            "emacs,M-x,undo RET",
            "emacs,C-x ( x,C-x ) C-x e",
            "vi,ESC d,b",
            "vi,ESC r,x",
            "vi,ESC 0 R,x")) {
      String[] parts = keys.split(",", 0);
      assertThat(line(parts[0], parts[1], bytes(report), 1, parts[2]))
          .as(keys)
          .isEqualTo(line(parts[0], parts[1], new byte[0], 0, parts[2]));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {" \u00ff\u00ff", " \u0080\u0080", " \u00e5\u0085", " !\u00c3", " \u00f0!"})
  void mouseReportMayHoldBytesThatAreNoCharacters(String fields) {
    vanishes(("\033[M" + fields).getBytes(ISO_8859_1), "emacs", "C-b", "x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\e\\e[D", "\\e\\eOP", "\\e\\e[3~", "\\C-x\\e[A", "\\C-x\\e[15~"})
  void keyBehindAPrefixGoesWithIt(String keys) {
    vanishes(bytes(keys), "emacs", "C-b", "x");
    edit("M-2").type(Notation.parse(keys)).press("C-g x").gives("x|");
  }

  @Test
  void pasteBehindAPrefixIsStillAPaste() {
    edit("C-x").paste("a\nb").gives("a\nb|").accepts();
  }

  @Test
  void pasteKeepsItsSequences() {
    edit().paste("\033[M é€\033]0;x\007\u009b").gives("\033[M é€\033]0;x\007\u009b|");
  }

  @ParameterizedTest
  @MethodSource("reports")
  void reportMayComeOneByteAtATime(String report) {
    for (String mode : List.of("emacs", "vi")) {
      Edit edit = edit("one two|", "Left").set("editing-mode", mode);
      for (byte next : bytes(report)) {
        edit.terminal(terminal -> terminal.send(next)).pause(5);
      }
      edit.type("x").gives("one twx|o").accepts();
    }
  }

  @Test
  void keyThatWasTakenBackLeavesNothingToUndo() {
    edit("one C-w two")
        .bind("\\e_", "yank")
        .type("\033_")
        .type("Gi=1;OK\033\\")
        .press("C-_")
        .gives("|");
  }

  @Test
  void escapeTypedBeforeASplitReplyIsStillMeta() {
    edit("ab ESC ESC").type("P").type("1$r0m\033\\b").gives("|ab");
  }

  @Test
  void slowReplyIsDroppedToo() {
    edit("a ESC").pause(400).type("]11;rgb:").pause(900).type("0/0/0\007b").gives("ab|").rings(0);
  }

  @Test
  void replyWithNoEndDoesNotTakeTheKeyboard() {
    edit("a").type("\033]11;rgb").pause(1100).type("b").gives("ab|");
    edit("a").type("\033]11;rgb\003").ends(new ReadResult.Interrupted("a"));
    edit("a").type("\033[M").pause(1100).type("b").gives("ab|");
  }

  @Test
  void stringOverTheLimitIsDroppedToItsEnd() {
    edit("a")
        .configured(builder -> builder.limit(Limit.PASTE, 50))
        .type("\033^" + "x".repeat(500) + "\033\\b")
        .gives("ab|")
        .reports("Limit.PASTE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"]", "P", "_", "^", "X"})
  void metaKeyThatStartsAStringStillWorks(String key) {
    Supplier<Edit> bound = () -> edit("b|", "").bind("\\e" + key, "beginning-of-line");
    bound.get().type("\033" + key).gives("|b");
    bound.get().type("\033" + key).type("a").gives("a|b");
    bound.get().type("\033" + key + "a1;\r").accepts("a1;b");
    bound.get().type("\033" + key + "a\033f").gives("ab|");
    bound.get().type("\033" + key).pause(150).type("a ").press("M-\\").gives("a|b");
  }

  @Test
  void escapeAndACommandStillWorkInVi() {
    edit().set("editing-mode", "vi").type("one two\033^iX\033X\r").accepts("Xone two");
    edit().set("editing-mode", "vi").type("ab\033xa\033P\r").accepts("ba");
  }

  @Test
  void escapeAndCapitalOOpenALineWhereThereAreSeveral() {
    Supplier<Edit> vi =
        () -> edit("b").set("editing-mode", "vi").configured(b -> b.multiLine(text -> false, ""));
    vi.get().type("\033Oselect").gives("select|\nb");
    vi.get().type("\033O").pause(100).gives("|\nb");
    vi.get().type("\033O").pause(150).type("A").gives("A|\nb");
    vi.get().type("\033").pause(60).type("OSELECT").gives("SELECT|\nb");
    vi.get().type("\033").pause(60).type("[D").gives("|b");
    vi.get().type("\033OP").gives("b|");
    vi.get().set("enable-keypad", "on").type("\033Os").gives("b|");
  }

  @Test
  void keypadInApplicationModeCanBeBound() {
    edit()
        .configured(b -> b.macro("\\eOq", "1").bind("\\eOM", "accept-line"))
        .type("\033Oq\033OM")
        .accepts("1");
  }

  @Test
  void whatIsBoundGetsThrough() {
    for (String keys : List.of("\\e[I", "\\e[[A", "\\e[3$", "\\eO2P", "\\e\\e[D", "\\C-x\\e[A")) {
      edit("b|", "").bind(keys, "beginning-of-line").type(Notation.parse(keys)).gives("|b");
    }
  }

  @Test
  void quotedInsertShowsWhatAKeySends() {
    edit("C-v F5").gives("\033[15~|");
    edit("C-v F1").gives("\033OP|");
    edit("C-v").type("\033[I\033[97;5u").gives("\001|");
  }
}
