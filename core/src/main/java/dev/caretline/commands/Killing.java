package dev.caretline.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.settings.EditingMode;
import dev.caretline.text.Words;

/** Commands for killing and yanking. */
public enum Killing implements Action {
  KILL_LINE("Kills to the end of the line; with a negative argument, to its start."),
  BACKWARD_KILL_LINE("Kills to the start of the line; with a negative argument, to its end."),
  UNIX_LINE_DISCARD("Kills to the start of the line."),
  KILL_WHOLE_LINE("Kills all the text."),
  KILL_WORD("Kills as far as `forward-word` goes."),
  BACKWARD_KILL_WORD("Kills as far as `backward-word` goes."),
  SHELL_KILL_WORD("Kills as far as `shell-forward-word` goes."),
  SHELL_BACKWARD_KILL_WORD("Kills as far as `shell-backward-word` goes."),
  UNIX_WORD_RUBOUT("Kills back to a blank."),
  UNIX_FILENAME_RUBOUT("Kills back to a blank or a slash."),
  DELETE_HORIZONTAL_SPACE("Deletes the blanks on both sides of the cursor."),
  KILL_REGION("Kills between the cursor and the mark."),
  COPY_REGION_AS_KILL("Copies what is between the cursor and the mark to the kill ring."),
  COPY_TO_CLIPBOARD("Copies the highlighted text, or else all of it, to the terminal's clipboard."),
  COPY_BACKWARD_WORD("Copies the word before the cursor to the kill ring."),
  COPY_FORWARD_WORD("Copies the word at or after the cursor to the kill ring."),
  YANK("Inserts the latest kill."),
  YANK_POP("Replaces what was just yanked with the kill before it.");

  private final String description;

  Killing(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    Buffer buffer = editor.buffer();
    int count = call.count();
    return switch (this) {
      case KILL_LINE -> count < 0 ? toStart(editor) : toEnd(editor);
      case BACKWARD_KILL_LINE -> count < 0 ? toEnd(editor) : toStart(editor);
      case UNIX_LINE_DISCARD -> toStart(editor);
      case KILL_WHOLE_LINE -> wholeLine(editor);
      case KILL_WORD -> words(editor, Words.PLAIN, count);
      case BACKWARD_KILL_WORD -> words(editor, Words.PLAIN, -count);
      case SHELL_KILL_WORD -> words(editor, Words.SHELL, count);
      case SHELL_BACKWARD_KILL_WORD -> words(editor, Words.SHELL, -count);
      case UNIX_WORD_RUBOUT -> rubOut(editor, false, count);
      case UNIX_FILENAME_RUBOUT -> rubOut(editor, true, count);
      case DELETE_HORIZONTAL_SPACE -> deleteBlanks(buffer);
      case KILL_REGION -> killTo(editor, buffer.mark());
      case COPY_REGION_AS_KILL -> copy(editor, buffer.point(), buffer.mark());
      case COPY_TO_CLIPBOARD ->
          editor.region().isActive()
              ? Clipboard.copy(editor, buffer.point(), buffer.mark())
              : Clipboard.copy(editor, 0, buffer.length());
      case COPY_BACKWARD_WORD -> copyWords(editor, -count);
      case COPY_FORWARD_WORD -> copyWords(editor, count);
      case YANK -> yankTop(editor);
      case YANK_POP -> yankPop(editor);
    };
  }

  /** In emacs mode a kill leaves the mark at the point. */
  private static Step killTo(Editor editor, int to) {
    Buffer buffer = editor.buffer();
    editor.kill(buffer.point(), to);
    if (editor.mode() == EditingMode.EMACS) {
      buffer.setMark(buffer.point());
    }
    return Step.DONE;
  }

  private static Step toEnd(Editor editor) {
    Buffer buffer = editor.buffer();
    int end = Math.max(Lines.end(editor), buffer.step(buffer.point(), 1));
    return buffer.atEnd() ? settleMark(editor) : killTo(editor, end);
  }

  private static Step toStart(Editor editor) {
    int point = editor.buffer().point();
    return point == 0 ? Step.BELL : killTo(editor, Math.min(Lines.start(editor), point - 1));
  }

  private static Step wholeLine(Editor editor) {
    Buffer buffer = editor.buffer();
    buffer.beginGroup();
    buffer.moveTo(0);
    editor.kill(0, buffer.length());
    buffer.endGroup();
    return Step.DONE;
  }

  private static Step words(Editor editor, Words words, int count) {
    Buffer buffer = editor.buffer();
    int to = words.move(buffer, buffer.point(), count);
    return to == buffer.point() ? settleMark(editor) : killTo(editor, to);
  }

  private static Step settleMark(Editor editor) {
    if (editor.mode() == EditingMode.EMACS) {
      editor.buffer().setMark(editor.buffer().point());
    }
    return Step.DONE;
  }

  private static Step rubOut(Editor editor, boolean slashes, int count) {
    Buffer buffer = editor.buffer();
    int at = buffer.point();
    if (at == 0) {
      return Step.BELL;
    }
    for (int left = Math.max(1, count); left > 0 && at > 0; left--) {
      while (at > 0 && Lines.isBlank(editor, at - 1)) {
        at--;
      }
      while (slashes && at > 0 && buffer.charAt(at - 1) == '/') {
        at--;
      }
      while (at > 0
          && !Lines.isBlank(editor, at - 1)
          && !(slashes && buffer.charAt(at - 1) == '/')) {
        at--;
      }
    }
    return killTo(editor, at);
  }

  private static Step deleteBlanks(Buffer buffer) {
    int start = buffer.point();
    int end = start;
    while (start > 0 && Words.isBlank(buffer.charAt(start - 1))) {
      start--;
    }
    while (end < buffer.length() && Words.isBlank(buffer.charAt(end))) {
      end++;
    }
    buffer.delete(start, end);
    return Step.DONE;
  }

  private static Step copy(Editor editor, int from, int to) {
    editor.copy(from, to);
    Clipboard.offer(editor, from, to);
    return Step.DONE;
  }

  private static Step copyWords(Editor editor, int count) {
    Buffer buffer = editor.buffer();
    int far = Words.PLAIN.move(buffer, buffer.point(), count);
    return copy(editor, Words.PLAIN.move(buffer, far, -count), far);
  }

  private static Step yankTop(Editor editor) {
    String text = editor.killRing().top();
    if (text == null) {
      return Step.ABORT;
    }
    Buffer buffer = editor.buffer();
    int start = buffer.point();
    buffer.insert(text);
    buffer.setMark(start);
    return Step.DONE;
  }

  private static Step yankPop(Editor editor) {
    Buffer buffer = editor.buffer();
    String text = editor.killRing().top();
    if (text == null || !(YANK.equals(editor.previous()) || YANK_POP.equals(editor.previous()))) {
      return Step.ABORT;
    }
    int start = buffer.point() - text.length();
    if (start < 0 || !text.equals(buffer.subSequence(start, buffer.point()))) {
      return Step.ABORT;
    }
    buffer.delete(start, buffer.point());
    editor.killRing().rotate();
    return yankTop(editor);
  }
}
