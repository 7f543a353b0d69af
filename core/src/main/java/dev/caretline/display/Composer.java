package dev.caretline.display;

import dev.caretline.LineState;
import dev.caretline.Span;
import dev.caretline.buffer.Buffer;
import dev.caretline.settings.ColorVariable;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.Extra;
import dev.caretline.settings.PromptOptions;
import dev.caretline.settings.ReaderOptions;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Printable;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Describes the editor's state as a view. The application's functions cannot make this fail. */
final class Composer {
  /** A longer line gets no highlighting or suggestion, which cost its whole length for each key. */
  private static final int LONGEST_DECORATED = 65_536;

  private final Drawable editor;
  private long decoratedVersion = -1;
  private @Nullable LineSnapshot highlighted;
  private List<Span> spans = List.of();
  private String suggestion = "";
  private Palette palette;
  private @Nullable ContinuationPrompts continuations;
  private boolean failureReported;

  Composer(Drawable editor) {
    this.editor = editor;
    palette = new Palette(editor.settings(), true);
  }

  void startLine() {
    String noColor = editor.host().environment("NO_COLOR");
    palette = new Palette(editor.settings(), noColor == null || noColor.isEmpty());
    failureReported = false;
    BiFunction<Integer, String, String> function = editor.options().continuations();
    continuations = function == null ? null : new ContinuationPrompts(new Guarded(function));
  }

  /** Has the highlighter and the suggester asked again, though the line is the same. */
  void forgetAnswers() {
    highlighted = null;
    decoratedVersion = -1;
  }

  Palette palette() {
    return palette;
  }

  /** {@code finished} is whether the read is over, and so a transient prompt is due. */
  View compose(PromptOptions request, boolean finished) {
    View view = new View(palette);
    prompts(view, request);
    Buffer buffer = editor.buffer();
    if (request.mask() != null) {
      view.text = request.mask().repeat(characters(buffer, buffer.length()));
      view.point = request.mask().length() * characters(buffer, buffer.point());
    } else {
      line(view, buffer);
    }
    if (buffer.length() == 0 && !editor.isWaiting()) {
      view.suggestion = request.placeholder();
      view.suggestionLook = ColorVariable.PLACEHOLDER_COLOR;
    }
    view.needsFreshRow = hasExtras(request);
    view.scrolls = editor.settings().isOn(CoreVariable.HORIZONTAL_SCROLL_MODE);
    try {
      editor.decorate(view);
    } catch (Exception | StackOverflowError | LinkageError e) {
      failed("drawing", e);
    }
    if (finished && request.transientPrompt() != null) {
      String brief = evaluateOrNull(request.transientPrompt());
      if (brief != null) {
        view.setPrompt(brief);
      }
    }
    if (editor.options().has(Extra.PROMPT_MARKS)) {
      view.promptHead = "\033]133;A\007" + view.promptHead;
      view.promptLine += "\033]133;B\007";
    }
    return view;
  }

  /** The text that would be added to the line; empty unless the point is at its end. */
  String suggestion() {
    decorate();
    return editor.buffer().atEnd() ? suggestion : "";
  }

  /** The same, but also with the cursor on the last character, in a mode that keeps it there. */
  String suggestionShown() {
    Buffer buffer = editor.buffer();
    String rest = suggestion();
    boolean onLast =
        !editor.settings().mode().types() && buffer.step(buffer.point(), 1) == buffer.length();
    return onLast ? suggestion : rest;
  }

  String evaluate(@Nullable Function<LineState, String> prompt) {
    String text = prompt == null ? null : evaluateOrNull(prompt);
    return text == null ? "" : text;
  }

  /** Null if the function fails. */
  private @Nullable String evaluateOrNull(Function<LineState, String> prompt) {
    if (prompt instanceof PromptOptions.Constant) {
      return prompt.apply(new LineSnapshot(editor));
    }
    try {
      return withColoursOnly(prompt.apply(new LineSnapshot(editor)));
    } catch (Exception | StackOverflowError | LinkageError e) {
      failed("the prompt", e);
      return null;
    }
  }

  /** The prompt after the newline that ends the line, where lines are only read. */
  String nextContinuation() {
    Buffer buffer = editor.buffer();
    String fixed = editor.options().continuation();
    if (continuations == null) {
      return fixed;
    }
    View view = new View(palette);
    view.text = buffer;
    continuations.update(view, buffer.takeDirtyFrom(), Integer.MAX_VALUE);
    return continuations.after(buffer.length() - 1, fixed);
  }

  /** A function's text may quote the user's, so no other sequence in it is obeyed. */
  private static String withColoursOnly(String text) {
    String rows = Printable.message(text.replace("\001", "").replace("\002", ""), true, "\n");
    return rows.substring(0, rows.length() - 1);
  }

  /** With none, the prompt follows whatever is on its row, as in Readline. */
  private boolean hasExtras(PromptOptions request) {
    ReaderOptions options = editor.options();
    boolean decorated =
        options.highlighter() != null
            || options.suggester() != null
            || options.isComplete() != null
            || options.has(Extra.MATCH_BRACKETS);
    return request.right() != null
        || request.status() != null
        || request.highlighter() != null
        || request.transientPrompt() != null
        || !request.placeholder().isEmpty()
        || (decorated && !editor.isStandalone());
  }

  private void prompts(View view, PromptOptions request) {
    String prompt = evaluate(request.prompt());
    view.setPrompt(prompt);
    // As in Readline, an empty prompt gets no mode string.
    if (!prompt.isEmpty() && editor.settings().isOn(CoreVariable.SHOW_MODE_IN_PROMPT)) {
      view.promptLine = editor.settings().text(editor.settings().mode().marker()) + view.promptLine;
    }
    view.right = evaluate(request.right());
    String status = evaluate(request.status());
    if (!status.isEmpty()) {
      view.below.addAll(Arrays.asList(status.split("\n", 0)));
    }
  }

  private void line(View view, Buffer buffer) {
    view.text = buffer;
    view.point = buffer.point();
    view.continuation = editor.options().continuation();
    view.regionColor = editor.settings().text(CoreVariable.ACTIVE_REGION_START_COLOR);
    if (editor.region().isActive()) {
      view.regionStart = Math.min(buffer.mark(), buffer.point());
      view.regionEnd = Math.max(buffer.mark(), buffer.point());
    }
    String rest = suggestionShown();
    view.suggestion = editor.isWaiting() ? "" : rest;
    view.spans = spans();
    view.continuations = continuations;
    if (editor.options().has(Extra.MATCH_BRACKETS) && !editor.isStandalone()) {
      brackets(view, buffer);
    }
  }

  private static void brackets(View view, Buffer buffer) {
    BracketPair pair =
        buffer.length() > LONGEST_DECORATED ? null : BracketPair.near(buffer, buffer.point());
    if (pair != null) {
      view.accent(pair.opening(), pair.opening() + 1, ColorVariable.MATCHING_BRACKET_COLOR);
      view.accent(pair.closing(), pair.closing() + 1, ColorVariable.MATCHING_BRACKET_COLOR);
    }
  }

  private List<Span> spans() {
    if (highlighted != null && highlighted.isCurrent(editor)) {
      return spans;
    }
    highlighted = new LineSnapshot(editor);
    spans = List.of();
    PromptOptions prompt = editor.prompt();
    Function<LineState, List<Span>> highlighter = prompt == null ? null : prompt.highlighter();
    if (highlighter == null && !editor.isStandalone()) {
      highlighter = editor.options().highlighter();
    }
    int length = editor.buffer().length();
    try {
      if (highlighter != null && length > 0 && length <= LONGEST_DECORATED) {
        spans = List.copyOf(highlighter.apply(highlighted));
      }
    } catch (Exception | StackOverflowError | LinkageError e) {
      failed("the highlighter", e);
    }
    return spans;
  }

  private void decorate() {
    Buffer buffer = editor.buffer();
    if (decoratedVersion == buffer.version()) {
      return;
    }
    decoratedVersion = buffer.version();
    suggestion = "";
    ReaderOptions options = editor.options();
    if (editor.isStandalone() || buffer.length() == 0 || buffer.length() > LONGEST_DECORATED) {
      return;
    }

    try {
      String whole =
          options.suggester() == null ? null : options.suggester().apply(buffer.toString());
      if (whole != null && whole.startsWith(buffer.toString())) {
        suggestion = whole.substring(buffer.length());
      }
    } catch (Exception | StackOverflowError | LinkageError e) {
      failed("the suggester", e);
    }
  }

  private void failed(String what, Throwable cause) {
    if (!failureReported) {
      failureReported = true;
      editor.report(what + " failed: " + cause, cause);
    }
  }

  private static int characters(CharSequence text, int end) {
    int count = 0;
    for (int at = 0; at < end; at = Graphemes.next(text, at)) {
      count++;
    }
    return count;
  }

  /** The application's function for continuation prompts, made safe to call and to show. */
  private final class Guarded implements BiFunction<Integer, String, String> {
    private final BiFunction<Integer, String, String> function;

    Guarded(BiFunction<Integer, String, String> function) {
      this.function = function;
    }

    @Override
    public String apply(Integer line, String before) {
      try {
        return withColoursOnly(function.apply(line, before));
      } catch (Exception | StackOverflowError | LinkageError e) {
        failed("the continuation prompt", e);
        return editor.options().continuation();
      }
    }
  }
}
