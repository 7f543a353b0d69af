package dev.caretline.history;

import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.testing.Edit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PickerTest {
  private static Edit picker(History history) {
    return edit().with(history).bind("\\C-r", "fuzzy-search-history");
  }

  private static Edit picker(String keys) {
    return picker(Histories.of("go", "git commit", "make", "git checkout", "make")).press(keys);
  }

  @Test
  void listsEachEntryOnceNewestFirst() {
    picker("C-r").shows("(history)", "> make", "  git checkout", "  git commit", "  go");
  }

  @Test
  void putsTheClosestMatchFirst() {
    picker("C-r go").shows("(history) go", "> go", "  git commit", "  git checkout");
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
    picker("C-r Down Down").size(13, 4).shows("(history)", "  git checko", "> git commit");
  }

  @Test
  void showsControlCharactersAsText() {
    picker(Histories.of("a\033[2J\nb")).press("C-r").shows("(history)", "> a^[[2J↵b");
  }

  @Test
  void goesOnThroughALongHistoryBetweenKeys(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("history"), "zebra\n" + "ls\n".repeat(50_000));
    picker(History.inFile(file))
        .press("zb C-r")
        .then(screen -> assertThat(screen.rows()).contains("  searching"))
        .pause(50)
        .shows("(history) zb", "> zebra");
  }
}
