package dev.caretline.example.sql;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Style;
import java.util.List;

/** Prints one result, and waits for a key after each screenful. */
final class Pager {
  private static final Prompt MORE =
      Prompt.of(Style.REVERSE.paint("--More--") + " ")
          .placeholder("space, Enter or q")
          .standalone()
          .acceptAfter(1)
          .eraseWhenDone();

  private final LineReader reader;
  private int rowsLeft;

  Pager(LineReader reader) {
    this.reader = reader;
    rowsLeft = pageHeight();
  }

  /** How wide a line may be. A script's output has no edge. */
  int width() {
    return isScreen() ? reader.terminal().size().columns() : Integer.MAX_VALUE;
  }

  /** Returns false if the user has seen enough. */
  boolean print(List<String> lines) {
    for (String line : lines) {
      int rows = 1 + (Style.width(line) - 1) / width();
      if (isScreen() && rows > rowsLeft && !askForMore()) {
        return false;
      }
      reader.printAbove(line);
      rowsLeft -= rows;
    }
    return true;
  }

  private boolean askForMore() {
    if (reader.read(MORE) instanceof ReadResult.Accepted key && !key.text().equalsIgnoreCase("q")) {
      rowsLeft = key.text().isEmpty() ? 1 : pageHeight();
      return true;
    }
    return false;
  }

  private int pageHeight() {
    return Math.max(1, reader.terminal().size().rows() - 1);
  }

  private boolean isScreen() {
    return !reader.terminal().type().equals("dumb");
  }
}
