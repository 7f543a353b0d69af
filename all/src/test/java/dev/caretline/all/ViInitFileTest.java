package dev.caretline.all;

import static dev.caretline.testing.ViEdit.inserting;
import static dev.caretline.testing.ViEdit.vi;

import dev.caretline.inputrc.InitFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** vi with the keys of an init file. */
class ViInitFileTest {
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
    vi(before, keys).with(InitFile.ofText("set keymap vi-command\n" + binding)).gives(after);
  }

  @Test
  void leavesInsertModeByTwoLetters() {
    InitFile jk = InitFile.ofText("set keymap vi-insert\n\"jk\": vi-movement-mode");
    inserting("abjkx").with(jk).gives("|a");
    inserting("aj").press("k").with(jk).gives("ajk|");
    vi("|abc", "RXjkx").with(jk).gives("|bc");
  }
}
