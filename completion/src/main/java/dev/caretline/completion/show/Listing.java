package dev.caretline.completion.show;

import static dev.caretline.completion.match.CompletionVariable.COMPLETION_QUERY_ITEMS;
import static dev.caretline.completion.match.CompletionVariable.PAGE_COMPLETIONS;

import dev.caretline.completion.MatchDisplay;
import dev.caretline.completion.match.Matches;
import dev.caretline.display.View;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Prints matches under the line: after a question if they are many, and a screenful at a time. */
public final class Listing implements Step.AwaitKey {
  private static final int ABORT = 'G' & 0x1f;
  private static final int ROWS_A_WRITE = 256;
  private static final int LONG_ROW = 4096;

  private final Editor editor;
  private final Matches matches;
  private final Supplier<Step> afterwards;

  /** Null until the question is answered. */
  private @Nullable List<String> rows;

  private int printed;

  private Listing(Editor editor, Matches matches, Supplier<Step> afterwards) {
    this.editor = editor;
    this.matches = matches;
    this.afterwards = afterwards;
  }

  /** Lists the matches, and then goes on with the command unless the user aborted it. */
  public static Step of(Editor editor, Matches matches, Supplier<Step> afterwards) {
    editor.screen().leaveForListing();
    Listing listing = new Listing(editor, matches, afterwards);
    return matches.size() > 1 && isMany(editor, matches.size()) ? listing : listing.printPage();
  }

  /** Prints the application's own rows for the matches, as {@link #of} prints ours. */
  public static Step by(
      MatchDisplay display, Editor editor, Matches matches, Supplier<Step> afterwards) {
    int columns = editor.screen().size().columns();
    List<String> rows = List.copyOf(display.rows(matches.word(), matches.all(), columns));
    if (rows.isEmpty()) {
      return afterwards.get();
    }
    editor.screen().leaveForListing();
    Listing listing = new Listing(editor, matches, afterwards);
    listing.rows = rows;
    return listing.printPage();
  }

  /** Prints one of many rows, which go to the terminal in batches and so are not all held. */
  public static void print(Editor editor, String row, int number) {
    editor.screen().print(row);
    if ((number + 1) % ROWS_A_WRITE == 0 || row.length() > LONG_ROW) {
      editor.screen().flush();
    }
  }

  /** Whether so many matches need the question. */
  public static boolean isMany(Editor editor, int count) {
    int many = COMPLETION_QUERY_ITEMS.number(editor);
    return many > 0 && count >= many;
  }

  @Override
  public void show(View view) {
    view.showOnly(
        rows == null ? "Display all " + matches.size() + " possibilities? (y or n)" : "--More--");
  }

  @Override
  public Step onKey(int key) {
    boolean paging = rows != null;
    boolean yes = "yY ".indexOf(key) >= 0;
    boolean no = (paging ? "nNqQ\177" : "nN\177").indexOf(key) >= 0;
    if (paging && (key == '\r' || key == '\n')) {
      return print(1);
    }
    if (!yes && !no && key != ABORT) {
      editor.screen().ring();
      return this;
    }
    if (!paging) {
      editor.screen().leave();
    }
    return yes ? printPage() : no ? afterwards.get() : Step.ABORT;
  }

  private Step printPage() {
    int height = editor.screen().size().rows();
    return print(PAGE_COMPLETIONS.isOn(editor) ? Math.max(1, height - 1) : Integer.MAX_VALUE);
  }

  private Step print(int most) {
    List<String> all = rows == null ? new ListingTable(editor, matches) : rows;
    rows = all;
    for (int left = most; left > 0 && printed < all.size(); left--, printed++) {
      print(editor, all.get(printed), printed);
    }
    return printed < all.size() ? this : afterwards.get();
  }
}
