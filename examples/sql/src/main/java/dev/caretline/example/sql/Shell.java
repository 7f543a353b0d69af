package dev.caretline.example.sql;

import dev.caretline.Diagnostic;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Style;
import dev.caretline.history.History;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Reads statements and commands, and runs them. */
final class Shell {
  private static final Style ERROR = Style.color(160);

  private final Queue<Diagnostic> problems = new ConcurrentLinkedQueue<>();
  private final Database database = new Database();
  private final Editing editing;
  private final LineReader reader;
  private int status;
  private boolean finished;

  private Shell(LineReader.Builder builder, History history) {
    editing = new Editing(builder, history, database, problems::add);
    reader = editing.reader();
  }

  /**
   * Runs until the user leaves.
   *
   * @param target a URL and a user, a URL alone, or nothing for the sample database
   * @return 1 if the last statement failed or the database could not be opened, and otherwise 0
   */
  static int run(LineReader.Builder builder, History history, List<String> target) {
    Shell shell = new Shell(builder, history);
    try (shell.reader) {
      try (shell.database) {
        shell.connect(target.isEmpty() ? List.of(Database.SAMPLE) : target);
        while (!shell.finished) {
          shell.readAndRun();
        }
      } catch (SQLException | Failure e) {
        shell.report(e);
      }
    }
    return shell.status;
  }

  private void readAndRun() {
    ReadResult result = reader.read(editing.prompt(status));
    finished = result instanceof ReadResult.EndOfInput;
    try {
      if (result instanceof ReadResult.Accepted input) {
        run(input.text());
      }
    } catch (SQLException | Failure e) {
      report(e);
      // The rest of a script may count on what has just failed.
      finished = editing.isScript();
    }
    for (Diagnostic problem; (problem = problems.poll()) != null; ) {
      reader.printAbove(Style.DIM.paint(problem.toString()));
    }
  }

  private void report(Exception error) {
    reader.printAbove(ERROR.paint(Failure.describe(error)));
    status = 1;
  }

  private void run(String text) throws SQLException, Failure {
    status = 0;
    if (ShellCommand.startsIn(text)) {
      runCommand(text);
      return;
    }
    for (String sql : Syntax.statements(text)) {
      if (Syntax.destroys(sql)) {
        confirm(sql);
      }
      try (Statement statement = database.newStatement()) {
        new Execution(reader, statement).run(sql);
      }
      if (Syntax.mayChangeSchema(sql)) {
        database.reloadSchema();
      }
    }
  }

  /** A script is not asked, since its next line would be taken for the answer. */
  private void confirm(String sql) throws Failure {
    if (editing.isScript()) {
      return;
    }
    String question = Table.visible(sql.strip().replaceAll("\\s+", " ")) + "? [y/N] ";
    if (!(reader.read(Prompt.of("Really " + question).standalone())
            instanceof ReadResult.Accepted answer
        && answer.text().strip().matches("(?i)y|yes"))) {
      throw new Failure("Not run.");
    }
  }

  private void runCommand(String text) throws SQLException, Failure {
    List<String> words = ShellCommand.words(text);
    ShellCommand command =
        ShellCommand.of(text)
            .orElseThrow(() -> new Failure("No command is named " + words.get(0) + "; try \\?"));
    String rest = text.strip().substring(command.word.length()).strip();
    List<String> operands = words.subList(1, words.size());
    if (operands.isEmpty() && command.needsOperand()) {
      throw new Failure("Usage: " + command.usage());
    }
    switch (command) {
      case HELP -> help();
      case DESCRIBE -> describe(rest);
      case CONNECT -> connect(operands);
      case SET -> set(operands.get(0), rest.substring(operands.get(0).length()).strip());
      case BIND -> bind(rest);
      case QUIT -> finished = true;
    }
  }

  private void help() {
    Pager pager = new Pager(reader);
    List<String> lines = new ArrayList<>(List.of("End a statement with ;"));
    for (ShellCommand command : ShellCommand.values()) {
      String usage = Style.BOLD.paint(command.usage());
      String row = usage + " ".repeat(22 - command.usage().length()) + command.description;
      lines.addAll(pager.width() >= 48 ? List.of(row) : List.of(usage, "  " + command.description));
    }
    lines.addAll(Editing.KEYS.lines().toList());
    pager.print(lines);
  }

  private void describe(String name) throws SQLException, Failure {
    database.reloadSchema();
    Schema schema = database.schema();
    Table table =
        new Table(name.isEmpty() ? List.of("table", "columns") : List.of("column", "type"));
    if (name.isEmpty()) {
      schema.tables().forEach((each, columns) -> table.add(List.of(each, columns.size())));
    } else {
      schema
          .columnsOf(Token.allIn(name).get(0).name())
          .forEach(column -> table.add(List.of(column.name(), column.type())));
      if (table.size() == 0) {
        throw new Failure("No table is named " + name);
      }
    }
    Pager pager = new Pager(reader);
    pager.print(table.lines(pager.width()));
  }

  private void connect(List<String> target) throws SQLException, Failure {
    Properties login = new Properties();
    if (target.size() > 1) {
      login.put("user", target.get(1));
      String warning = reader.terminal().canHideInput() ? "" : " (it will show)";
      Prompt prompt = Prompt.of("Password" + warning + ": ").mask("*");
      // JDBC takes a password only as a string, which cannot be wiped.
      if (!(reader.readPassword(prompt, secret -> login.put("password", new String(secret)))
          instanceof ReadResult.Accepted)) {
        throw new Failure("Not connected.");
      }
    }
    database.connect(target.get(0), login);
  }

  private void set(String variable, String value) throws Failure {
    try {
      if (!value.isEmpty()) {
        reader.set(variable, value);
      }
      reader.printAbove(variable + " is " + Table.visible(reader.variable(variable)));
    } catch (IllegalArgumentException e) {
      throw new Failure(Failure.describe(e));
    }
  }

  private void bind(String binding) throws Failure {
    List<Diagnostic> mistakes = reader.configure(binding);
    if (!mistakes.isEmpty()) {
      throw new Failure(mistakes.get(0).message());
    }
  }
}
