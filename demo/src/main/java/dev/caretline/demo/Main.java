package dev.caretline.demo;

import dev.caretline.LineReader;
import java.nio.file.Path;
import java.util.List;

/** The {@code caretline} command. */
public final class Main {
  static final String NAME = "caretline";

  private static final String USAGE =
      """
      Usage: caretline [COMMAND]

      With no command, starts a small shell that shows the library off.

        check [FILE]  report the mistakes in an init file; by default, in your own
        keys          show how each key you press is spelt, and what it is bound to
        doctor        show which terminal back end is used and why, and the init files
        --help        show this text
        --version     show the version
      """;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments)));
  }

  private static int run(List<String> arguments) {
    String command = arguments.isEmpty() ? "" : arguments.get(0);
    if (arguments.size() > (command.equals("check") ? 2 : 1)) {
      return misuse("too many arguments");
    }
    return switch (command) {
      case "" -> Shell.run(LineReader.builder(NAME), home().resolve(".caretline_history"));
      case "check" -> Tools.check(arguments.size() > 1 ? arguments.get(1) : null);
      case "keys" -> Tools.keys();
      case "doctor" -> Tools.doctor();
      case "--help", "-h" -> print(USAGE);
      case "--version" ->
          print(NAME + " " + Main.class.getPackage().getImplementationVersion() + "\n");
      default -> misuse("no such command: " + Shell.visible(command));
    };
  }

  static Path home() {
    String home = System.getenv("HOME");
    return Path.of(home == null || home.isEmpty() ? System.getProperty("user.home") : home);
  }

  private static int print(String text) {
    System.out.print(text);
    return 0;
  }

  private static int misuse(String problem) {
    System.err.print(NAME + ": " + problem + "\n\n" + USAGE);
    return 2;
  }
}
