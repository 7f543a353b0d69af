package dev.caretline.display;

import dev.caretline.spi.Size;
import dev.caretline.text.Printable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows views. Output collects in a buffer until it is flushed, so that a draw is one write. */
public final class Display {
  /** Where output goes. */
  public interface Sink {
    void write(String text);

    /** Takes what would now remove the extras from the screen, should the process be ended. */
    void setParting(String text);
  }

  /** What is known of the cursor's column while no frame is showing. */
  private enum Start {
    /** The next frame begins right here. */
    HERE,
    UNKNOWN,
    MID_ROW
  }

  /** A line taller than this is printed in parts, so that its rows are never all in memory. */
  private static final int ROWS_AT_ONCE = 512;

  /** A remote client can claim any size. */
  private static final int MOST_COLUMNS = 2000;

  private static final int MOST_ROWS = 1000;

  /** Output is sent early once this much has collected. */
  private static final int MOST_UNSENT = 1 << 16;

  private final StringBuilder out = new StringBuilder();
  private final Painter painter = new Painter(out);
  private final WrappedLayout wrapped = new WrappedLayout();
  private final Sink sink;
  private final boolean synchronizes;
  private @Nullable ScrolledLayout scrolled;
  private @Nullable StrandedRows stranded;
  private Size size = Size.DEFAULT;
  private long flushed;
  private Start start = Start.HERE;
  private String parting = "";
  private boolean partingSet;

  /** The length of the text on the screen, if it is plain with the cursor at its end; or -1. */
  private int appendAt = -1;

  public Display(Sink sink, boolean synchronizes) {
    this.sink = sink;
    this.synchronizes = synchronizes;
  }

  public Size size() {
    return size;
  }

  /** Changes the size. A frame on the screen must then go by {@link #eraseRewrapped}. */
  public void resize(Size next) {
    size = new Size(Math.min(next.columns(), MOST_COLUMNS), Math.min(next.rows(), MOST_ROWS));
    parting = "";
  }

  /**
   * Brings the screen up to date.
   *
   * @param dirtyFrom the first offset at which the text may differ from the last view's
   */
  public void draw(View view, int dirtyFrom) {
    parting = "";
    if (!append(view, dirtyFrom)) {
      begin(view, dirtyFrom);
      Frame frame = layOut(view);
      painter.paint(frame, size.columns());
      if (view.hasExtras()) {
        StringBuilder text = new StringBuilder();
        new Painter(painter, text).leave(frame.bareRows(), size.columns(), "", true);
        parting = text.toString();
      }
    }
    boolean plain = view.isUndecorated() && wrapped.textIsPlain();
    appendAt = plain && view.point == view.text.length() ? view.point : -1;
  }

  /** Shows a view whole and undecorated for the last time, then an ending and perhaps a new row. */
  public void leave(View view, int dirtyFrom, String ending, boolean newRow) {
    view.settle();
    int columns = size.columns();
    begin(view, dirtyFrom);
    List<Row> rows = view.scrolls ? layOut(view).rows() : wrapped.rows(0, ROWS_AT_ONCE);
    if (view.scrolls || rows.size() < ROWS_AT_ONCE) {
      painter.leave(rows, columns, ending, newRow);
    } else {
      Printout printout = Printout.ofAll(rows, columns);
      painter.leave(printout, columns);
      for (int first = ROWS_AT_ONCE; rows.size() == ROWS_AT_ONCE; first += ROWS_AT_ONCE) {
        rows = wrapped.rows(first, ROWS_AT_ONCE);
        printout.append(rows);
        send(printout.text());
      }
      out.append(ending).append(newRow ? "\r\n" : "");
    }
    frameGone();
  }

  /** Takes the frame off the screen; the next draw starts where it began. */
  public void erase() {
    painter.erase();
    frameGone();
  }

  /** Starts afresh where the cursor is, after something else has written to the screen. */
  public void forget() {
    painter.forget();
    frameGone();
    start = Start.UNKNOWN;
  }

  public boolean isShowing() {
    return !painter.isEmpty();
  }

  /** Notes that the application may have printed since the last frame. */
  void expectOutput() {
    start = isShowing() ? start : Start.UNKNOWN;
  }

  /** Notes that the cursor is at the start of a row. */
  void startHere() {
    start = Start.HERE;
  }

  /** Takes as the frame a prompt that the application has printed itself. */
  void assume(String prompt) {
    Pen pen = new Pen(size.columns(), 0, Integer.MAX_VALUE, 0, 0);
    pen.prompt(prompt, true);
    painter.assume(pen.rows, size.columns());
    start = Start.HERE;
    if (Printout.of(painter.frame(), size.columns()) != null) {
      painter.eraseRewrapped(pen.row, 0); // There is no knowing where such a prompt ends.
    }
  }

  /** Where the frame on the screen may have gone at the present width; null if there is none. */
  @Nullable Rewrap rewrap() {
    return isShowing() ? new Rewrap(painter.frame(), painter.columns(), size.columns()) : null;
  }

  StrandedRows stranded() {
    stranded = stranded == null ? new StrandedRows() : stranded;
    return stranded;
  }

  /** Erases the frame after a resize. */
  void eraseRewrapped(int rowsUp, int startColumn) {
    StrandedRows above = stranded;
    painter.eraseRewrapped(rowsUp, startColumn);
    frameGone();
    stranded = above;
    start = startColumn > 0 ? Start.MID_ROW : Start.HERE;
  }

  /** Sends text as it is. While a frame is showing it must not move the cursor. */
  public void send(String text) {
    if (out.append(text).length() > MOST_UNSENT) {
      flush();
    }
  }

  /** How many characters have been output, ever. */
  public long sent() {
    return flushed + out.length();
  }

  public void flush() {
    if (out.length() > 0) {
      boolean bracketed = synchronizes && out.indexOf("\033") >= 0;
      String text = bracketed ? "\033[?2026h" + out + "\033[?2026l" : out.toString();
      flushed += out.length();
      out.setLength(0);
      if (out.capacity() > 4 * size.columns() * size.rows()) {
        out.trimToSize();
      }
      sink.write(text);
    }
    if (partingSet || !parting.isEmpty()) {
      partingSet = !parting.isEmpty();
      sink.setParting(parting);
    }
  }

  private void begin(View view, int dirtyFrom) {
    if (view.needsFreshRow && start == Start.UNKNOWN) {
      painter.findFreshRow(size.columns());
    } else if (view.needsFreshRow && start == Start.MID_ROW) {
      out.append("\r\n");
    }
    start = Start.HERE;
    wrapped.use(view, size.columns(), dirtyFrom);
  }

  private void frameGone() {
    appendAt = -1;
    parting = "";
    stranded = null;
  }

  /** Typing at the end of the line, which is most keys, needs no layout. */
  private boolean append(View view, int dirtyFrom) {
    int length = view.text.length();
    if (appendAt < 0 || dirtyFrom < appendAt || view.point != length) {
      return false;
    }
    if (!view.isUndecorated() || !wrapped.flowsLike(view)) {
      return false;
    }
    for (int i = Math.max(0, appendAt - 1); i < length; i++) {
      if (!Printable.isAscii(view.text.charAt(i))) {
        return false;
      }
    }
    return painter.append(view.text, appendAt, length);
  }

  private Frame layOut(View view) {
    int columns = size.columns();
    List<Row> below = new ArrayList<>();
    for (int i = 0; i < view.below.size() && i < size.rows() - 1; i++) {
      below.add(Pen.oneRow(view.below.get(i), Math.max(1, columns - 1), view.hasColours()));
    }
    if (!below.isEmpty()) {
      below.get(0).extrasFrom = 0;
    }
    int height = size.rows() - below.size();
    Frame frame;
    if (view.scrolls) {
      scrolled = scrolled == null ? new ScrolledLayout() : scrolled;
      frame = scrolled.layOut(view, columns, height);
    } else {
      frame = wrapped.window(height);
      addRightPrompt(view, frame.rows(), wrapped.promptRow());
    }
    frame = fit(frame, height);
    frame.rows().addAll(below);
    return frame;
  }

  /** Drops rows until the frame fits on the screen however wide its clusters turn out. */
  private Frame fit(Frame whole, int height) {
    for (Frame frame = whole; ; ) {
      Printout printout = Printout.of(frame, size.columns());
      int rows = frame.rows().size();
      if (printout == null || printout.mostRows() <= height) {
        return frame;
      } else if (rows == 1) {
        frame.rows().get(0).clipped = true;
        return frame;
      }
      frame = frame.aroundCursor(Math.max(1, rows * height / printout.mostRows()));
    }
  }

  private void addRightPrompt(View view, List<Row> rows, int index) {
    if (view.right.isEmpty() || index < 0 || index >= rows.size()) {
      return;
    }
    Row right = Pen.oneRow(view.right, size.columns(), view.hasColours());
    Row row = rows.get(index);
    int start = size.columns() - 1 - right.mostColumns();
    for (int i = index - 1; i >= 0 && rows.get(i).wrapped; i--) {
      if (rows.get(i).firstDisputed() >= 0) {
        return; // There is no knowing where on its row the prompt ends.
      }
    }
    if (row.mostColumns() + 1 < start) {
      row.pin(start, right);
    }
  }
}
