package dev.caretline.vi;

import static dev.caretline.testing.ViEdit.commandKeys;
import static dev.caretline.testing.ViEdit.inserting;
import static dev.caretline.testing.ViEdit.vi;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          |foo bar       → dw      → |bar           → 0
          foo |bar       → dw      → §foo| §        → 0
          |foo bar       → de      → | bar          → 0
          foo ba|r       → db      → foo |r         → 0
          |a b c d e f g → 2d3w    → |g             → 0
          |foo bar       → dfb     → |ar            → 0
          |foo bar       → dtb     → |bar           → 0
          foo ba|r       → dFo     → fo|r           → 0
          |f(a) b        → d%      → | b            → 0
          a|bcd          → ma$d`a  → a|d            → 0
          f|oo bar       → D       → |f             → 0
          f|oo bar       → dd      → |              → 0
          |foo bar       → cwX     → X| bar         → 0
          §foo|  bar§    → cwX     → fooX| bar      → 0
          f|oo bar       → CX      → fX|            → 0
          f|oo bar       → ccX     → X|             → 0
          |foo bar       → yw$p    → §foo barfoo| § → 0
          foo |bar       → Y0P     → ba|rfoo bar    → 0
          |foo           → dh      → |foo           → 2
          |foo           → dfz     → |foo           → 2
          |foo           → dzx     → |oo            → 0
          |foo           → d ESC x → |oo            → 0
          """)
  void operatesOnMotions(String before, String keys, String after, int bells) {
    vi(before, keys).gives(after).rings(bells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          |abc      → 2x           → |c      → 0
          ab|c      → X            → a|c     → 0
          |abc      → xp           → b|ac    → 0
          |abc      → x3P          → aa|abc  → 0
          |abc      → 2rz          → z|zc    → 0
          |abc      → r ESC        → |abc    → 0
          |aÉ.c     → 3~           → Aé.|c   → 0
          |abc      → 2sX          → X|c     → 0
          a|bc      → SX           → X|      → 0
          |abc      → RXY ESC      → X|Yc    → 0
          ab|c      → RXYZ         → abXYZ|  → 0
          a|bc      → RXYZ DEL DEL → aX|c    → 0
          a|bc      → RX DEL DEL   → a|bc    → 1
          |abc      → Ré ESC      → |ébc   → 0
          |abc      → Ré DEL      → |abc    → 0
          foo b.a|r → A C-w        → foo b.| → 0
          """)
  void changesCharacters(String before, String keys, String after, int bells) {
    vi(before, keys).gives(after).rings(bells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          a|bc → iX      → aX|bc → 0
          a|bc → aX      → abX|c → 0
          a|bc → IX      → X|abc → 0
          a|bc → AX      → abcX| → 0
          a|bc → 3iX ESC → a|Xbc → 0
          a|bc → &X      → aX|bc → 0
          """)
  void insertsWhereTheKeySays(String before, String keys, String after, int bells) {
    vi(before, keys).gives(after).rings(bells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          |a b c d     → dw.        → |c d    → 0
          |a b c d e f → dw2..      → |f      → 0
          |abcdef      → 2x.        → |ef     → 0
          |foo bar     → cwX ESC w. → X |X    → 0
          |ab          → iX ESC $3. → XaXX|Xb → 0
          |ab          → AX ESC 0.  → abX|X   → 0
          |abcd        → RXY ESC l. → XYX|Y   → 0
          |abc         → rzl.       → z|zc    → 0
          |ab          → xp.        → ba|a    → 0
          |abc         → xu0.       → |bc     → 0
          """)
  void repeatsTheLastChange(String before, String keys, String after, int bells) {
    vi(before, keys).gives(after).rings(bells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          |ab      → iX DEL YZ ESC u → |ab      → 0
          |foo bar → cwX ESC u       → foo| bar → 0
          |abc     → xxx2u           → b|c      → 0
          |abc     → xxU             → |abc     → 0
          |abc     → RXY ESC u       → |abc     → 0
          |abc     → u               → |abc     → 1
          """)
  void undoesAnInsertionAsOneStep(String before, String keys, String after, int bells) {
    vi(before, keys).gives(after).rings(bells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          |foo bar → cwXY ESC u C-r      → XY| bar → 0
          |ab      → AX DEL YZ ESC u C-r → abY|Z   → 0
          |abc     → xx2u2 C-r           → |c      → 0
          |abc     → xu C-r u            → a|bc    → 0
          |abc     → xux C-r             → a|c     → 1
          |abc     → C-r                 → |abc    → 1
          """)
  void redoesWhatWasUndone(String before, String keys, String after, int bells) {
    vi(before, keys).configured(commandKeys("\\C-r: redo")).gives(after).rings(bells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          |a b  → d2d        → |     → 0
          |a b  → d2z        → |a b  → 1
          |abc  → xdz.       → |c    → 0
          |abc  → cfzx       → |bc   → 2
          ab|c  → d Left     → a|c   → 0
          |abc  → RX Right Y → XbY|  → 0
          |abcd → d F5       → |abcd → 0
          |éééé → Rüü ESC l. → üüü|ü → 0
          a|bcd → ma$d`a0.   → |d    → 0
          """)
  void differsFromGnuReadlineWhereThatDamagesTheLine(
      String before, String keys, String after, int bells) {
    vi(before, keys).gives(after).rings(bells);
  }

  @Test
  void redoesInInsertMode() {
    inserting("ab C-_ C-o c").bind("\\C-o", "redo").gives("abc|");
  }

  @Test
  void undoesNothingFromBeforeTheFirstEscape() {
    inserting("abc ESC u").gives("ab|c").rings(1);
  }

  @Test
  void changesNothingWhenRepeatIsTheFirstCommand() {
    inserting("ESC .").gives("|").rings(0);
  }

  @Test
  void repeatsAChangeOnALaterLine() {
    inserting("abc ESC x RET def ESC .").accepts("ab").gives("d|e");
  }

  @Test
  void exchangesAPutForTheKillBefore() {
    vi("|ab cd", "dwx p q").configured(commandKeys("q: vi-yank-pop")).gives("dab| ");
    vi("|ab", "x q").configured(commandKeys("q: vi-yank-pop")).gives("|b").rings(1);
  }

  @Test
  void typesOverAndRestoresByName() {
    vi("|abc", "qqz")
        .configured(commandKeys("q: vi-overstrike", "z: vi-overstrike-delete"))
        .gives("q|bc");
  }

  @Test
  void takesAPasteAsTextInEveryState() {
    vi("a|b", "l").paste("dd").gives("add|b");
    vi("a|b", "d").paste("dd").gives("add|b");
    vi("|abc", "R").paste("dd").press("x").gives("ddx|");
  }
}
