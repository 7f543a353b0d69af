package dev.caretline.conformance;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.inputrc.InitFile;
import dev.caretline.spi.SpecialKey;
import dev.caretline.testing.Edit;
import dev.caretline.virtual.Mode;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What each of core's variables changes: every test shows the default too. */
class VariablesTest {
  @Test
  void activeRegionStartColor() {
    edit().paste("ab").styled("0:2-4 reverse");
    edit().paste("ab").set("active-region-start-color", "\\e[1m").styled("0:2-4 bold");
  }

  @Test
  void bellStyle() {
    assertThat(edit("C-g").rings(1).screen().flashes()).isZero();
    assertThat(edit("C-g").set("bell-style", "none").rings(0).screen().flashes()).isZero();
    assertThat(edit("C-g").set("bell-style", "visible").rings(0).screen().flashes()).isOne();
  }

  @Test
  void preferVisibleBell() {
    assertThat(edit("C-g").set("prefer-visible-bell", "on").rings(0).screen().flashes()).isOne();
    edit("C-g").set("bell-style", "visible").set("prefer-visible-bell", "off").rings(1);
  }

  @Test
  void bindTtySpecialChars() {
    erasingWithHash().gives("a|");
    erasingWithHash().set("bind-tty-special-chars", "off").gives("ab#|");
  }

  @Test
  void blinkMatchingParen() {
    edit("(a)").cursorAt(0, 5);
    edit("(a)").set("blink-matching-paren", "on").cursorAt(0, 2);
    edit("(a)").set("blink-matching-paren", "on").pause(600).cursorAt(0, 5);
  }

  @Test
  void commentBegin() {
    edit("a M-#").accepts("#a");
    edit("a M-#").set("comment-begin", "--").accepts("--a");
  }

  @Test
  void echoControlCharacters() {
    edit("a C-c").shows("> a^C", ">");
    edit("a C-c").set("echo-control-characters", "off").shows("> a", ">");
  }

  @Test
  void editingMode() {
    edit("ab M-b x").gives("x|ab");
    edit("ab M-b x").set("editing-mode", "vi").gives("|b");
  }

  @Test
  void showModeInPromptAndItsStrings() {
    edit().set("emacs-mode-string", "E").shows(">");
    showingMode("").shows("@>");
    showingMode("").set("emacs-mode-string", "E").shows("E>");
    showingMode("M-C-j").shows("(ins)>");
    showingMode("M-C-j").set("vi-ins-mode-string", "+").shows("+>");
    showingMode("M-C-j M-0").shows("(cmd)>");
    showingMode("M-C-j M-0").set("vi-cmd-mode-string", ":").shows(":>");
  }

  @Test
  void enableActiveRegion() {
    edit().paste("ab").styled("0:2-4 reverse");
    edit().paste("ab").set("enable-active-region", "off").styled();
  }

  @Test
  void enableBracketedPaste() {
    edit().paste("a\nb").accepts().gives("a\nb|");
    edit().paste("a\nb").set("enable-bracketed-paste", "off").accepts("a").gives("b|");
  }

  @Test
  void enableKeypad() {
    assertThat(modesDuring(edit())).doesNotContain(Mode.APPLICATION_KEYPAD);
    assertThat(modesDuring(edit().set("enable-keypad", "on"))).contains(Mode.APPLICATION_KEYPAD);
  }

  @Test
  void horizontalScrollMode() {
    edit("abcdefghijklmnopqrstuvwxyz").size(20, 5).shows("> abcdefghijklmnopqr", "stuvwxyz");
    Edit scrolled =
        edit("abcdefghijklmnopqrstuvwxyz").size(20, 5).set("horizontal-scroll-mode", "on");
    assertThat(scrolled.screen().rows()).singleElement().asString().startsWith("<").endsWith("xyz");
  }

  @Test
  void keymap() {
    edit("q C-x q").with(InitFile.ofText("q: \"!\"")).gives("!|");
    edit("q C-x q").with(InitFile.ofText("set keymap emacs-ctlx\nq: \"!\"")).gives("q!|");
  }

  @Test
  void keyseqTimeout() {
    slowSequence().gives("!|");
    slowSequence().set("keyseq-timeout", "100").gives("jk|");
  }

  private static Edit erasingWithHash() {
    return edit("ab#").terminal(terminal -> terminal.setCharacter(SpecialKey.ERASE, '#'));
  }

  private static Edit showingMode(String keys) {
    return edit(keys).set("show-mode-in-prompt", "on");
  }

  private static Edit slowSequence() {
    return edit("j").pause(200).press("k").configured(builder -> builder.macro("jk", "!"));
  }

  private static Set<Mode> modesDuring(Edit edit) {
    Set<Mode> modes = new HashSet<>();
    edit.terminal(terminal -> terminal.then(screen -> modes.addAll(terminal.modes()))).gives("|");
    return modes;
  }
}
