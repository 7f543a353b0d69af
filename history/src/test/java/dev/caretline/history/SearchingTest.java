package dev.caretline.history;

import static dev.caretline.history.Histories.browse;
import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      C-r wo C-j;                t|wo b c;  0
      C-r e C-r C-r C-j;         on|e a;    0
      C-r wo Left;               |two b c;  0
      C-r wo M-f;                two| b c;  0
      C-r wo C-j C-p;            one a|;    0
      ab C-r wo C-g;             ab|;       0
      ab C-r wo C-j M->;         ab|;       0
      C-r wo C-j M-> C-r C-r C-j; t|wo b c; 0
      M-< C-s re C-j;            th|ree;    0
      C-p x C-n C-r x C-j;       three|x;   0
      M-p wo RET;                t|wo b c;  0
      M-p ^t RET M-p RET;        |two b c;  0
      M-p x C-w on RET;          |one a;    0
      M-p on Left RET;           |one a;    0
      ab M-p wo C-g;             ab|;       1
      ab M-p wo RET C-_;         ab|;       0
      ab M-p RET C-_;            ab|;       1
      ab C-p M-p zz RET C-n;     ab|;       1
      t PageUp PageUp;         t|wo b c;  0
      t PageUp PageUp PageDown; t|hree;  0
      ab C-p PageUp C-n;        ab|;       1
      """)
  void keys(String keys, String line, int bells) {
    browse(keys).gives(line).rings(bells);
  }

  @Test
  void showsThePromptAndTheMatch() {
    browse("C-r wo").shows("(reverse-i-search)`wo': two b c").styled("0:25-27 reverse");
    browse("C-r wox").shows("(failed reverse-i-search)`wox': two b c").styled();
    browse("ab M-p wo").set("show-mode-in-prompt", "on").shows("> :wo");
  }

  @Test
  void takesWordsLinesAndPastes() {
    browse("C-r tw C-w").shows("(reverse-i-search)`two': two b c");
    browse("C-r tw C-y").shows("(reverse-i-search)`two b c': two b c");
    browse("C-r").paste("o b").press("C-j").gives("tw|o b c");
    browse("M-p").paste("o b").press("RET").gives("tw|o b c");
  }

  @Test
  void aLoneEscapeEndsTheSearch() {
    browse("C-r wo ESC").pause(100).press("f").gives("tf|wo b c");
  }

  @Test
  void isearchTerminators() {
    browse().set("isearch-terminators", ",").press("C-r wo , x").gives("tx|wo b c");
  }

  @Test
  void searchIgnoreCase() {
    edit("C-r éCOLE C-j")
        .with(Histories.of("l'École"))
        .set("search-ignore-case", "on")
        .gives("l'|École");
    edit("C-r é C-j").with(Histories.of("É")).set("search-ignore-case", "on").gives("|É");
    browse().set("search-ignore-case", "on").press("T PageUp").gives("t|hree");
    browse("C-r T").rings(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"history-substring-search-backward", "history-substr-search-backward"})
  void substringSearchHasTwoNames(String name) {
    browse().bind("\\C-xs", name).press("b C-x s").gives("two |b c");
  }

  @Test
  void neitherTimesNorEscapesMatch() {
    edit("C-r # C-g C-r 1 C-g C-r n").with(Histories.of("a\nb")).rings(3);
  }

  @Test
  void aHugeSearchTextIsRefused() {
    browse("C-r").paste("x".repeat(5000)).press("wo C-j").gives("t|wo b c").reports("4096");
  }

  @Property(tries = 300, seed = "1")
  void findsWhatAPlainSearchOfTheTextsWould(
      @ForAll("entries") List<String> entries, @ForAll("text") String wanted) {
    History history = Histories.of(entries.toArray(String[]::new));
    assertThat(history.suggest(wanted))
        .isEqualTo(last(entries, entry -> entry.startsWith(wanted) && !entry.equals(wanted)));
    String typed = wanted.replace('\r', '\n');
    assertThat(edit("C-r").with(history).paste(typed).press("C-e").line().replace("|", ""))
        .isEqualTo(Objects.requireNonNullElse(last(entries, entry -> entry.contains(typed)), ""));
  }

  @Provide
  Arbitrary<String> text() {
    return Arbitraries.strings().withChars("an#1\\\n\ré日").ofMinLength(1).ofMaxLength(3);
  }

  @Provide
  Arbitrary<List<String>> entries() {
    return text()
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(parts -> String.join("", parts))
        .list()
        .ofMaxSize(30);
  }

  private static String last(List<String> entries, Predicate<String> test) {
    return entries.stream().filter(test).reduce((older, newer) -> newer).orElse(null);
  }

  @Test
  void quotedInsertPutsAnyKeyIntoTheText() {
    for (String keys : List.of("C-r C-v TAB C-v C-c C-e", "M-p C-v TAB C-q C-c RET C-e")) {
      edit(keys).with(Histories.of("a\t\003b", "a b")).gives("a\t\003b|");
    }
  }
}
