package dev.caretline.display;

import dev.caretline.Span;
import dev.caretline.settings.ColorVariable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the screen should show, described anew for each draw. The editor fills it in; extensions and
 * a waiting command then change what they like.
 *
 * <p>Prompts and rows below may hold escape sequences, so text from a user or a completer goes
 * through {@code Printable.of} first. The line and the suggestion are always shown as text.
 */
public final class View implements Cloneable {
  /** All but the last line of the prompt, with the newline after it. */
  String promptHead = "";

  /** The last line of the prompt, which searches and arguments replace. */
  String promptLine = "";

  /** That line as the application gave it, with no mode string or other mark. */
  String plainPromptLine = "";

  CharSequence text = "";
  int point;

  /** The highlighted range, which is empty when there is none. */
  int regionStart;

  int regionEnd;

  /** The escape sequences that give the region its look. */
  String regionColor = "";

  List<Span> spans = List.of();

  /** Spans on top of the highlighter's, which go when the line is left. */
  List<Span> accents = List.of();

  String continuation = "";

  /** What is shown after the text without being part of it, and its look. */
  String suggestion = "";

  ColorVariable suggestionLook = ColorVariable.SUGGESTION_COLOR;
  String right = "";

  /** Rows under the line, each cut at the screen's edge. */
  final List<String> below = new ArrayList<>();

  /** Whether the line stays on one row and scrolls sideways. */
  boolean scrolls;

  /** Gives the prompt after each newline, in place of {@link #continuation}; or null. */
  @Nullable ContinuationPrompts continuations;

  /** Whether the frame must start at the left edge, whatever was printed before it. */
  boolean needsFreshRow;

  private final Palette palette;

  View(Palette palette) {
    this.palette = palette;
  }

  public Palette palette() {
    return palette;
  }

  public String plainPromptLine() {
    return plainPromptLine;
  }

  /** Whether spans, the right prompt and the rows below keep their colours. */
  public boolean hasColours() {
    return palette.hasColours();
  }

  /** Starts the prompt's last line with a mark. */
  public void markPrompt(String mark) {
    promptLine = mark + promptLine;
  }

  /** Shows a numeric argument in place of the prompt's last line. */
  public void showArgument(int value) {
    promptLine = "(arg: " + value + ") ";
  }

  public void showCursorAt(int offset) {
    point = offset;
  }

  /** Gives a range the look of the active region. */
  public void highlight(int start, int end) {
    regionStart = start;
    regionEnd = end;
  }

  /** Shows a range as selected, in place of the active region. */
  public void select(int start, int end) {
    highlight(start, end);
    regionColor = "\033[" + palette.style(ColorVariable.SELECTION_COLOR).sgr() + "m";
  }

  /** Adds a look to a range of the text, for as long as the line is being edited. */
  public void accent(int start, int end, ColorVariable look) {
    accents = new ArrayList<>(accents);
    accents.add(new Span(start, end, palette.style(look)));
  }

  /** Keeps the prompt off a row that has earlier output; for whatever may draw below the line. */
  public void startOnFreshRow() {
    needsFreshRow = true;
  }

  public int rowsBelow() {
    return below.size();
  }

  /** Adds a row at the bottom. */
  public void addBelow(String row) {
    below.add(row);
  }

  /** Adds rows directly under the line. */
  public void insertBelow(List<String> rows) {
    below.addAll(0, rows);
  }

  public void showBelowInstead(List<String> rows) {
    below.clear();
    below.addAll(rows);
  }

  /** Shows some other text in place of the line, such as a search string being typed. */
  public void showInstead(String promptLine, CharSequence text, int point) {
    this.promptLine = promptLine;
    this.text = text;
    this.point = point;
    spans = List.of();
    accents = List.of();
    suggestion = "";
    right = "";
    regionEnd = regionStart;
  }

  /** Shows nothing but a message, such as a pager's, with the cursor after it. */
  public void showOnly(String message) {
    showInstead(message, "", 0);
    promptHead = "";
    below.clear();
  }

  /** Shows the application's prompt and nothing of what was typed. */
  public void showPromptAlone() {
    showInstead(plainPromptLine, "", 0);
    below.clear();
  }

  View withPromptHead(String head) {
    try {
      View copy = (View) clone();
      copy.promptHead = head;
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Takes away what should not stay on the screen once the editor has moved on. */
  void settle() {
    accents = List.of();
    suggestion = "";
    right = "";
    regionEnd = regionStart;
    below.clear();
  }

  /** The prompt after the newline at an offset, where the suggestion follows the text. */
  String promptAfter(int offset) {
    return continuations == null ? continuation : continuations.after(offset, continuation);
  }

  /** Takes a whole prompt, which may have several lines. */
  void setPrompt(String prompt) {
    int lastLine = prompt.lastIndexOf('\n') + 1;
    promptHead = prompt.substring(0, lastLine);
    promptLine = prompt.substring(lastLine);
    plainPromptLine = promptLine;
  }

  long suggestionStyle() {
    return suggestion.isEmpty() ? 0 : Sgr.apply(0, palette.sgr(suggestionLook));
  }

  /** Whether there is text on the screen that is neither the prompt nor the line. */
  boolean hasExtras() {
    return !suggestion.isEmpty() || !right.isEmpty() || !below.isEmpty();
  }

  boolean isUndecorated() {
    return regionStart == regionEnd
        && spans.isEmpty()
        && accents.isEmpty()
        && !hasExtras()
        && !scrolls;
  }

  /** Whether the same offsets fall on the same cells as in another view, edits aside. */
  @SuppressWarnings({"ReferenceEquality", "UndefinedEquals"}) // Only the buffer tracks its edits.
  boolean flowsLike(View other) {
    return text == other.text
        && promptLine.equals(other.promptLine)
        && promptHead.equals(other.promptHead)
        && continuation.equals(other.continuation)
        && continuations == other.continuations;
  }
}
