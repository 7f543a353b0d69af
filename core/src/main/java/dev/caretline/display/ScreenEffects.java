package dev.caretline.display;

import dev.caretline.LineState;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.Extra;
import dev.caretline.settings.PromptOptions;
import dev.caretline.spi.Size;
import dev.caretline.text.Printable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The effects that commands have on the screen. The line itself is drawn after them, unasked. */
public final class ScreenEffects implements Display.Sink {
  private final Drawable editor;
  private final Composer composer;
  private final Display display;

  /** Whether the visible bell is showing. */
  private boolean flashing;

  private @Nullable UnfinishedRow unfinished;

  /** What was drawn last, with the prompt's head as it was before any unfinished row was added. */
  private @Nullable View shown;

  private String shownHead = "";
  private long shownVersion;
  private boolean drawing;

  /** Takes the effects of the read that this one is nested in, if any, whose screen it shares. */
  public ScreenEffects(Drawable editor, @Nullable ScreenEffects outer) {
    this.editor = editor;
    composer = new Composer(editor);
    display =
        outer != null
            ? outer.display
            : new Display(this, editor.options().has(Extra.SYNCHRONIZED_OUTPUT));
  }

  public Size size() {
    return display.size();
  }

  public Palette palette() {
    return composer.palette();
  }

  /** The text that the suggestion would add at the point; empty if there is none. */
  public String suggestion() {
    return composer.suggestion();
  }

  /** The suggestion that is showing, which in vi's command mode is one place after the point. */
  public String suggestionShown() {
    return composer.suggestionShown();
  }

  /** Rings the bell in the middle of a command; one that ends with it returns a bell. */
  public void ring() {
    String style = editor.settings().text(CoreVariable.BELL_STYLE);
    if (editor.host().isPlain()) {
      return;
    }
    if (style.equals("audible")) {
      display.send("\007");
    } else if (style.equals("visible") && !flashing) {
      flashing = true;
      display.send("\033[?5h");
    }
  }

  /** Leaves what is showing on the screen and goes to the row below, as before a listing. */
  public void leave() {
    leave("", true);
  }

  /** Does {@link #leave()}, with the blank row that Readline leaves under a full one. */
  public void leaveForListing() {
    leave(" ", true);
  }

  /**
   * Erases what is showing and prints a row in its place, which is where the next draw starts.
   *
   * @param row text that may have colours, with no line end; other controls are spelt out
   */
  public void print(String row) {
    print(row, false);
  }

  private void print(String row, boolean links) {
    boolean plain = editor.host().isPlain();
    display.erase();
    display.send(Printable.message(row, !plain, links, plain ? editor.host().lineEnd() : "\r\n"));
  }

  /** Erases the line, so that it is drawn afresh. */
  public void redraw() {
    display.erase();
  }

  /** Clears the screen, and perhaps the scrollback, so that the line is drawn at the top. */
  public void clear(boolean scrollback) {
    display.send(scrollback ? "\033[H\033[2J\033[3J" : "\033[H\033[2J");
    display.forget();
    display.startHere();
  }

  /** Draws now, for a command that is about to take a while. */
  public void draw() {
    PromptOptions request = editor.prompt();
    if (request != null) {
      shown = compose(request, false);
      int dirtyFrom = askForContinuations(shown, size().rows());
      display.draw(withUnfinishedRow(shown), dirtyFrom);
    }
    flush();
  }

  public void flush() {
    display.flush();
  }

  @Override
  public void write(String text) {
    boolean was = drawing;
    drawing = true;
    try {
      editor.host().write(text);
    } finally {
      drawing = was;
    }
  }

  /** Whether the caller is a function that a draw has called, and so must not draw or print. */
  public boolean isDrawing() {
    return drawing;
  }

  /** Prints above the line, which {@link #repaint} or a draw puts back. */
  public void print(Message message) {
    if (message.kind() != Message.Kind.STREAM) {
      print(message.text(), message.kind() == Message.Kind.ROWS_WITH_LINKS);
      return;
    }
    unfinished = unfinished == null ? new UnfinishedRow() : unfinished;
    String rows = unfinished.add(message.text());
    if (rows != null) {
      print(rows, true);
    }
    if (editor.prompt() == null || editor.host().isPlain()) {
      display.send(Printable.message(unfinished.take(), !editor.host().isPlain(), true, ""));
    }
  }

  /**
   * Draws what was drawn last, which runs none of the application's code, if the text is the same.
   */
  public void repaint() {
    if (shown != null && shownVersion == editor.buffer().version()) {
      display.draw(withUnfinishedRow(shown), Integer.MAX_VALUE);
    }
    flush();
  }

  @Override
  public void setParting(String text) {
    editor.host().setParting(text);
  }

  public Display display() {
    return display;
  }

  public boolean isFlashing() {
    return flashing;
  }

  public void forgetLine() {
    shown = null;
  }

  /** Has the next draw ask the highlighter and the suggester again. */
  public void forgetAnswers() {
    composer.forgetAnswers();
  }

  public void startLine() {
    composer.startLine();
    display.expectOutput();
  }

  /** The text of a prompt for the line as it is. */
  public String evaluate(Function<LineState, String> prompt) {
    return composer.evaluate(prompt);
  }

  /** Shows the line for the last time, then an ending and perhaps a new row. */
  public void leave(String ending, boolean newRow) {
    leave(ending, newRow, false);
  }

  /** Does {@link #leave(String, boolean)} at the end of a read, with any transient prompt. */
  public void finish(String ending, boolean newRow) {
    leave(ending, newRow, true);
  }

  /** The prompt after the newline that ends the line, where lines are only read. */
  public String nextContinuation() {
    return composer.nextContinuation();
  }

  /** Takes it that the application has printed this prompt, and that the cursor is after it. */
  public void assumeShown(String prompt) {
    display.assume(prompt);
  }

  public void endFlash() {
    if (flashing) {
      flashing = false;
      display.send("\033[?5l");
    }
  }

  private void leave(String ending, boolean newRow, boolean finished) {
    endFlash();
    PromptOptions request = editor.prompt();
    if (request != null) {
      View view = compose(request, finished);
      int dirtyFrom = askForContinuations(view, Integer.MAX_VALUE);
      display.leave(withUnfinishedRow(view), dirtyFrom, ending, newRow);
      shown = null;
      unfinished = null;
    }
  }

  /** Returns the first offset from which the layout has to be done again. */
  private int askForContinuations(View view, int linesBelow) {
    int dirtyFrom = editor.buffer().takeDirtyFrom();
    drawing = true;
    try {
      return view.continuations == null
          ? dirtyFrom
          : view.continuations.update(view, dirtyFrom, linesBelow);
    } finally {
      drawing = false;
    }
  }

  private View compose(PromptOptions request, boolean finished) {
    drawing = true;
    try {
      View view = composer.compose(request, finished);
      shownHead = view.promptHead;
      shownVersion = editor.buffer().version();
      return view;
    } finally {
      drawing = false;
    }
  }

  private View withUnfinishedRow(View view) {
    if (unfinished == null) {
      return view;
    }
    String row = unfinished.text();
    String head = row.isEmpty() ? shownHead : Printable.message(row, true, true, "\n") + shownHead;
    // The layout knows a changed prompt only in a view that it has not seen.
    shown = view.withPromptHead(head);
    return shown;
  }
}
