package dev.caretline.display;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The end of a stream's text, after its last newline. It is drawn above the prompt until then. */
final class UnfinishedRow {
  /** A row that grows past this is finished by force. */
  private static final int LONGEST = 4096;

  private static final String ERASE_REST = "\033[K";

  /** Erasing the rest of the row and hiding the cursor, which redrawing the row makes needless. */
  private static final List<String> NEEDLESS =
      List.of(ERASE_REST, "\033[0K", "\033[?25l", "\033[?25h");

  private String text = "";

  /** Adds text, and returns the rows that are now finished, without the last newline; or null. */
  @Nullable String add(String more) {
    String all = (text + more).replace("\033[2K", "\r" + ERASE_REST);
    int end = all.lastIndexOf('\n');
    text = overwritten(all.substring(end + 1));
    if (text.length() > LONGEST) {
      end = all.length();
      text = "";
    }
    if (end < 0) {
      return null;
    }
    StringBuilder rows = new StringBuilder();
    for (String row : all.substring(0, end).split("\n", -1)) {
      rows.append(visible(overwritten(row))).append('\n');
    }
    return rows.substring(0, rows.length() - 1);
  }

  String text() {
    return visible(text);
  }

  /** Forgets the row, and returns it. */
  String take() {
    String row = text();
    text = "";
    return row;
  }

  /** A progress bar returns to the row's start, and writes it again. */
  private static String overwritten(String row) {
    return row.substring(row.lastIndexOf('\r', row.length() - 2) + 1);
  }

  private static String visible(String row) {
    String rest = row.endsWith("\r") ? row.substring(0, row.length() - 1) : row;
    for (String sequence : NEEDLESS) {
      rest = rest.replace(sequence, "");
    }
    return rest;
  }
}
