package dev.caretline.example.sql;

import dev.caretline.Diagnostic;
import dev.caretline.Line;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.Refusal;
import dev.caretline.Style;
import dev.caretline.completion.Completer;
import dev.caretline.completion.Completion;
import dev.caretline.history.History;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How the shell sets the line editor up. */
final class Editing {
  static final String KEYS =
      """
      Keys, beside those of bash:
      TAB      choose a completion
      Right    take the suggestion
      M-Enter  add a line
      S-Left   select text
      C-x r    pick from history
      C-x p    show the query plan
      C-x C-e  edit in $EDITOR
      C-c      cancel a query""";

  private static final Style PROMPT = Style.color(133);

  private final Database database;
  private final LineReader reader;

  Editing(
      LineReader.Builder builder,
      History history,
      Database database,
      Consumer<Diagnostic> problems) {
    this.database = database;
    history
        .limit(10_000)
        .ignoreDuplicates()
        .ignore(text -> text.toLowerCase(Locale.ROOT).contains("password"));
    Completer completer = new SqlCompleter(database::schema, () -> reader().variables().keySet());
    reader =
        builder
            .with(history)
            .suggestions(history::suggest)
            .bind("\\C-xr", "fuzzy-search-history")
            .with(Completion.of(completer).withWordStart(SqlCompleter::wordStart).asYouType())
            .set("completion-ignore-case", "on")
            .highlighter(Syntax::highlight)
            .matchBrackets()
            .multiLine(Syntax::isComplete, "")
            .lastLine(Syntax::mayEndStatement)
            .continuation((number, before) -> continuation(before))
            .indentation((number, before) -> Syntax.indentation(before))
            .set("comment-begin", "-- ")
            .selection()
            .clipboard()
            .externalEditor(".sql")
            .command("explain-statement", (line, count) -> explain(line))
            .bind("\\C-xp", "explain-statement")
            .promptMarks()
            .diagnostics(problems)
            .build();
    // A driver that logs to System.err must not tear the line.
    reader.captureOutput();
  }

  LineReader reader() {
    return reader;
  }

  boolean isScript() {
    return !reader.terminal().isInteractive();
  }

  /** The prompt has a row for the database's name, which goes once the statement is entered. */
  Prompt prompt(int lastStatus) {
    if (isScript()) {
      return Prompt.of("").without(History.class);
    }
    String prompt = PROMPT.and(Style.BOLD).paint("sql=>") + " ";
    return Prompt.of(PROMPT.paint("[" + Table.visible(database.title()) + "]") + "\n" + prompt)
        .transientPrompt(prompt)
        .placeholder("SQL, or \\? for help")
        .liveRight(line -> line.mode().equals("emacs") ? "" : Style.DIM.paint(line.mode()))
        .status(
            text ->
                ShellCommand.of(text).map(command -> Style.DIM.paint(command.usage())).orElse(""))
        .validator(Editing::check)
        .exitStatus(lastStatus);
  }

  /** Catches the mistakes that are quicker to mend in the line than after an error. */
  private static @Nullable Refusal check(String text) {
    if (ShellCommand.startsIn(text)) {
      return ShellCommand.of(text).isPresent() ? null : new Refusal("No such command; try \\?");
    }
    int bracket = Syntax.loneBracket(text);
    return bracket < 0 ? null : new Refusal("This bracket has no partner.", bracket);
  }

  private String continuation(String before) {
    return isScript() ? "" : Style.DIM.paint("sql" + Syntax.unfinished(before) + ">") + " ";
  }

  /** Prints the plan of the statement being written, and leaves the statement where it is. */
  private void explain(Line line) {
    List<String> statements = Syntax.statements(line.text());
    if (statements.size() != 1 || !Syntax.isQuery(statements.get(0))) {
      line.message("Write one query first.");
      return;
    }
    try (Statement statement = database.newStatement();
        ResultSet plan = statement.executeQuery("explain " + statements.get(0))) {
      while (plan.next()) {
        plan.getString(1).lines().forEach(row -> line.print(Style.DIM.paint(Table.visible(row))));
      }
    } catch (SQLException e) {
      line.message(Failure.describe(e));
    }
  }
}
