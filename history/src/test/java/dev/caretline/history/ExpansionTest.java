package dev.caretline.history;

import static dev.caretline.history.Histories.browse;
import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpansionTest {
  private final History history =
      Histories.of("cp /src/a.tar.gz 'my dir' 2>&1", "echo one two one");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
      sudo !!;              sudo echo one two one
      !1:2 !-1:0;           'my dir' echo
      !cp:$ !?two?%;        2>&1 two
      !^ !*;                one one two one
      !:2- !:-1 !:2*;       two echo one two one
      !c:1:h !c:1:t:r:r;    /src a
      !c:1:e;               .gz
      !c:2:q !*:x;          ''\\''my dir'\\''' 'one' 'two' 'one'
      ^one^1^ 3;            echo 1 two one 3
      !!:gs/one/<&\\&>/;    echo <one&> two <one&>
      !!:Gs/o/0/;           ech0 0ne tw0 0ne
      !$:s/n/N/ !^:&;       oNe oNe
      a !#:0;               a a
      a != b;               a != b
      x ! y !;              x ! y !
      \\!! '!!' !(a);       \\!! '!!' !(a)
      "'!$'" "hi!";         "'one'" "hi!"
      """)
  void expands(String line, String expected) {
    assertThat(history.expand(line)).isEqualTo(new History.Expansion(expected, false, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      !zz;          !zz: event not found
      !99999999999; !99999999999: event not found
      !!:9;         :9: bad word specifier
      !!:z;         z: unrecognized history modifier
      ^zz^y;        :s^zz^y: substitution failed
      !!:&;         :&: no previous substitution
      """)
  void refuses(String line, String error) {
    assertThat(history.expand(line)).isEqualTo(new History.Expansion(line, false, error));
  }

  @Test
  void printOnly() {
    assertThat(history.expand("!$:p")).isEqualTo(new History.Expansion("one", true, null));
  }

  @Test
  void aLineThatKeepsDoublingIsRefused() {
    assertThat(history.expand("a" + "!#".repeat(64)).error()).contains("longer than a line may be");
  }

  /** The file holds generated inputs with the answers of GNU's history library 8.2. */
  @Test
  void agreesWithTheHistoryLibrary() throws IOException {
    History recorded = History.inMemory();
    int checked = 0;
    try (InputStream in = getClass().getResourceAsStream("/expansions.tsv")) {
      for (String row : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        String[] fields = row.split("\t", -1);
        if (fields[0].equals("history")) {
          recorded = Histories.of(Arrays.copyOfRange(fields, 1, fields.length));
          continue;
        }
        History.Expansion expansion = recorded.expand(fields[1]);
        String kind = expansion.error() != null ? "error" : expansion.printOnly() ? "print" : "run";
        assertThat(
                new String[] {
                  kind, fields[1], Objects.requireNonNullElse(expansion.error(), expansion.text())
                })
            .isEqualTo(fields);
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(500);
  }

  @Property(tries = 1000, seed = "1")
  void neverThrows(@ForAll("syntax") String line) {
    History.Expansion expansion = history.expand(line);
    if (expansion.error() != null) {
      assertThat(expansion.text()).isEqualTo(line);
    }
  }

  @Provide
  Arbitrary<String> syntax() {
    return Arbitraries.strings().withChars("!!!!::^$*%-?#&\\'\"/sgGeo01 \0\n").ofMaxLength(12);
  }

  @Test
  void nothingIsExpandedUnasked() {
    browse("!! RET").accepts("!!");
  }

  @Test
  void commands() {
    browse().bind("\\e^", "history-expand-line").press("!! SPC !t:0 C-b M-^").gives("three thre|e");
    browse().bind(" ", "magic-space").press("!$ C-a !o SPC").gives("one a |!$");
    edit()
        .bind("\\e^", "history-expand-line")
        .press("!x M-^")
        .gives("!x|")
        .rings(1)
        .reports("event not found");
  }

  @Test
  void rulesSayWhatAReferenceIs() {
    History history = Histories.of("ls a,b c");
    ExpansionRules bash = ExpansionRules.ofBash();
    assertThat(history.expand("!! @@ @$", bash.withEvent('@')).text()).isEqualTo("!! ls a,b c c");
    assertThat(history.expand("!!", bash.withEvent('\0')).text()).isEqualTo("!!");
    assertThat(history.expand("%ls%wc", bash.withQuickSubstitution('%')).text())
        .isEqualTo("wc a,b c");
    assertThat(history.expand("a#!$ #!$", bash.withComment('#')).text()).isEqualTo("a#c #!$");
    assertThat(history.expand("!:3", bash.withWordDelimiters(" ,")).text()).isEqualTo("b");
    assertThat(history.expand("!l;", bash.withPrefixDelimiters(";")).text()).isEqualTo("ls a,b c;");
    assertThat(history.expand("!~", bash.withPlainBefore("~")).text()).isEqualTo("!~");
    assertThat(history.expand("'!$'", bash.withQuotesProtecting(false)).text()).isEqualTo("'c'");
    assertThat(history.expand("!$' !$", bash.withOpenQuote('\'')).text()).isEqualTo("!$' c");
    assertThat(history.expand("!x !$", bash.withException((line, at) -> at == 0)).text())
        .isEqualTo("!x c");
    assertThat(History.words("a 'b c'|d")).containsExactly("a", "'b c'", "|", "d");
  }

  @Test
  void theApplicationsFunctionCanExpandInTheEditor() {
    History history = Histories.of("select 1");
    history.expander(line -> history.expand(line.replace("\\g", "!!")));
    edit().type("\\g ").with(history).bind(" ", "magic-space").gives("select 1 |");
  }
}
