package dev.caretline.example.sql;

import dev.caretline.LineReader;
import dev.caretline.history.History;
import java.nio.file.Path;
import java.util.List;

/** Starts the shell on the process's own terminal. */
public final class Main {
  private static final String USAGE =
      """
      Usage: java -jar example.jar [JDBC-URL [USER]]
      With no URL, opens a sample database in memory. With a user, asks for the password.""";

  private Main() {}

  public static void main(String[] arguments) {
    if (arguments.length > 2 || (arguments.length > 0 && !arguments[0].startsWith("jdbc:"))) {
      System.err.println(USAGE);
      System.exit(2);
    }
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    History history = History.inFile(Path.of(home, ".sqlsh_history"));
    System.exit(Shell.run(LineReader.builder("sqlsh"), history, List.of(arguments)));
  }
}
