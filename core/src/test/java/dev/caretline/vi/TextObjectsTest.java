package dev.caretline.vi;

import static dev.caretline.testing.ViEdit.vi;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextObjectsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          a b|b.c d → diw         → a |.c d   → 0
          a b|b.c d → diW         → a | d     → 0
          a b|b c   → daw         → a |c      → 0
          a b|b     → daw         → |a        → 0
          §a | b c§ → diw         → a|b c     → 0
          a| b c    → daw         → a| c      → 0
          |a b c    → d3iw        → | c       → 0
          |a b c    → 2daw        → |c        → 0
          a b|b c   → ciwX        → a X| c    → 0
          a b|b c   → yiw$p       → a bb cb|b → 0
          |aa bb    → ciwX ESC w. → X |X      → 0
          |         → diw         → |         → 1
          """)
  void takesWords(String before, String keys, String after, int bells) {
    vi(before, keys).gives(after).rings(bells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          a "b |c" d → di"  → a "|" d    → 0
          a "b |c" d → da"  → a |d       → 0
          a |'b' 'c' → ci'X → a 'X|' 'c' → 0
          'a' 'b|'   → ci'X → 'a' 'X|'   → 0
          |a `b`     → di`  → a `|`      → 0
          "a\\"|b"   → ci"X → "X|"       → 0
          |""        → ci"X → "X|"       → 0
          a "|b      → di"  → a "|b      → 1
          """)
  void takesQuotations(String before, String keys, String after, int bells) {
    vi(before, keys).gives(after).rings(bells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          f(a, |g(b)) → di(    → f(|)     → 0
          f(a, g(|b)) → dab    → f(a, g|) → 0
          f(a, g(|b)) → d2i)   → f(|)     → 0
          f(a, g(b)|) → ci(X   → f(X|)    → 0
          f|(a)       → da(    → |f       → 0
          |f(a)       → ci(X   → f(X|)    → 0
          a[|1]       → ci]X   → a[X|]    → 0
          {|a}        → diB    → {|}      → 0
          <|a>        → da<    → |        → 0
          |()         → ci(X   → (X|)     → 0
          (|a         → di(    → (|a      → 1
          |abc        → ciz    → |abc     → 1
          |abc        → di ESC → |abc     → 0
          """)
  void takesBrackets(String before, String keys, String after, int bells) {
    vi(before, keys).gives(after).rings(bells);
  }
}
