package dev.caretline.example.sql;

import java.util.Objects;

/** Why a statement or a command did not do its work, in words for the user. */
final class Failure extends Exception {
  private static final long serialVersionUID = 1;

  Failure(String message) {
    super(message);
  }

  /** The first line of an error, without the copy of the statement that H2 adds. */
  static String describe(Exception error) {
    String message = Objects.toString(error.getMessage(), error.toString());
    return Table.visible(message.split("; SQL statement:|\n", 2)[0]);
  }
}
