package dev.caretline.example.sql;

import dev.caretline.Line;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.Style;
import java.util.List;

/** Prints one result, and waits for a key after each screenful. */
final class Pager {
  private static final Prompt MORE =
      Prompt.of(Style.REVERSE.paint("--More--") + " ")
          .placeholder("space, Enter or q")
          .standalone()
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
    rowsLeft = 0;
    reader.read(MORE.onStart((line, count) -> line.readKey(this::onKey)));
    return rowsLeft > 0;
  }

  /** The key comes as it is, so the user's bindings and vi's modes play no part. */
  private void onKey(Line line, String key) {
    rowsLeft =
        switch (key) {
          case " ", "\033[6~" -> pageHeight();
          case "\r", "\n", "j", "\033[B", "\033OB" -> 1;
          default -> 0;
        };
    line.accept();
  }

  private int pageHeight() {
    return Math.max(1, reader.terminal().size().rows() - 1);
  }

  private boolean isScreen() {
    return !reader.terminal().type().equals("dumb");
  }
}
