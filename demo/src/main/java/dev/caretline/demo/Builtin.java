package dev.caretline.demo;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The shell's commands. */
enum Builtin {
  HELP("", "list the commands and some keys to try"),
  ECHO("TEXT", "print the text; an open quote or bracket goes on"),
  LS("[FOLDER]", "list a folder; TAB completes file names"),
  HISTORY("", "list the latest lines"),
  LOGIN("", "ask for a password, and forget it"),
  TICKER("", "print above the prompt for five seconds"),
  VISIT("PLANET", "TAB takes a second here, and typing goes on"),
  EXIT("", "leave; so does Ctrl-D");

  final String operands;
  final String description;

  Builtin(String operands, String description) {
    this.operands = operands;
    this.description = description;
  }

  /** The command that a line starts with. */
  static Optional<Builtin> of(String line) {
    String first = line.strip().split("\\s", 2)[0];
    return Arrays.stream(values()).filter(command -> command.word().equals(first)).findFirst();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String usage() {
    return (word() + " " + operands).strip();
  }
}
