package dev.caretline.inputrc;

import static dev.caretline.inputrc.SyntaxTest.under;

import dev.caretline.ReadResult;
import dev.caretline.spi.SpecialKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecialCharactersTest {
  @ParameterizedTest
  @CsvSource({"ERASE, a b-x|", "KILL, x|", "WORD_ERASE, a x|", "LITERAL_NEXT, a b-cx|"})
  void theTerminalsCharactersWinOverTheFile(SpecialKey key, String line) {
    under("C-t: beginning-of-line")
        .terminal(terminal -> terminal.setCharacter(key, 0x14))
        .press("a SPC b-c C-t x")
        .gives(line);
  }

  @Test
  void theyCanBeTurnedOff() {
    under("C-w: backward-kill-word").press("a-b C-w").gives("|");
    under("C-w: backward-kill-word; set bind-tty-special-chars off").press("a-b C-w").gives("a-|");
  }

  @Test
  void aMacroStays() {
    under("C-w: \"!\"").press("a C-w").gives("a!|");
  }

  @Test
  void theEndOfFileCharacterIsTheTerminals() {
    under("")
        .terminal(terminal -> terminal.setCharacter(SpecialKey.END_OF_FILE, 0x14))
        .press("C-d RET C-t")
        .ends(new ReadResult.Accepted(""), new ReadResult.EndOfInput());
  }
}
