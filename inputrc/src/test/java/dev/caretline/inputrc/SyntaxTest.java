package dev.caretline.inputrc;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.spi.SpecialKey;
import dev.caretline.testing.Edit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
  /** An edit under an init file, in which a semicolon and a blank end each line. */
  static Edit under(String text) {
    return edit().with(InitFile.ofText(text.replace("; ", "\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Control-o        | C-o
          CTRL-O           | C-o
          c-o              | C-o
          \\C-o            | C-o
          '\\C-o'          | C-o
          Control-\\       | C-\\
          Meta-x           | M-x
          M--              | M--
          Meta-Control-h   | C-M-h
          C-M-h            | C-M-h
          Meta-Rubout      | M-DEL
          C-Space          | C-SPC
          DEL              | DEL
          lfd              | LFD
          Newline          | LFD
          RET              | RET
          Return           | RET
          SPC              | SPC
          Tab              | TAB
          M-Escape         | ESC ESC
          q                | q
          é                | é
          "\\C-x\\C-r"     | C-x C-r
          "\\M-x"          | M-x
          "\\M-\\C-v"      | C-M-v
          "\\C-\\M-v"      | C-M-v
          "\\e[15~"        | F5
          "\\C-?"          | DEL
          "\\d"            | DEL
          "\\017"          | C-o
          "\\x0f"          | C-o
          "\\303\\251"     | é
          "\\a\\b\\f\\v\\t"| C-g C-h C-l C-k TAB
          "\\"\\'\\\\"     | "'\\
          "a: b"           | a: SPC b
          "🌕"             | 🌕
          """)
  void keysAreSpelt(String spelling, String keys) {
    under("\t " + spelling + ": \"HIT\"")
        .terminal(terminal -> terminal.setCharacter(SpecialKey.QUIT, -1))
        .press(keys)
        .gives("HIT|")
        .reports();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          C-t: backward-word                  ¦ one |two
          C-t:Backward-Word and more text     ¦ one |two
          "\\C-t"   backward-word             ¦ one |two
          C-t: "<\\C-a>"  # why               ¦ >|one two<
          C-t: 'a\\'b"c'                      ¦ one twoa'b"c|
          C-t: "\\101\\x42\\\\\\q"            ¦ one twoAB\\q|
          C-t: "(""\\C-b"                     ¦ one two("|"
          C-t: ""                             ¦ one two|
          C-t: "\\C-o!"; C-o: backward-word   ¦ one !|two
          C-t: kill-line; C-t: backward-word  ¦ one |two
          """)
  void keysAreBound(String text, String line) {
    under(text).type("one two").press("C-t").gives(line).rings(0).reports();
  }

  @ParameterizedTest
  @CsvSource({"C-t:", "C-t: # nothing", "C-t: shell-expand-line", "C-t: rlwrap-call-editor"})
  void keysAreLeftUnbound(String text) {
    under(text).press("ab C-t").gives("ab|").rings(1).reports();
  }

  @Test
  void anUnboundCharacterBeyondAsciiStillTypesItself() {
    under("\"é\": \"x\"; \"é\":; e:").type("ée").gives("é|").rings(1);
  }

  @Test
  void aMacroMayHoldControlAt() {
    under("C-t: \"a\\C-@b\\C-x\\C-x\"").press("C-t").gives("a|b");
  }

  @Test
  void namesOfAbsentModulesAreIgnored() {
    under("C-t: menu-complete; set history-size 5").press("ab C-t").gives("ba|").reports();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          set comment-begin //                 | > //x
          SET  Comment-Begin  a b # c          | > a b # cx
          set comment-begin "-- " # c          | > -- x
          set comment-begin '\\e'              | > '\\e'x
          set show-mode-in-prompt On # c       | @> #x
          set show-mode-in-prompt 1            | @> #x
          set show-mode-in-prompt              | @> #x
          set show-mode-in-prompt; set show-mode-in-prompt off        | > #x
          set show-mode-in-prompt; set emacs-mode-string "\\x45 \\""  | E "> #x
          """)
  void variablesAreSet(String text, String row) {
    under(text + "; C-t: insert-comment")
        .press("x C-t")
        .then(screen -> assertThat(screen.rows()).startsWith(row))
        .reports();
  }

  @Test
  void bindingsGoIntoTheKeymapThatIsSet() {
    under(
            "set keymap emacs-ctlx; a: \"1\"; set keymap Emacs-Meta; a: \"2\"; set keymap vi; a: \"3\"")
        .press("C-x a M-a a")
        .gives("12a|");
    under("set keymap vi; set editing-mode vi; C-t: \"1\"").press("C-t").gives("1|");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mode=emacs # why          | T
          MODE=Vi                   | F
          term=xterm                | T
          TERM=XTERM-256color       | T
          term=xterm-256            | F
          Test                      | T
          Bash                      | F
          version >= 7.0            | T
          version>=8.2 # why        | T
          version > 8.2             | F
          version == 8.2            | T
          version = 8               | F
          version != 6              | T
          version <= 8.1            | F
          version < 8.10            | T
          version < 99999999999999999999 | T
          editing-mode == emacs     | T
          editing-mode =EMACS # why | T
          bell-style != audible     | F
          enable-keypad == off      | T
          keyseq-timeout == 500     | T
          visible-stats == off      | F
          """)
  void conditionsAreTested(String test, String outcome) {
    under("$if " + test + "; C-t: \"T\"; $else; C-t: \"F\"; $endif")
        .press("C-t")
        .gives(outcome + "|")
        .reports();
  }

  @Test
  void conditionsNestAndSeeWhatWasSet() {
    under(
            """
            set editing-mode vi
            $if Bash
              $if mode=emacs
              $else
                a: "wrong"
              $endif
            $else # others
              $ IF mode=vi
                b: "B"
              $endif mode
            $endif
            c: "C"
            """)
        .type("abc")
        .gives("aBC|")
        .reports();
  }

  @Test
  void theFileWinsOverTheApplicationAndBindsItsCommands() {
    under("C-t: Shout; set bell-style audible")
        .command("shout", (line, count) -> line.insert("!"))
        .bind("\\C-t", "kill-line")
        .set("bell-style", "none")
        .press("C-t C-f")
        .gives("!|")
        .rings(1);
  }

  @Test
  void aMacroThatTypesItsOwnKeyIsStopped() {
    under("q: \"qq\"").press("a q b").gives("ab|").reports("macros call each other more than 16");
  }

  @Test
  void aMetaKeyNeverTakesEscapeFromVi() {
    for (String key : List.of("\"\\M-b\"", "Meta-b", "M-b")) {
      String binding = key + ": backward-word";
      under("set editing-mode vi; " + binding)
          .press("ls SPC cd ESC")
          .pause(50)
          .press("bdw")
          .gives("ls| ");
      under("set editing-mode vi; set convert-meta on; " + binding)
          .press("ls SPC cd ESC bdw")
          .gives("ls dw|cd");
    }
    under("set editing-mode vi; set keymap vi-command; \"\\C-\\M-h\": \"iX\"")
        .press("a ESC ESC C-h")
        .gives("|a");
    under("set editing-mode vi; \"\\eb\": backward-word")
        .press("ls SPC cd ESC bdw")
        .gives("ls dw|cd");
    under("set editing-mode vi; \"\\\\M-\": \"X\"").type("\\M-").gives("X|");
  }
}
