package dev.caretline.example.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.LineReader;
import dev.caretline.history.History;
import dev.caretline.virtual.Screen;
import dev.caretline.virtual.VirtualTerminal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell on the virtual terminal. */
class ShellTest {
  private final VirtualTerminal terminal = new VirtualTerminal();
  private final History history = History.inMemory();
  private int status;

  /** A query that does not end by itself, and that makes a file once it is under way. */
  static String endlessQuery(Path started) {
    return "select max(case x when 1 then file_write(X'00', '%s') end) from system_range(1, 1e15) n(x);\r"
        .formatted(started);
  }

  private int run(String... target) {
    return Shell.run(LineReader.builder("sqlsh").terminal(terminal), history, List.of(target));
  }

  private List<String> linesAfter(String typed, String... target) {
    terminal.type(typed).endInput();
    status = run(target);
    assertThat(terminal.modes()).isEmpty();
    return terminal.screen().lines();
  }

  @Test
  void alignsAResultWithWideCharactersAndNulls() {
    assertThat(linesAfter("select city, id from customers where id > 3;\r"))
        .startsWith(
            "sql=> select city, id from customers where id > 3;",
            " city | id",
            "------+---",
            " 東京 |  4",
            " null |  5",
            "2 rows");
  }

  @Test
  void namesThatH2KeepsInCapitalsAreFoundInAnyCase() {
    assertThat(linesAfter("select x from system_range(7, 7);\r")).contains("1 row");
  }

  @Test
  void narrowScreenGetsALineForEachValue() {
    terminal.setSize(22, 24);
    assertThat(linesAfter("select * from customers limit 1;\r"))
        .containsSequence("id   | 1", "name | Acme Books", "city | Lisbon", "1 row");
  }

  @Test
  void valuesCannotControlTheTerminal() {
    assertThat(linesAfter("select char(27) || '[31m' || char(10) v;\r")).contains(" ?[31m\\n");
  }

  @Test
  void statementGoesOnUntilItsSemicolon() {
    assertThat(linesAfter("select\r'a;\rb' v; -- done\r"))
        .startsWith("sql=> select", "sql-> 'a;", "sql'> b' v; -- done", " v");
    assertThat(history.size()).isEqualTo(1);
  }

  @Test
  void indentsInsideBracketsAndStopsAtALoneOne() {
    assertThat(linesAfter("select (\r1)) v;\r\004\r"))
        .startsWith("sql=> select (", "sql(>   1) v;", " v");
  }

  @Test
  void completesATableThatWasJustMade() {
    assertThat(
            linesAfter(
                "create table \"Odd Name\" (weight int);\rselect * from \"O\t where wei\t = 1;\r"))
        .containsSubsequence("sql=> select * from \"Odd Name\" where weight = 1;", "0 rows");
  }

  @Test
  void highlightsTheLine() {
    terminal
        .type("select 'a', 1 -- from")
        .then(
            screen ->
                assertThat(screen.styles())
                    .filteredOn(run -> run.row() == 1 && run.start() > 5)
                    .map(Screen.Run::style)
                    .containsExactly("bold+fg32", "fg28", "fg166", "fg244"))
        .press("C-c C-d");
    assertThat(run()).isZero();
  }

  @Test
  void errorEndsTheStatementsThatWereEnteredTogether() {
    assertThat(linesAfter("select nope; select 40 + 2 v;\r"))
        .contains("Column \"nope\" not found")
        .doesNotContain(" 42");
    assertThat(status).isEqualTo(1);
  }

  @Test
  void asksBeforeItDrops() {
    assertThat(linesAfter("drop table order_items;\rn\r\020\ry\r\\d order_items\r"))
        .containsSubsequence(
            "Really drop table order_items? [y/N] n",
            "Not run.",
            "done",
            "No table is named order_items");
    assertThat(history.entries()).map(History.Entry::text).doesNotContain("n", "y");
  }

  @Test
  void switchesToViWhileItRuns() {
    assertThat(linesAfter("\\set editing-mode vi\rxselect 7 v;\0330x\r\\set editing-mode ed\r"))
        .containsSubsequence("editing-mode is vi", "sql=> select 7 v;", " 7")
        .anyMatch(line -> line.contains("emacs or vi"));
  }

  @Test
  void bindsKeysWhileItRuns() {
    assertThat(linesAfter("\\bind C-o: \"select 8 v;\"\r\017\r\\bind C-o: backwrad-word\r"))
        .contains(" 8");
    assertThat(status).isEqualTo(1);
  }

  @Test
  void pagerShowsAPageThenARowAndThenStops() {
    terminal.setSize(40, 6);
    assertThat(linesAfter("select id from orders order by id;\r \rq"))
        .containsSequence("   3", "   4")
        .containsSequence("   8", "   9", "sql=>")
        .noneMatch(line -> line.contains("More"));
  }

  @Test
  void pagerTakesEscapeInViMode() {
    terminal
        .setSize(40, 6)
        .type("\\set editing-mode vi\rselect id from orders;\r")
        .press("ESC")
        .pause(Duration.ofSeconds(1));
    assertThat(linesAfter("select 77 v;\r")).contains(" 77");
  }

  @Test
  void keyShowsThePlanAndKeepsTheLine() {
    assertThat(linesAfter("select name from products where id = 2\030p;\r"))
        .anyMatch(line -> line.contains("PRIMARY_KEY"))
        .containsSequence("sql=> select name from products where id = 2;", " name");
  }

  @Test
  void asksForThePasswordAndKeepsNone() throws SQLException {
    String url = "jdbc:h2:mem:locked";
    Connection owner = DriverManager.getConnection(url, "ann", "sesame");
    try (owner) {
      assertThat(
              linesAfter(
                  "\\connect " + url + " ann\rwrong\r\020\rsesame\rcreate user bo password 'x';\r"))
          .containsSubsequence("Password: *****", "Password: ******", "done")
          .anyMatch(line -> line.startsWith("Wrong user name or password"));
      assertThat(history.entries())
          .map(History.Entry::text)
          .containsExactly("\\connect " + url + " ann");
    }
  }

  @Test
  void ctrlCCancelsTheQueryAndNotTheShell(@TempDir Path folder) throws Exception {
    Path started = folder.resolve("started");
    Future<Integer> shell = terminal.type(endlessQuery(started)).start(this::run);
    while (!Files.exists(started) && !shell.isDone()) {
      Thread.sleep(5);
    }
    assertThat(terminal.interrupt().type("select 6 v;\r").awaitScreen().lines())
        .containsSubsequence("Cancelled.", " 6");
    terminal.press("C-d");
    assertThat(shell.get()).isZero();
  }
}
