package dev.caretline.completion;

import static dev.caretline.testing.Edit.edit;

import dev.caretline.LineReader;
import dev.caretline.testing.Edit;
import dev.caretline.testing.ViEdit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands do to the line, each as GNU Readline 8.2 was seen to. */
class CommandsTest {
  static final Completion GIT =
      Completion.ofWords("status", "stash", "stage", "tag", "commit", "Commit", "config", "tag");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '\0',
      textBlock =
          """
          ta|;       TAB;          tag |;                  0
          st|;       TAB;          sta|;                   1
          zz|;       TAB;          zz|;                    1
          ta|;       ESC ESC;      tag |;                  0
          x=ta|;     TAB;          x=tag |;                0
          ta| x;     TAB;          tag| x;                 0
          ta|g;      TAB;          tag|g;                  0
          "ta|;      TAB;          "tag"|;                 0
          'ta|;      TAB;          'tag'|;                 0
          ta|;       TAB C-_;      tag|;                   0
          ta|;       TAB C-_ C-_;  ta|;                    0
          ta|;       TAB TAB C-_;  tag|;                   1
          st|;       M-*;          stage stash status |;   0
          st|;       M-* C-_;      st|;                    0
          z|;        TAB DEL ta M-?; tag |;                1
          st|;       M-?;          st|;                    0
          """)
  void completes(String before, String keys, String after, int bells) {
    edit(before, keys).with(GIT).gives(after).rings(bells);
  }

  @Test
  void takesTheEndOfOneOfSeveralLinesForTheEnd() {
    Consumer<LineReader.Builder> lines = builder -> builder.multiLine(text -> false, "");
    edit("ta|\nx", "TAB").with(GIT).configured(lines).gives("tag |\nx");
    edit("'ta|\nx", "TAB").with(GIT).configured(lines).gives("'tag'|\nx");
    edit("ta|\nx", "TAB").with(GIT.withQuoting()).configured(lines).gives("tag |\nx");
    ViEdit.vi("|ta\nx", "\\").with(GIT).configured(lines).gives("tag |\nx");
    edit("ta|\nx", "TAB").with(GIT).gives("tag|\nx");
  }

  @ParameterizedTest
  @CsvSource({
    "menu-complete,          st, C-o,                 stage |,      0",
    "menu-complete,          st, C-o C-o,             stash |,      0",
    "menu-complete,          st, C-o C-o C-o C-o,     sta|,         1",
    "menu-complete,          st, C-o C-o C-o C-o C-o, stage |,      1",
    "menu-complete,          st, C-o M-2 C-o,         status |,     0",
    "menu-complete,          st, M-- C-o,             status |,     0",
    "menu-complete,          st, C-o C-_ C-_,         sta|,         0",
    "menu-complete,          ta, C-o C-o,             tag Commit |, 0",
    "menu-complete,          zz, C-o C-o,             zz|,          2",
    "menu-complete-backward, st, C-o C-o,             stash |,      0",
    "old-menu-complete,      st, C-o C-o C-o C-o,     st|,          1",
    "old-menu-complete,      ta, C-o C-o,             tag |,        0",
  })
  void cycles(String command, String word, String keys, String after, int bells) {
    edit(word + "|", keys).with(GIT).bind("\\C-o", command).gives(after).rings(bells);
  }

  @ParameterizedTest
  @CsvSource({
    "completion-ignore-case,       TA|,   TAB, tag |",
    "completion-ignore-case,       com|,  TAB, commit|",
    "completion-ignore-case,       COM|,  TAB, Commit|",
    "skip-completed-text,          ta|g,  TAB, tag |",
    "skip-completed-text,          t|ax,  TAB, tag|x",
    "disable-completion,           ta|,   TAB, ta\t|",
    "menu-complete-display-prefix, st|,   C-o, sta|",
  })
  void obeys(String variable, String before, String keys, String after) {
    edit(before, keys).with(GIT).set(variable, "on").bind("\\C-o", "menu-complete").gives(after);
  }

  @Test
  void mapsHyphensToUnderscoresOnlyWhenCaseIsIgnored() {
    Completion words = Completion.ofWords("build_one", "_x");
    edit("build-|", "TAB").with(words).set("completion-map-case", "on").gives("build-|");
    edit("build-|", "TAB - TAB")
        .with(words)
        .set("completion-map-case", "on")
        .set("completion-ignore-case", "on")
        .gives("build_one _x |");
  }

  @Test
  void deletesOrLists() {
    edit("s|t", "C-o").with(GIT).bind("\\C-o", "delete-char-or-list").gives("s|").shows("> s");
    edit("st|", "C-o")
        .with(GIT)
        .bind("\\C-o", "delete-char-or-list")
        .shows("> st", "stage   stash   status", "> st");
  }

  @Test
  void exports() {
    export("x st|").shows("> x st", "4", "st", "2:4", "sta", "stage", "stash", "status", "> x st");
    export("ta|").shows("> ta", "1", "ta", "0:2", "tag", "> ta");
    export("zz|").shows("> zz", "0", "zz", "0:2", "> zz").rings(0);
  }

  @ParameterizedTest
  @CsvSource({
    "ta TAB,                 tag |",
    "st TAB,                 sta|",
    "st C-n C-n,             stash |",
    "st C-p,                 status |",
    "ta SPC x ESC 0 \\ y,    tagy| x",
    "st SPC x ESC 0 * y,     stage stash status y| x",
    "ta SPC st ESC \\ y ESC 0 ., tag| stay",
    "st SPC x ESC 0 = h,     s|t x",
  })
  void completesInViMode(String keys, String after) {
    edit(keys).with(GIT).set("editing-mode", "vi").gives(after).rings(0);
  }

  @Test
  void neverSplitsACharacter() {
    edit("a|", "TAB").with(Completion.ofWords("ab😀", "ab😁")).gives("ab|");
    edit("a|", "TAB").with(Completion.ofWords("abe", "abe\u0301")).gives("ab|");
  }

  private static Edit export(String before) {
    return edit(before, "C-o").with(GIT).bind("\\C-o", "export-completions");
  }
}
