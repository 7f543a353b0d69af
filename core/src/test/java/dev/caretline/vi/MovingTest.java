package dev.caretline.vi;

import static dev.caretline.testing.ViEdit.commandKeys;
import static dev.caretline.testing.ViEdit.inserting;
import static dev.caretline.testing.ViEdit.vi;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          |foo.bar baz → w  → foo|.bar baz → 0
          |foo.bar baz → W  → foo.bar |baz → 0
          |foo.bar baz → 2e → foo|.bar baz → 0
          |foo.bar baz → E  → foo.ba|r baz → 0
          foo.bar ba|z → 2b → foo.|bar baz → 0
          foo.bar ba|z → 2B → |foo.bar baz → 0
          |foo bar     → 9w → foo ba|r     → 0
          foo ba|r     → w  → foo ba|r     → 1
          |foo         → b  → |foo         → 1
          -l|a         → b  → |-la         → 0
          |日本 語 x      → w  → 日本 |語 x      → 0
          """)
  void movesByWords(String before, String keys, String after, int bells) {
    vi(before, keys).gives(after).rings(bells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          |abcd    → 2l → ab|cd    → 0
          |abcd    → 9l → abc|d    → 0
          abc|d    → l  → abc|d    → 1
          ab|cd    → 9h → |abcd    → 1
          §  ab|c§ → ^  → §  |abc§ → 0
          |abcd    → 3| → ab|cd    → 0
          |abcd    → $  → abc|d    → 0
          |a👨‍👩‍👧b → 2l → a👨‍👩‍👧|b → 0
          """)
  void movesByCharacters(String before, String keys, String after, int bells) {
    vi(before, keys).gives(after).rings(bells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          |a-b-c-d    → f-    → a|-b-c-d    → 0
          |a-b-c-d    → 2t-   → a-|b-c-d    → 0
          |a-b-c-d    → f-;;, → a-b|-c-d    → 0
          a-b-c-|d    → 2T-   → a-b-|c-d    → 0
          |a-b-c      → 5f-   → a-b|-c      → 1
          |a-b        → ;     → |a-b        → 0
          |x (a[b]) y → %     → x (a[b]|) y → 0
          x (a[b]|) y → %     → x |(a[b]) y → 0
          |x (a       → %     → x |(a       → 1
          ab|cd       → ma0`a → ab|cd       → 0
          ab|cd       → `a    → ab|cd       → 1
          ab|cd       → mA    → ab|cd       → 1
          """)
  void findsCharactersBracketsAndMarks(String before, String keys, String after, int bells) {
    vi(before, keys).gives(after).rings(bells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          vi-forward-word     → |aa.bb cc → aa|.bb cc
          vi-forward-bigword  → |aa.bb cc → aa.bb |cc
          vi-fWord            → |aa.bb cc → aa.bb |cc
          vi-backward-word    → aa bb.c|c → aa bb.|cc
          vi-backward-bigword → aa bb.c|c → aa |bb.cc
          vi-bword            → aa bb.c|c → aa |bb.cc
          vi-end-bigword      → |aa.bb cc → aa.b|b cc
          vi-eword            → |aa.bb cc → aa.b|b cc
          vi-back-to-indent   → §  a|a§   → §  |aa§
          """)
  void hasAMotionUnderEachName(String name, String before, String after) {
    vi(before, "q").configured(commandKeys("q: " + name)).gives(after);
  }

  @Test
  void keepsASearchForTheNextLineButNoMark() {
    inserting("a-b ESC ma 0 f- RET xx-y ESC 0 ; `a").gives("xx|-y").rings(1);
  }

  @Test
  void takesAPastesFirstCharacterAndRunsNoneOfIt() {
    vi("|abc", "f").paste("cxx").gives("ab|c");
    vi("|abc", "r").paste("zxx").gives("|zbc");
  }

  @Test
  void dropsTheCommandWhenAnArrowComesForItsCharacter() {
    vi("a|bc", "m Left").gives("|abc").rings(1);
    vi("a|bc", "f Left").gives("|abc").rings(1);
    vi("a|bc", "r F5").gives("a|bc").rings(0);
  }
}
