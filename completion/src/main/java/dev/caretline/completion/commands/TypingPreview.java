package dev.caretline.completion.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Changing;
import dev.caretline.completion.Completion;
import dev.caretline.completion.Word;
import dev.caretline.completion.match.Matches;
import dev.caretline.completion.match.TypedWord;
import dev.caretline.completion.show.MenuGrid;
import dev.caretline.display.View;
import dev.caretline.engine.Editor;
import dev.caretline.settings.EditingMode;
import dev.caretline.text.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The matches that show under the line as the user types. This is only a decoration: it takes no
 * key, so what keys do cannot depend on when an answer comes. The completer is asked at a draw, and
 * so once for a burst of keys.
 *
 * <p>One call is under way at a time, and no key interrupts it: an interrupt closes the channel
 * that a database driver is reading. Meanwhile the last answer is narrowed, so the rows never
 * blink.
 */
final class TypingPreview {
  /** A longer line gets no preview, which costs its whole length for each key. */
  private static final int LONGEST_LINE = 65_536;

  /** A call that has taken so long is interrupted after all, or it would hold up every other. */
  private static final long HUNG_MILLIS = 5000;

  /** What a line has asked and been told. It is dropped with the line. */
  private static final class OfLine {
    @Nullable TypedWord asked;
    @Nullable Matches answer;
    @Nullable Matches shown;
    @Nullable MenuGrid grid;
    boolean failed;
  }

  private final Editor editor;
  private @Nullable BackgroundCall call;

  private TypingPreview(Editor editor) {
    this.editor = editor;
  }

  static TypingPreview of(Editor editor) {
    TypingPreview preview = editor.stateOf(Completion.class).find(TypingPreview.class);
    return preview != null
        ? preview
        : editor.stateOf(Completion.class).put(new TypingPreview(editor));
  }

  /** Whether the user has just typed or rubbed out at the end of a word, or typed a dot. */
  static boolean isDue(Editor editor, TypedWord word) {
    boolean begun = word.start() < word.point() || word.line().startsWith(".", word.point() - 1);
    return begun && followsTyping(editor);
  }

  private static boolean followsTyping(Editor editor) {
    Buffer buffer = editor.buffer();
    return (Changing.SELF_INSERT.equals(editor.previous())
            || Changing.BACKWARD_DELETE_CHAR.equals(editor.previous()))
        && editor.mode() != EditingMode.VI_COMMAND
        && buffer.length() <= LONGEST_LINE
        && (buffer.atEnd() || !Words.isAlphanumeric(buffer, buffer.point()));
  }

  void decorate(CompletionPlugin completion, View view) {
    OfLine line = editor.lineState().find(OfLine.class);
    line = line != null ? line : editor.lineState().put(new OfLine());
    // The rows stay while TAB waits for its own answer.
    boolean free = editor.waiting() == null;
    boolean seen = free || editor.waiting() instanceof CompletionAttempt.Waiting;
    TypedWord word =
        seen && editor.isEditing() && followsTyping(editor)
            ? completion.word(editor, Word.Kind.AS_YOU_TYPE)
            : null;
    if (word == null || !isDue(editor, word)) {
      line.asked = null;
      line.answer = null;
      return;
    }
    collect(line);
    boolean idle = call == null || call.ageMillis() > HUNG_MILLIS;
    if (idle && free && (line.asked == null || !isSame(line.asked, word))) {
      close();
      line.asked = word;
      call = BackgroundCall.start(editor, word, Objects.requireNonNull(completion.background()));
      collect(line);
    }
    show(line, word, view);
  }

  void close() {
    if (call != null) {
      call.cancel(true);
    }
  }

  /** Takes an answer that has come, unless it is for a word that the user has left. */
  private void collect(OfLine line) {
    if (call != null && call.isDone()) {
      Matches answer = call.answer(editor, !line.failed);
      call = null;
      line.failed |= answer == null;
      line.answer = line.asked == null ? null : answer;
      line.shown = null;
    }
  }

  private void show(OfLine line, TypedWord word, View view) {
    Matches answer = line.answer;
    if (answer == null || !isEditOf(answer.word(), word)) {
      return;
    }
    Matches shown = line.shown;
    if (shown == null || line.grid == null || !isSame(shown.word(), word)) {
      shown = isSame(answer.word(), word) ? answer : answer.narrowedTo(word);
      line.shown = shown;
      line.grid = MenuGrid.preview(editor, shown);
    }
    boolean nothingToAdd =
        shown.size() == 1 && shown.wordFor(shown.get(0)).text().contentEquals(shown.get(0));
    if (!nothingToAdd) {
      line.grid.show(view);
    }
  }

  private static boolean isEditOf(TypedWord old, TypedWord word) {
    return old.start() == word.start() && old.line().regionMatches(0, word.line(), 0, word.start());
  }

  private static boolean isSame(TypedWord one, TypedWord other) {
    return one.point() == other.point() && one.line().equals(other.line());
  }
}
