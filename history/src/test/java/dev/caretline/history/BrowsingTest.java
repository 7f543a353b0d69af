package dev.caretline.history;

import static dev.caretline.history.Histories.browse;
import static dev.caretline.history.Histories.texts;
import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrowsingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      C-p;                       three|;    0
      Up Up Down;                three|;    0
      ab C-p C-n;                ab|;       0
      ab C-n;                    ab|;       1
      M-< C-p;                   one a|;    1
      ab M-< M->;                ab|;       0
      M-2 C-p;                   two b c|;  0
      C-p x C-p y C-n;           threex|;   0
      C-p x C-p y C-n C-_;       three|;    0
      C-p x C-p C-n y C-p C-n;   threexy|;  0
      C-p x RET C-p C-p;         three|;    0
      C-p x C-p RET C-p C-p;     threex|;   0
      M-< C-o;                   two b c|;  0
      M-< C-o C-o;               three|;    0
      M-2 C-o;                   two b c|;  0
      M-.;                       three|;    0
      M-. M-. M-.;               a|;        0
      M-. M-. M-- M-.;           three|;    0
      C-p SPC M-C-y;             three b|;  0
      M-5 M-.;                   |;         1
      """)
  void keys(String keys, String line, int bells) {
    browse(keys).gives(line).rings(bells);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      k;              |three
      k - +;          |three
      k j;            a|b
      G;              |one a
      2G;             |two b c
      /t RET n;       |two b c
      /t RET n N;     |three
      /^o RET;        |one a
      /t*c RET;       |two b c
      /[m-o]ne RET;   |one a
      G ?ree RET;     |three
      _;              ab three|
      k 2_;           t b|hree
      """)
  void viKeys(String keys, String line) {
    browse().set("editing-mode", "vi").press("ab ESC").pause(500).press(keys).gives(line).rings(0);
  }

  @Test
  void theDefaultHistoryRecallsAcceptedLinesThatAreNotBlank() {
    edit("a RET SPC RET RET Up").gives("a|");
  }

  @Test
  void aMoveThatGoesNowhereAfterASearchKeepsTheUndo() {
    edit()
        .with(Histories.of("git"))
        .set("editing-mode", "vi")
        .press("ab ESC")
        .pause(500)
        .press("/it RET x k u")
        .gives("g|it")
        .rings(1);
  }

  @Test
  void fetchHistoryTakesAnEntrysNumber() {
    browse().bind("\\C-xf", "fetch-history").press("M-2 C-x f").gives("two b c|");
  }

  @Test
  void editsReachNeitherTheListNorAnotherEditor() {
    History history = Histories.of("a", "b");
    edit("Up x Up").with(history).gives("a|");
    edit("Up").with(history).gives("b|");
    assertThat(texts(history)).containsExactly("a", "b");
  }

  @Test
  void revertAllAtNewline() {
    browse().set("revert-all-at-newline", "on").press("C-p x C-p RET C-p C-p").gives("three|");
  }

  @Test
  void markModifiedLines() {
    browse().set("mark-modified-lines", "on").press("C-p x").shows("*> threex");
  }

  @Test
  void historyPreservePoint() {
    browse().set("history-preserve-point", "on").press("C-p C-a C-f C-p").gives("t|wo b c");
  }

  @Test
  void historySizeLimitsMemoryAndLeavesTheFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("history"), "1\n2\n3\n");
    History history = History.inFile(file);
    edit("4 RET M-<").with(history).set("history-size", "2").gives("3|");
    assertThat(texts(history)).containsExactly("3", "4");
    assertThat(texts(file)).containsExactly("1", "2", "3", "4");
  }

  @Test
  void oneEditorsHistorySizeTakesNothingFromAnother() {
    History history = Histories.of("1", "2", "3");
    try (LineReader other =
        LineReader.builder("other")
            .terminal(new VirtualTerminal(80, 24).press("M-< RET"))
            .with(history)
            .build()) {
      edit("M-<").with(history).set("history-size", "1").gives("3|");
      edit("C-r 1").with(history).set("history-size", "1").rings(1);
      assertThat(other.readLine("> ")).isEqualTo("1");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"previous-history", "history-search-backward"})
  void upMovesInsideTheTextBeforeItBrowses(String command) {
    edit("ab RET ab Up X C-a Up")
        .with(Histories.of("old;"))
        .bind("\\e[A", command)
        .configured(builder -> builder.multiLine(text -> text.endsWith(";"), ". "))
        .gives("old;|");
  }

  @Test
  void severalLinesAreOneEntry() {
    edit("a RET b; RET Up Up")
        .configured(builder -> builder.multiLine(text -> text.endsWith(";"), ". "))
        .gives("a|\nb;");
  }

  @Test
  void anEntryThatIsRemovedWhileItShowsCanStillBeLeft() {
    History history = Histories.of("a", "b");
    edit("new Up").with(history).then(screen -> history.clear()).press("Up Down").gives("new|");
  }

  @Test
  void controlCharactersInAnEntryAreShownAsText() {
    edit("Up").with(Histories.of("a\033[2Jb")).shows("> a^[[2Jb");
  }

  @Test
  void suggestsTheNewestEntryThatGoesOn() {
    History history = Histories.of("git pull", "git push", "git");
    edit("git")
        .with(history)
        .configured(builder -> builder.suggestions(history::suggest))
        .then(screen -> assertThat(screen.rows()).containsExactly("> git push"))
        .press("SPC pul Right")
        .gives("git pull|");
    assertThat(history.suggest("gone")).isNull();
    history.add("gone by");
    assertThat(history.suggest("gone")).isEqualTo("gone by");
  }
}
