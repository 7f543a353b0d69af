package dev.caretline.completion.show;

import static dev.caretline.completion.match.CompletionVariable.COLORED_COMPLETION_PREFIX;
import static dev.caretline.completion.match.CompletionVariable.COMPLETION_DISPLAY_WIDTH;
import static dev.caretline.completion.match.CompletionVariable.COMPLETION_PREFIX_DISPLAY_LENGTH;
import static dev.caretline.completion.match.CompletionVariable.PRINT_COMPLETIONS_HORIZONTALLY;

import dev.caretline.completion.Candidate;
import dev.caretline.completion.match.Matches;
import dev.caretline.engine.Editor;
import dev.caretline.text.Printable;
import java.util.AbstractList;
import java.util.List;

/**
 * Matches in Readline's columns, or one a row if any has a description. Rows are made on demand.
 */
final class ListingTable extends AbstractList<String> {
  private static final int GAP = 2;
  private static final int ELLIPSIS = 3;

  private final List<Candidate> matches;
  private final MatchLabels labels;
  private final boolean horizontal;
  private final boolean described;
  private final int screenWidth;

  /** The start that the names share. */
  private final String shared;

  /** Whether a name that is no more than the shared start is shown as if it shared nothing. */
  private final boolean sparesShortest;

  private final boolean elides;
  private final String sharedColour;
  private final int columnWidth;
  private final MatchRows rows;

  ListingTable(Editor editor, Matches found) {
    matches = found.all();
    labels = new MatchLabels(editor);
    horizontal = PRINT_COMPLETIONS_HORIZONTALLY.isOn(editor);
    described = MatchLabels.areDescribed(matches);
    screenWidth = editor.screen().size().columns();
    shared = found.size() > 1 ? found.sharedDisplay() : "";
    int sharedWidth = MatchLabels.width(shared);
    int longest = COMPLETION_PREFIX_DISPLAY_LENGTH.number(editor);
    boolean coloured = COLORED_COMPLETION_PREFIX.isOn(editor);
    // Readline leaves alone a start that is no longer than the ellipsis, unless colour is on too.
    elides = longest > 0 && sharedWidth > longest && (coloured || sharedWidth > ELLIPSIS);
    sparesShortest = longest > 0;
    sharedColour = coloured ? labels.colours.ofPrefix() : "";
    columnWidth =
        Math.max(0, MatchLabels.widest(matches) - (elides ? sharedWidth - ELLIPSIS : 0)) + GAP;
    int wanted = COMPLETION_DISPLAY_WIDTH.number(editor);
    int width = wanted >= 0 && wanted <= screenWidth ? wanted : screenWidth;
    rows = new MatchRows(matches, described ? 1 : Math.max(1, (width - 1) / columnWidth));
  }

  @Override
  public int size() {
    return rows.count();
  }

  @Override
  public String get(int row) {
    if (rows.isHeading(row)) {
      return labels.heading(rows.heading(row), screenWidth - 1);
    }
    StringBuilder text = new StringBuilder();
    int padding = 0;
    for (int column = 0; column < rows.columns(); column++) {
      int index = horizontal ? rows.across(row, column) : rows.down(row, column);
      if (index >= 0) {
        int width = addName(text.append(" ".repeat(padding)), matches.get(index));
        padding = Math.max(1, columnWidth - width);
      }
    }
    boolean hasRoom = described && columnWidth < screenWidth - 1;
    String description = hasRoom ? matches.get(rows.across(row, 0)).description() : "";
    if (!description.isEmpty()) {
      text.append(" ".repeat(padding));
      text.append(MatchLabels.fit(description, screenWidth - 1 - columnWidth));
    }
    return text.toString();
  }

  /** Adds a name with its mark, and returns their width. */
  private int addName(StringBuilder text, Candidate match) {
    String name = match.display();
    int split = sparesShortest && name.length() == shared.length() ? 0 : shared.length();
    boolean elided = elides && split > 0;
    // Readline drops a file's colour if the start that it would have coloured is left out.
    String colour = elided && !sharedColour.isEmpty() ? "" : labels.colour(match);
    String start = name.substring(0, split);
    if (elided) {
      start = name.charAt(split) == '.' ? "___" : "...";
      text.append(LsColours.paint(colour, start));
    } else if (sharedColour.isEmpty()) {
      start = "";
      split = 0;
    } else {
      text.append(LsColours.paint(sharedColour, Printable.of(start)));
    }
    String rest = name.substring(split);
    String mark = labels.mark(match);
    text.append(LsColours.paint(colour, Printable.of(rest))).append(mark);
    return MatchLabels.width(start + rest + mark);
  }
}
