package dev.caretline.history;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.Limit;
import dev.caretline.testing.Edit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PickerTest {
  private static Edit picker(History history) {
    return edit().with(history).bind("\\C-r", "fuzzy-search-history");
  }

  private static Edit picker(String keys) {
    return picker(untimed("go", "git commit", "make", "git checkout", "make")).press(keys);
  }

  private static History untimed(String... entries) {
    History history = History.inMemory().omitTimes();
    List.of(entries).forEach(history::add);
    return history;
  }

  @Test
  void listsEachEntryOnceNewestFirst() {
    picker("C-r")
        .shows("(history)", "> make", "  git checkout", "  git commit", "  go", "  1 of 4");
  }

  @Test
  void putsTheClosestMatchFirst() {
    picker("C-r go").shows("(history) go", "> go", "  git commit", "  git checkout", "  1 of 3");
    picker("C-r G").shows("(history) G", "  no match");
  }

  @Test
  void startsFromTheLineAndTakesWordsInAnyOrder() {
    picker("mit SPC git C-r RET").gives("git commit|").shows("> git commit").accepts();
  }

  @Test
  void arrowsAndItsOwnKeyChoose() {
    picker("C-r Down C-r Down Up RET").gives("git commit|");
  }

  @Test
  void escapeAndUndoKeepTheLine() {
    picker("ma C-r k ESC").pause(100).gives("ma|").shows("> ma");
    picker("ma C-r RET C-_").gives("ma|");
  }

  @Test
  void scrollsOnASmallScreen() {
    picker("C-r Down Down")
        .size(13, 5)
        .shows("(history)", "  git check…", "> git commit", "  3 of 4");
  }

  @Test
  void showsControlCharactersAsText() {
    picker(untimed("a\033[2Jb")).press("C-r").shows("(history)", "> a^[[2Jb", "  1 of 1");
  }

  @Test
  void marksTheMatchedLettersInTheUsersColours() {
    picker(untimed("xaxb", "ab"))
        .size(20, 8)
        .set("match-color", "underline")
        .set("menu-selection-color", "bold")
        .set("notice-color", "none")
        .press("C-r ab")
        .styled(
            "1:0-2 bold",
            "1:2-4 bold+underline",
            "1:4-19 bold",
            "2:3-4 underline",
            "2:5-6 underline");
  }

  @Test
  void showsAgesAndTheLinesOfTheSelectedEntry() {
    History history = History.inMemory();
    history.add("ls", Instant.now().minus(Duration.ofDays(800)));
    history.add("select 1\n  from a", Instant.now().minus(Duration.ofHours(50)));
    history.add(
        "select *\n  from b\n  where c\n  order by d", Instant.now().minus(Duration.ofMinutes(90)));
    picker(history)
        .size(30, 8)
        .press("C-r")
        .shows(
            "(history)",
            "> select *                 1h",
            "    from b",
            "    where c↵order by d",
            "  select 1↵from a          2d",
            "  ls                       2y",
            "  1 of 3");
  }

  @Test
  void aLongEntryShowsThePartThatMatches() {
    String filler = "0123456789".repeat(3);
    picker(untimed("日本語".repeat(9) + "zq", filler + "zq" + filler, "zq" + filler))
        .size(21, 8)
        .press("C-r zq")
        .shows(
            "(history) zq",
            "> zq012345678901234…",
            "  …456789zq01234567…",
            "  …語日本語日本語zq",
            "  1 of 3");
  }

  @Test
  void leavesOutWhatTheLineCannotHold() {
    picker(untimed("ab", "a".repeat(20)))
        .configured(builder -> builder.limit(Limit.LINE, 10))
        .press("C-r RET")
        .gives("ab|");
  }

  @Test
  void goesOnThroughALongHistoryBetweenKeys(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("history"), "zebra\n" + "ls\n".repeat(50_000));
    picker(History.inFile(file))
        .press("zb C-r")
        .then(screen -> assertThat(screen.rows()).contains("  searching"))
        .pause(50)
        .shows("(history) zb", "> zebra", "  1 of 1");
  }

  @Test
  void keysInABurstPickWhatSlowKeysDo(@TempDir Path folder) throws IOException {
    String lines = "zb\nz-b\n" + "ls\n".repeat(100_000) + "zebra\n";
    History history = History.inFile(Files.writeString(folder.resolve("history"), lines));
    for (int pause : List.of(0, 1, 50)) {
      picker(history).press("C-r zb").pause(pause).press("RET").gives("zb|");
      picker(history)
          .press("C-r zb")
          .pause(pause)
          .press("Down")
          .pause(pause)
          .press("RET")
          .gives("z-b|");
    }
  }
}
