package dev.caretline.vi;

import static dev.caretline.testing.Edit.edit;
import static dev.caretline.testing.ViEdit.inserting;
import static dev.caretline.testing.ViEdit.vi;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.ReadResult;
import org.junit.jupiter.api.Test;

class RebindingTest {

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
