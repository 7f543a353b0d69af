package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Lines;
import dev.caretline.commands.Typing;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Printable;
import dev.caretline.text.Words;

/** The changes that need no motion. */
final class Edits {
  /** How often {@code ~} works on the last character, and may ring, whatever the count; even. */
  private static final int MOST_AT_END = 20;

  private Edits() {}

  /** Kills so many characters from the cursor on, or before it for a negative count. */
  static Step kill(Editor editor, int count) {
    Buffer buffer = editor.buffer();
    boolean empty = isLineEmpty(editor);
    Motion.Target target = Motions.RIGHT.aim(editor, count, true);
    if (target.offset() != buffer.point()) {
      editor.kill(buffer.point(), target.offset());
      RepeatMemory.of(editor).killedLines = null;
    }
    return Step.doneIf(count > 0 ? !empty : target.bells() == 0);
  }

  /** As in Readline, each letter is a kill and a step of undo, and a count sticks at the end. */
  static Step swapCase(Editor editor, int count) {
    Buffer buffer = editor.buffer();
    for (int left = count; left > 0 && !Lines.atEnd(editor); left--) {
      int at = buffer.point();
      int c = Character.codePointAt(buffer, at);
      int other = Character.isUpperCase(c) ? Character.toLowerCase(c) : Character.toUpperCase(c);
      if (other != c) {
        editor.copy(at, buffer.step(at, 1));
        buffer.replace(at, at + Character.charCount(c), Character.toString(other));
      }
      int next = buffer.step(at, 1);
      boolean last = Lines.isEnd(editor, next);
      buffer.moveTo(last ? at : next);
      if (last && other == c) {
        editor.screen().ring();
      }
      left = last && left > MOST_AT_END ? MOST_AT_END - left % 2 : left;
    }
    return Step.DONE;
  }

  /** Puts a key in place of so many characters, the last of which goes to the kill ring. */
  static Step replace(Editor editor, int key, int count) {
    RepeatMemory.of(editor).remember(count, times -> replace(editor, key, times));
    Buffer buffer = editor.buffer();
    if (key == NextCharacter.ESCAPE) {
      return Step.DONE;
    }
    buffer.beginGroup();
    for (int left = count; left > 0 && !Lines.atEnd(editor); left--) {
      editor.kill(buffer.point(), buffer.step(buffer.point(), 1));
      RepeatMemory.of(editor).killedLines = null;
      Typing.insert(buffer, key == '\r' && editor.isMultiLine() ? '\n' : key, 1);
    }
    buffer.endGroup();
    buffer.moveTo(Motions.stepInLine(editor, -1));
    return Step.doneIf(!isLineEmpty(editor));
  }

  /** Makes one line of so many, and at least of two. The cursor ends at the last seam. */
  static Step join(Editor editor, int count) {
    Buffer buffer = editor.buffer();
    if (Lines.end(editor) == buffer.length()) {
      return Step.BELL;
    }
    buffer.beginGroup();
    for (int left = Math.max(1, count - 1); left > 0; left--) {
      int seam = Lines.end(editor);
      int next = seam + 1;
      if (seam == buffer.length()) {
        break;
      }
      while (next < buffer.length() && Words.isBlank(buffer.charAt(next))) {
        next++;
      }
      boolean touches =
          seam == 0
              || ViWords.of(editor, true).isBlank(seam - 1)
              || Lines.isEnd(editor, next)
              || buffer.charAt(next) == ')';
      buffer.replace(seam, next, touches ? "" : " ");
      buffer.moveTo(seam);
    }
    buffer.endGroup();
    return Step.DONE;
  }

  /** Kills back over one kind of character: blanks and punctuation, or all the others. */
  static Step rubOutWord(Editor editor, int count) {
    Buffer buffer = editor.buffer();
    int at = buffer.point();
    if (at == 0) {
      return Step.BELL;
    }
    for (int left = Math.max(1, count); left > 0 && at > 0; left--) {
      ViWords words = ViWords.of(editor, true);
      if (Lines.isEnd(editor, at) && words.isBlank(at - 1)) {
        at = Math.max(0, words.runStart(at - 1) - 1);
      }
      // As in Readline, with the cursor between a word and a blank nothing is killed.
      boolean separators =
          (!Lines.isEnd(editor, at) && separates(buffer, at))
              || (at > 0 && separates(buffer, at - 1));
      while (at > 0 && separates(buffer, at - 1) == separators) {
        at--;
      }
    }
    editor.kill(buffer.point(), Graphemes.floor(buffer, at));
    return Step.DONE;
  }

  /** Only there does Readline ring, and not after the last character, where an abort can end. */
  private static boolean isLineEmpty(Editor editor) {
    return Motions.stepInLine(editor, -1) == Motions.stepInLine(editor, 1);
  }

  private static boolean separates(Buffer buffer, int at) {
    char c = buffer.charAt(at);
    return c == '\t' || c == '\n' || (Printable.isAscii(c) && !Character.isLetterOrDigit(c));
  }
}
