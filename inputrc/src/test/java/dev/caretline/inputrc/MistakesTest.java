package dev.caretline.inputrc;

import static dev.caretline.inputrc.SyntaxTest.under;
import static dev.caretline.testing.Edit.edit;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          C-o: backwrad-word           | no command is named backwrad-word; did you mean backward-word?
          C-o: kill_whole_line         | did you mean kill-whole-line?
          C-o: menu-compete            | did you mean menu-complete?
          C-o: glob-expand-wrd         | did you mean glob-expand-word?
          C-o: “ls”                    | a macro needs straight quotes
          C-o : undo                   | the colon must come right after the key
          C-o:= undo                   | not ":="
          C-o                          | a colon and a command or a macro must follow C-o
          C-o: "ls                     | the macro has no closing quote
          C-o: "ls"#why                | goes on after its closing quote
          "\\C-o: undo                 | the key sequence has no closing quote
          "\\C-o"x: undo               | after the closing quote is ignored: x
          "": undo                     | a key sequence has 1 to 256 keys
          : undo                       | a key must come before the colon
          Home: undo                   | no key is named Home
          Control-Left: undo           | no key is named Control-Left
          Alt-x: undo                  | no key is named Alt-x
          Rubuot: undo                 | did you mean Rubout?
          \\e[A: undo                  | a sequence needs straight double quotes
          bind '"a": undo'             | belong in a shell's start-up file
          bell-style none              | the line needs "set" in front
          set                          | set needs a variable's name
          set bel-style none           | no variable is named bel-style; did you mean bell-style?
          set nonsense on              | no variable is named nonsense
          set bell-style=none          | a blank comes before the value
          set bell-style none # quiet  | the comment counts as part of the value
          set comment-begin            | cannot be empty
          set keymap nano              | no keymap is named nano
          set enable-keypad true       | true counts as off
          set keyseq-timeout soon      | "soon" counts as 0
          set comment-begin "a"b       | after the closing quote is ignored: b
          $if; $endif                  | it has no test
          $if mode=vi-insert; $endif   | the mode is emacs or vi
          $if term = xterm; $endif     | write term= without blanks
          $if keymap==emacs; $endif    | needs a blank after it
          $if keymap > a; $endif       | is tested with == or !=
          $if keymp == emacs; $endif   | did you mean keymap?
          $if version 8; $endif        | a version is tested as in
          $if version = 8.2.1; $endif  | a version is tested as in
          $if test                     | this $if has no $endif
          $else                        | this $else has no $if
          $endif                       | this $endif has no $if
          $elif Bash                   | no directive is named $elif
          $include                     | needs a file's name
          $include /no/such/file       | there is no such file
          """)
  void aMistakeIsNamedAndStopsNothing(String line, String message) {
    List<Diagnostic> said =
        under("# first; " + line + "; C-t: \"ok\"")
            .press("Home Hx C-t")
            .gives("Hxok|")
            .reports(message)
            .diagnostics();
    assertThat(said.get(0).toString()).startsWith("(text):2: ");
  }

  @Test
  void anyUnknownCommandIsAMistakeWhereOnlyThisApplicationLooks() {
    under("$if test; C-o: frobnicate; $else; C-o: frobnicate; $endif").reports("2: no command");
  }

  @Test
  void aCheckLooksIntoBothBranchesButOnlyForMistakes() {
    InitFile file =
        InitFile.ofText(
            """
            $if Bash
              Space: magic-space
              C-o: kill-lien
              set editing-mode vi
              $include /only/where/bash/is
            $else $if Gdb
            $endif
            $if version >= 9
              set a-later-variable on
              set bell-stile none
            $endif
            $if mode=emacs
              set nonsense on
            $endif
            """);
    assertThat(file.check()).map(Diagnostic::line).containsExactly(3, 6, 10, 13);
    edit().with(file).reports("6: the text after $else", "13: no variable");
  }

  @Test
  void diagnosticsAreFewShortAndPrintable() {
    List<Diagnostic> said =
        under(("\033[2J" + "x".repeat(999) + ": undo\n").repeat(500)).diagnostics();
    assertThat(said).hasSize(101);
    assertThat(said.get(0).message()).startsWith("no key is named ^[[2Jx").hasSizeLessThan(320);
    assertThat(said.get(100).message()).contains("more than 100 mistakes");
  }

  @Test
  void bindingsAreLimitedInNumber() {
    under("a: \"1\"\n".repeat(20_000) + "a: \"2\"\nb: \"3\"")
        .type("ab")
        .gives("1b|")
        .reports("20001: more than 20000 bindings");
  }

  @Provide
  Arbitrary<String> files() {
    String pieces =
        "\n|\n|\n|\r| | |\"|\"|'|\\|:|: |#|set |$if |$else|$endif|$include |~|C-|M-|\\C-|\\M-|\\x|\\3"
            + "|version|mode=|term=|=|!=|<|8|.|-|keymap |vi|bell-style |emacs-mode-string |undo"
            + "|keyseq-timeout |enable-keypad |a|\0|\377\376|\357\273\277|\360\237\214\225";
    Arbitrary<String> anyByte = Arbitraries.chars().range('\0', '\377').map(String::valueOf);
    Arbitrary<String> piece = Arbitraries.of(pieces.split("\\|", -1));
    return Arbitraries.oneOf(piece, piece, piece, anyByte)
        .list()
        .ofMaxSize(200)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "4", tries = 600)
  void noBytesMakeTheParserThrowOrHang(@ForAll("files") String bytes) throws IOException {
    Path file = Files.createTempFile("inputrc", "");
    try {
      Files.writeString(file, bytes, ISO_8859_1);
      // An exception that escaped the parser would be reported with its cause and without a line.
      assertThat(InitFile.of(file).check())
          .allMatch(said -> said.cause() == null && said.line() > 0)
          .allMatch(said -> said.toString().chars().noneMatch(Character::isISOControl));
    } finally {
      Files.delete(file);
    }
  }
}
