package dev.caretline.display;

import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.Extra;
import dev.caretline.settings.PromptOptions;
import dev.caretline.spi.Size;
import dev.caretline.text.Printable;
import java.util.function.UnaryOperator;

/** The effects that commands have on the screen. The line itself is drawn after them, unasked. */
public final class ScreenEffects implements Display.Sink {
  private final Drawable editor;
  private final Composer composer;
  private final Display display;

  /** Whether the visible bell is showing. */
  private boolean flashing;

  public ScreenEffects(Drawable editor) {
    this.editor = editor;
    composer = new Composer(editor);
    display = new Display(this, editor.options().has(Extra.SYNCHRONIZED_OUTPUT));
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
    boolean plain = editor.host().isPlain();
    display.erase();
    display.send(Printable.message(row, !plain, plain ? editor.host().lineEnd() : "\r\n"));
  }

  /** Erases the line, so that it is drawn afresh. */
  public void redraw() {
    display.erase();
  }

  /** Clears the screen, and perhaps the scrollback, so that the line is drawn at the top. */
  public void clear(boolean scrollback) {
    display.send(scrollback ? "\033[H\033[2J\033[3J" : "\033[H\033[2J");
    display.forget();
  }

  /** Draws now, for a command that is about to take a while. */
  public void draw() {
    PromptOptions request = editor.prompt();
    if (request != null) {
      View view = composer.compose(request);
      display.draw(view, editor.buffer().takeDirtyFrom());
    }
    flush();
  }

  public void flush() {
    display.flush();
  }

  @Override
  public void write(String text) {
    editor.host().write(text);
  }

  public Display display() {
    return display;
  }

  public boolean isFlashing() {
    return flashing;
  }

  public void startLine() {
    composer.startLine();
  }

  /** The text of a prompt for the line as it is. */
  public String evaluate(UnaryOperator<String> prompt) {
    return composer.evaluate(prompt);
  }

  /** Shows the line for the last time, then an ending and perhaps a new row. */
  public void leave(String ending, boolean newRow) {
    endFlash();
    PromptOptions request = editor.prompt();
    if (request != null) {
      View view = composer.compose(request);
      display.leave(view, editor.buffer().takeDirtyFrom(), ending, newRow);
    }
  }

  public void endFlash() {
    if (flashing) {
      flashing = false;
      display.send("\033[?5l");
    }
  }
}
