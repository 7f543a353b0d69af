package dev.caretline.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Words;

/** Commands for changing text. */
public enum Changing implements Action {
  ACCEPT_LINE("Accepts the line, or starts another if the application finds it incomplete."),
  ACCEPT_INCOMPLETE_LINE("Accepts the line even if the application finds it incomplete."),
  INSERT_NEWLINE("Starts another line even if the text is complete."),
  END_OF_FILE("Ends the input if the line is empty."),
  SELF_INSERT("Inserts the key."),
  QUOTED_INSERT("Inserts the next key whatever it is; with a negative argument, so many keys."),
  TAB_INSERT("Inserts a tab."),

  DELETE_CHAR("Deletes the character under the cursor; with an argument, kills so many."),
  BACKWARD_DELETE_CHAR("Deletes the character before the cursor; with an argument, kills so many."),
  FORWARD_BACKWARD_DELETE_CHAR("Deletes under the cursor or, at the end of the line, before it."),
  TRANSPOSE_CHARS("Swaps the characters around the cursor, or the last two."),
  TRANSPOSE_WORDS("Swaps the words around the cursor, or the last two."),
  SHELL_TRANSPOSE_WORDS("Swaps the shell words around the cursor, or the last two."),
  UPCASE_WORD("Puts the rest of the word in upper case."),
  DOWNCASE_WORD("Puts the rest of the word in lower case."),
  CAPITALIZE_WORD("Gives the rest of the word a capital and then lower case."),
  OVERWRITE_MODE("Switches between inserting and overwriting, for this line.");

  private final String description;

  Changing(String description) {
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
      case ACCEPT_LINE -> accept(editor);
      case ACCEPT_INCOMPLETE_LINE -> {
        editor.accept();
        yield Step.DONE;
      }
      // A question on the side has one line, so there these keys are Enter.
      case INSERT_NEWLINE -> editor.isStandalone() ? accept(editor) : Lines.open(editor, count);
      case END_OF_FILE -> endOfFile(editor);
      case SELF_INSERT -> Typing.selfInsert(editor, call);
      case QUOTED_INSERT -> Typing.quoted(editor, count);
      case TAB_INSERT -> Typing.insert(buffer, '\t', count);

      case DELETE_CHAR -> delete(editor, call);
      case BACKWARD_DELETE_CHAR -> rubOut(editor, call);
      case FORWARD_BACKWARD_DELETE_CHAR ->
          buffer.length() > 0 && buffer.atEnd() ? deleteBack(editor, call) : delete(editor, call);
      case TRANSPOSE_CHARS -> Transposing.characters(editor, count);
      case TRANSPOSE_WORDS -> Transposing.words(buffer, Words.PLAIN, count);
      case SHELL_TRANSPOSE_WORDS -> Transposing.words(buffer, Words.SHELL, count);
      case UPCASE_WORD, DOWNCASE_WORD, CAPITALIZE_WORD -> changeCase(buffer, count);
      case OVERWRITE_MODE -> {
        editor.setOverwriting(call.counted() ? count > 0 : !editor.isOverwriting());
        yield Step.DONE;
      }
    };
  }

  private static Step accept(Editor editor) {
    if (editor.isComplete()) {
      editor.accept();
      return Step.DONE;
    }

    return Lines.open(editor, 1);
  }

  private static Step endOfFile(Editor editor) {
    if (editor.buffer().length() > 0) {
      return Step.BELL;
    }
    editor.endInput();
    return Step.DONE;
  }

  private static Step delete(Editor editor, Invocation call) {
    Buffer buffer = editor.buffer();
    if (call.count() < 0) {
      return deleteBack(editor, call.withCount(-call.count()));
    }
    if (buffer.atEnd()) {
      return Step.BELL;
    }
    remove(editor, buffer.step(buffer.point(), call.count()), call);
    return Step.DONE;
  }

  private static Step rubOut(Editor editor, Invocation call) {
    Buffer buffer = editor.buffer();
    if (call.count() < 0 || buffer.point() == 0 || !editor.isOverwriting()) {
      return deleteBack(editor, call);
    }
    int end = buffer.point();
    StringBuilder blanks = new StringBuilder();
    int start = end;
    for (int left = call.count(); left > 0 && start > 0; left--) {
      start = Graphemes.lastPart(buffer, start);
      blanks.append(' ');
    }
    buffer.beginGroup();
    remove(editor, start, call);
    if (!Lines.atEnd(editor)) {
      buffer.insert(blanks.toString());
      buffer.moveTo(start);
    }
    buffer.endGroup();
    return Step.doneIf(blanks.length() == call.count());
  }

  private static Step deleteBack(Editor editor, Invocation call) {
    Buffer buffer = editor.buffer();
    if (call.count() < 0) {
      return delete(editor, call.withCount(-call.count()));
    }
    if (buffer.point() == 0) {
      return Step.BELL;
    }
    int start = buffer.point();
    int left = call.count();
    for (; left > 0 && start > 0; left--) {
      start = Graphemes.lastPart(buffer, start);
    }
    remove(editor, start, call);
    return Step.doneIf(left == 0);
  }

  private static void remove(Editor editor, int to, Invocation call) {
    if (call.counted() || call.count() > 1) {
      editor.kill(editor.buffer().point(), to);
    } else {
      editor.buffer().delete(editor.buffer().point(), to);
    }
  }

  private Step changeCase(Buffer buffer, int count) {
    int other = Words.PLAIN.move(buffer, buffer.point(), count);
    int start = Math.min(buffer.point(), other);
    int end = Math.max(buffer.point(), other);
    StringBuilder changed = new StringBuilder(end - start);
    boolean inWord = false;
    for (int at = start; at < end; ) {
      int next = Math.min(end, buffer.step(at, 1));
      int c = Character.codePointAt(buffer, at);
      boolean upper = this == UPCASE_WORD || (this == CAPITALIZE_WORD && !inWord);
      inWord = Words.isAlphanumeric(buffer, at);
      changed.appendCodePoint(
          !inWord ? c : upper ? Character.toUpperCase(c) : Character.toLowerCase(c));
      changed.append(buffer, at + Character.charCount(c), next);
      at = next;
    }
    buffer.replace(start, end, changed.toString());
    return Step.DONE;
  }
}
