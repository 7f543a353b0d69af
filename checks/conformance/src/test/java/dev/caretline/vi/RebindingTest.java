package dev.caretline.vi;

import static dev.caretline.testing.Edit.edit;
import static dev.caretline.vi.Vi.commandKeys;
import static dev.caretline.vi.Vi.inserting;
import static dev.caretline.vi.Vi.vi;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.ReadResult;
import dev.caretline.inputrc.InitFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RebindingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          n: vi-next-word         → |a b c → dn.  → |c
          n: forward-word         → |a b   → dn   → | b
          n: backward-char        → ab|c   → d2n  → |c
          "gg": beginning-of-line → ab|c   → dgg  → |c
          H: "0"                  → ab|c   → dH   → |c
          i: forward-char         → |abc   → di   → |bc
          u: vi-insertion-mode    → a b|b  → cuwX → a X|
          k: vi-delete-to         → a|b    → kk   → |
          "gd": vi-delete-to      → a|b    → gdgd → |
          q: vi-delete            → |abc   → q.   → |c
          Q: "dw"                 → |a b c → Q.   → |c
          "diw": "bdw"            → a|b cd → dw.  → |a
          """)
  void honoursBindingsAfterAnOperator(String binding, String before, String keys, String after) {
    vi(before, keys).with(commandKeys(binding)).gives(after);
  }

  @Test
  void leavesInsertModeByTwoLetters() {
    InitFile jk = InitFile.ofText("set keymap vi-insert\n\"jk\": vi-movement-mode");
    inserting("abjkx").with(jk).gives("|a");
    inserting("aj").press("k").with(jk).gives("ajk|");
    vi("|abc", "RXjkx").with(jk).gives("|bc");
  }

  @Test
  void takesEscapeAndAKeyAsTwoKeys() {
    inserting("ab SPC cd M-b").gives("ab |cd").rings(0);
    vi("ab|c", "M-h").gives("a|bc").rings(0);
    vi("|abc", "2 ESC x").gives("|bc");
  }

  @Test
  void switchesBetweenEmacsAndVi() {
    edit("ab M-C-j c ESC 0 x").gives("|bc");
    vi("a|b", "C-e C-a x").gives("x|ab");
    vi("a|b", "RET x").accepts("ab").gives("x|");
  }

  @Test
  void showsTheModeInThePrompt() {
    inserting("ab").set("show-mode-in-prompt", "on").shows("(ins)> ab");
    inserting("ab ESC").set("show-mode-in-prompt", "on").shows("(cmd)> ab").cursorAt(0, 8);
    inserting("ab ESC 0 R")
        .set("show-mode-in-prompt", "on")
        .set("vi-ins-mode-string", "+")
        .shows("+> ab");
    inserting("ab ESC")
        .set("show-mode-in-prompt", "on")
        .set("vi-cmd-mode-string", ":")
        .shows(":> ab");
  }

  @Test
  void changesTheCursorsShapeWithTheMode() {
    edit("ab")
        .set("editing-mode", "vi")
        .set("show-mode-in-prompt", "on")
        .set("vi-ins-mode-string", "\\1\\e[6 q\\2")
        .set("vi-cmd-mode-string", "\\1\\e[2 q\\2")
        .then(screen -> assertThat(screen.cursorShape()).isEqualTo(6))
        .press("ESC h")
        .then(screen -> assertThat(screen.cursorShape()).isEqualTo(2))
        .press("i")
        .then(screen -> assertThat(screen.cursorShape()).isEqualTo(6))
        .shows("> ab")
        .cursorAt(0, 2);
  }

  @Test
  void showsTheSecondCount() {
    vi("|ab", "3d2").shows("(arg: 2) ab");
  }

  @Test
  void acceptsOnControlDUnlessTheLineIsEmpty() {
    inserting("ab C-d").accepts("ab");
    inserting("C-d").ends(new ReadResult.EndOfInput());
  }
}
