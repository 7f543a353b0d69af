package dev.caretline.example.sql;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands that start with a backslash, and are for the shell itself. */
enum ShellCommand {
  HELP("\\?", "", "show this help"),
  DESCRIBE("\\d", "[TABLE]", "list tables or columns"),
  CONNECT("\\connect", "URL [USER]", "open a database"),
  SET("\\set", "NAME [VALUE]", "set an editor variable"),
  BIND("\\bind", "KEYS: COMMAND", "bind keys as in inputrc"),
  QUIT("\\q", "", "leave");

  final String word;
  final String operands;
  final String description;

  ShellCommand(String word, String operands, String description) {
    this.word = word;
    this.operands = operands;
    this.description = description;
  }

  static boolean startsIn(String text) {
    return text.stripLeading().startsWith("\\");
  }

  static List<String> words(String text) {
    return List.of(text.strip().split("\\s+", 0));
  }

  static Optional<ShellCommand> of(String text) {
    String first = words(text).get(0);
    return Stream.of(values()).filter(command -> command.word.equals(first)).findAny();
  }

  boolean needsOperand() {
    return !operands.isEmpty() && !operands.startsWith("[");
  }

  String usage() {
    return (word + " " + operands).strip();
  }
}
