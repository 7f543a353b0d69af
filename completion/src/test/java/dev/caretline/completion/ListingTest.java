package dev.caretline.completion;

import static dev.caretline.completion.CommandsTest.GIT;
import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.ReadResult;
import dev.caretline.testing.Edit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ListingTest {
  private static final String QUESTION = "Display all 3 possibilities? (y or n)";
  private static final String THREE = "stage   stash   status";

  @Test
  void listsAtATabThatFollowsOneWithNothingToAdd() {
    edit("st TAB TAB").with(GIT).shows("> sta").rings(2);
    edit("st TAB TAB TAB").with(GIT).shows("> sta", THREE, "> sta").rings(2);
  }

  @Test
  void listsSoonerWhenAsked() {
    edit("st TAB").with(GIT).set("show-all-if-ambiguous", "on").shows("> st", THREE, "> sta");
    edit("st TAB").with(GIT).set("show-all-if-unmodified", "on").shows("> sta").rings(0);
    edit("sta TAB").with(GIT).set("show-all-if-unmodified", "on").shows("> sta", THREE, "> sta");
  }

  @Test
  void fillsColumnsButNeverTheLastCell() {
    all().size(25, 24).shows(">", "Commit  stage   tag", "commit  stash", "config  status", ">");
    all()
        .set("completion-display-width", "24")
        .shows(">", "Commit  stash", "commit  status", "config  tag", "stage", ">");
    all()
        .size(25, 24)
        .set("print-completions-horizontally", "on")
        .shows(">", "Commit  commit  config", "stage   stash   status", "tag", ">");
  }

  @Test
  void sortsAsTheLocaleDoes() {
    Completion words = Completion.ofWords("b", "B", "a", "C", "é", "f", "_z", "9");
    edit("M-?").with(words).shows(">", "9   B   C   _z  a   b   f   é", ">");
    edit("M-?")
        .with(words)
        .terminal(terminal -> terminal.setEnvironment("LANG", "en_US.UTF-8"))
        .shows(">", "_z  9   a   b   B   C   é   f", ">");
  }

  @Test
  void shortensOrColoursTheSharedStart() {
    Completion words = Completion.ofWords("build", "build-all", "build.sh");
    edit("b M-?")
        .with(words)
        .set("completion-prefix-display-length", "2")
        .shows("> b", "build    ...-all  ___.sh", "> b");
    edit("b M-?")
        .with(words)
        .set("colored-completion-prefix", "on")
        .terminal(t -> t.setEnvironment("LS_COLORS", "*.readline-colored-completion-prefix=4"))
        .styled("1:0-5 underline", "1:11-16 underline", "1:22-27 underline");
  }

  @Test
  void asksBeforeListingMany() {
    asked("").shows("> st", QUESTION).cursorAt(1, QUESTION.length());
    asked("y").shows("> st", QUESTION, THREE, "> st");
    asked("x n z").shows("> st", QUESTION, "> stz").rings(1);
    asked("C-g z").shows("> st", QUESTION, "> stz").rings(1);
    asked("C-c").ends(new ReadResult.Interrupted("st"));
  }

  @Test
  void pages() {
    paged("").shows("Commit", "commit", "config", "--More--");
    paged("RET").shows("commit", "config", "stage", "--More--");
    paged("SPC").shows("stage", "stash", "status", "--More--");
    paged("SPC y").shows("stash", "status", "tag", ">");
    paged("x q z").shows("Commit", "commit", "config", "> z").rings(1);
    paged("").set("page-completions", "off").shows("stash", "status", "tag", ">");
  }

  @Test
  void showsDisplayTextAndDescriptions() {
    edit("M-?")
        .size(30, 24)
        .with(
            Completion.ofWords(
                Candidate.of("add", "Stages changes to the files that are named"),
                Candidate.of("log").withDisplay("log [N]")))
        .shows(">", "add      Stages changes to ..", "log [N]", ">");
  }

  @Test
  void showsControlCharactersAsText() {
    Completion hostile = Completion.ofWords("a\033[31m", Candidate.of("b\n", "\033]0;x\007"));
    edit("M-?").with(hostile).shows(">", "a^[[31m", "b^J      ^[]0;x^G", ">").styled().rings(0);
    edit("TAB").with(hostile.withMenu()).shows(">", " a^[[31m", " b^J      ^[]0;x^G").rings(0);
    edit("a TAB").with(hostile).shows("> a^[[31m").styled();
  }

  @Test
  void copesWithAHundredThousand() {
    Completion many =
        Completion.ofWords(IntStream.range(0, 100_000).mapToObj(n -> "item" + n).toList());
    edit("item99999 TAB").with(many).gives("item99999 |");
    assertThat(edit("i M-? y q").with(many).screen().lines())
        .contains("Display all 100000 possibilities? (y or n)")
        .hasSize(26);
    edit("i TAB Up RET").with(many.withMenu()).gives("item99999 |");
  }

  private static Edit all() {
    return edit("M-?").with(GIT);
  }

  private static Edit asked(String keys) {
    return edit("st M-? " + keys).with(GIT).set("completion-query-items", "3");
  }

  private static Edit paged(String keys) {
    return all().press(keys).size(12, 4);
  }
}
