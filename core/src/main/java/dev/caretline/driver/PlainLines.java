package dev.caretline.driver;

import dev.caretline.buffer.Buffer;
import dev.caretline.driver.PlainStatement.Verdict;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Ending;
import dev.caretline.engine.PlainReader;
import dev.caretline.input.SpecialKeys;
import dev.caretline.settings.LimitExceeded;
import dev.caretline.spi.SpecialKey;
import dev.caretline.text.Escapes;
import dev.caretline.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines where there is no screen: nothing is bound, echoed or drawn. The terminal's driver,
 * if there is one, does the editing, except for a secret, which is read with its echo off.
 */
final class PlainLines implements PlainReader {
  private final Editor editor;
  private boolean atStart = true;
  private boolean afterReturn;

  /** What was typed ahead of a secret's end came while the terminal was raw, and has CRs too. */
  private boolean returnsEndLines;

  private String firstPrompt = "";
  private @Nullable PlainStatement statement;

  /**
   * The line or statement is too long, and is being skipped. It may outlast a read that times out.
   */
  private boolean refused;

  /** The end of such a statement was not found, so that no more input is taken. */
  private boolean lost;

  PlainLines(Editor editor) {
    this.editor = editor;
  }

  @Override
  public void begin(String prompt) {
    firstPrompt = prompt;
    if (statement != null && !refused) {
      statement.clear();
    }
    if (lost) {
      editor.endInput();
    } else {
      prompt(prompt);
    }
  }

  @Override
  public void finish() {
    editor.screen().display().send(editor.isSecret() ? editor.host().lineEnd() : "");
  }

  private void prompt(String prompt) {
    editor.screen().display().send(Escapes.strip(prompt).replace("\n", editor.host().lineEnd()));
  }

  @Override
  public void drain() {
    while (editor.isEditing() && editor.input().hasNext()) {
      int key = editor.input().next();
      boolean skipped = (afterReturn && key == '\n') || (atStart && key == 0xfeff);
      atStart = false;
      afterReturn = false;
      returnsEndLines &= key != '\n';
      if (!skipped && !(editor.isSecret() && edit(key))) {
        take(key);
      }
    }
  }

  /** The last line of a file needs no line end. */
  @Override
  public void endInput() {
    boolean whole = !refused && editor.buffer().length() > 0;
    refused = false;
    if (!whole || !editor.accept()) {
      editor.endInput();
    }
  }

  private void take(int key) {
    Buffer buffer = editor.buffer();
    // Enter arrives as CR from a raw or remote terminal; on a local one a lone CR is text.
    afterReturn = key == '\r' && (editor.isSecret() || returnsEndLines || !editor.host().isLocal());
    returnsEndLines |= afterReturn;
    if (key == '\n' || afterReturn) {
      if (buffer.length() > 0 && buffer.charAt(buffer.length() - 1) == '\r') {
        buffer.delete(buffer.length() - 1, buffer.length());
      }
      endLineOrRead();
    } else {
      insert(Character.toString(key));
      if (takesSeveralLines() && !statement().add(key)) {
        giveUp();
      }
      if (editor.isLongEnough()) {
        accept();
      }
    }
  }

  /** A session goes on after an {@code Error}, and must not join the next line to this one. */
  private void endLineOrRead() {
    try {
      endLine();
    } catch (Error e) {
      editor.end(Ending.INTERRUPTED, "");
      throw e;
    }
  }

  private void endLine() {
    Verdict verdict = takesSeveralLines() ? statement().endLine() : Verdict.COMPLETE;
    if (verdict == Verdict.LOST) {
      giveUp();
    } else if (verdict == Verdict.GOES_ON) {
      insert("\n");
      prompt(editor.screen().nextContinuation());
    } else if (refused) {
      // Nobody can mend the text here, and a part of it might mean something else.
      refused = false;
      statement = null;
    } else {
      accept();
    }
  }

  /** Nobody can mend a refused line here, so the prompt asks for another. */
  private void accept() {
    if (!editor.accept()) {
      begin(firstPrompt);
    }
  }

  private boolean takesSeveralLines() {
    return editor.options().isComplete() != null && !editor.isStandalone();
  }

  private PlainStatement statement() {
    if (statement == null) {
      statement = new PlainStatement(editor);
    }
    return statement;
  }

  private void insert(String text) {
    try {
      if (!refused) {
        editor.buffer().insert(text);
      }
    } catch (LimitExceeded e) {
      refused = true;
      editor.buffer().reset(editor.isSecret());
      String what = takesSeveralLines() ? "whole statement" : "line";
      editor.report(e.getMessage() + ": the " + what + " is skipped", null);
    }
  }

  private void giveUp() {
    lost = true;
    statement = null;
    editor.report(
        "a statement is too long to find its end: the rest of the input is not read", null);
    editor.endInput();
  }

  private boolean edit(int key) {
    Buffer buffer = editor.buffer();
    SpecialKeys keys = editor.specialKeys();
    if (keys.is(key, SpecialKey.INTERRUPT)) {
      editor.end(Ending.INTERRUPTED, "");
    } else if (keys.is(key, SpecialKey.END_OF_FILE)) {
      endInput();
    } else if (keys.is(key, SpecialKey.ERASE)) {
      buffer.delete(buffer.step(buffer.length(), -1), buffer.length());
    } else if (keys.is(key, SpecialKey.KILL)) {
      buffer.delete(0, buffer.length());
    } else if (keys.is(key, SpecialKey.WORD_ERASE)) {
      buffer.delete(Words.SHELL.move(buffer, buffer.length(), -1), buffer.length());
    } else {
      return keys.signalOf(key) != null;
    }
    return true;
  }
}
