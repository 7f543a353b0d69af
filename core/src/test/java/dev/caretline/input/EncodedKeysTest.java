package dev.caretline.input;

import static dev.caretline.testing.Edit.edit;

import dev.caretline.ReadResult;
import dev.caretline.text.Notation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kitty's keyboard protocol, and xterm's modifyOtherKeys. */
class EncodedKeysTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      quoteCharacter = '"',
      value = {
        "97;5u \\C-a",
        "27;5;97~ \\C-a",
        "97;133u \\C-a",
        "97;69:2u \\C-a",
        "97;6u \\C-a",
        "1092::97;5u \\C-a",
        "13u \\r",
        "13;2u \\r",
        "27;2;13~ \\r",
        "13;5u \\r",
        "57414u \\r",
        "9u \\t",
        "9;2u \\e[Z",
        "127u \\d",
        "127;5u \\C-h",
        "127;3u \\e\\d",
        "32;5u \\C-@",
        "98;3u \\eb",
        "27;3;98~ \\eb",
        "102;7u \\e\\C-f",
        "44;4u \\e<",
        "27;4;60~ \\e<",
        "45;6u \\C-_",
        "47;5u \\C-_",
        "97u a",
        "97;2u A",
        "97;65u A",
        "49:43;2u +",
        "233u é",
        "0;;104:105u hi",
        "97;2;196u Ä",
        "57400u 1",
        "57417u \\e[D",
        "57426;5u \\e[3;5~",
        "1;129D \\e[D",
        "1;5:1C \\e[1;5C",
        "3;1:2~ \\e[3~"
      })
  void keyIsDecoded(String encoded, String usual) {
    edit("M-- " + Notation.parse(usual).length() + " C-v")
        .type("\033[" + encoded)
        .pause(200)
        .gives(Notation.parse(usual).replace("\0", "") + "|");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\033[%d;5u", "\033[27;5;%d~"})
  void controlKeysWork(String form) {
    edit("bc").type(form.formatted(97) + "a\033[13u").accepts("abc");
    edit().type(form.formatted(100)).ends(new ReadResult.EndOfInput());
    edit("ab").type(form.formatted(99)).ends(new ReadResult.Interrupted("ab"));
    edit("ab M-x un").type(form.formatted(99)).ends(new ReadResult.Interrupted("ab"));
    edit("ab C-x").type(form.formatted(117)).gives("|");
    edit("ab")
        .type("\033[200~")
        .pause(1100)
        .type(form.formatted(99))
        .ends(new ReadResult.Interrupted("ab"));
  }

  @Test
  void escapeNeedsNoPause() {
    edit("ab").set("editing-mode", "vi").type("\033[27u").gives("a|b");
    edit("ab").set("editing-mode", "vi").type("\033[27uOD").gives("|a");
  }

  @Test
  void keyIsBoundUnderEitherSpelling() {
    for (List<String> spellings :
        List.of(
            List.of("\033[13;2u", "\033[27;2;13~"),
            List.of("\033[97;6u", "\033[27;6;65~"),
            List.of("\033[59;5u", "\033[27;5;59~"))) {
      for (String bound : spellings) {
        for (String sent : spellings) {
          edit("b|", "")
              .bind(Notation.format(bound), "kill-whole-line")
              .type(sent)
              .gives("|")
              .accepts();
        }
      }
    }
    edit("b|", "").bind("\\e[13;2u", "backward-char").type("\033[13;130:1u").gives("|b");
  }

  @Test
  void macroRecordsWhatWasMeant() {
    edit("C-x (").type("a\033[98;5u").press("C-x ) C-x e").gives("|aa");
  }
}
