package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Moving;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.text.Words;

/** Commands for moving in vi mode. All but the last can follow an operator. */
public enum ViMoving implements Action {
  VI_NEXT_WORD("Goes to the next word; on a capital key, only blanks separate words."),
  VI_PREV_WORD("Goes back to a word's start; on a capital key, only blanks separate words."),
  VI_END_WORD("Goes on to a word's end; on a capital key, only blanks separate words."),
  VI_FORWARD_WORD("Goes to the next word, as `w` does."),
  VI_BACKWARD_WORD("Goes back to a word's start, as `b` does."),
  VI_FORWARD_BIGWORD("Goes to the next word after a blank, as `W` does."),
  VI_BACKWARD_BIGWORD("Goes back to a word's start after a blank, as `B` does."),
  VI_END_BIGWORD("Goes on to a word's end before a blank, as `E` does."),
  VI_FWORD("The same as `vi-forward-bigword`."),
  VI_BWORD("The same as `vi-backward-bigword`."),
  VI_EWORD("The same as `vi-end-bigword`."),
  VI_FIRST_PRINT("Goes to the line's first character that is not a blank."),
  VI_BACK_TO_INDENT("The same as `vi-first-print`."),
  VI_COLUMN("Goes to the character whose number is the count."),
  VI_FIRST_LINE("Goes to the first of several lines, or to the one whose number is the count."),
  VI_LAST_LINE("Goes to the last of several lines, or to the one whose number is the count."),
  VI_MATCH("Goes to the bracket that matches the one under the cursor, or the next to open."),
  VI_CHAR_SEARCH("Finds the next key typed, on `f`, `F`, `t` or `T`; again on `;` or `,`."),
  VI_GOTO_MARK("Goes to the mark that the next key names."),
  VI_SET_MARK("Puts the mark that the next key names, `a` to `z`, at the cursor.");

  private final String description;

  ViMoving(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    if (this == VI_SET_MARK) {
      return new NextCharacter(editor, name -> Marks.set(editor, name));
    }
    return move(editor, this, call);
  }

  /** Whether a command of both modes is vi's motion in command mode, and keeps to its line. */
  static boolean takesOver(Action command) {
    return command.equals(Moving.FORWARD_CHAR)
        || command.equals(Moving.BACKWARD_CHAR)
        || command.equals(Moving.END_OF_LINE);
  }

  /** Takes the cursor where a motion leads; off the end of the text, into the suggestion. */
  static Step move(Editor editor, Action command, Invocation call) {
    if (call.count() > 0 && takeSuggestion(editor, command, call.count())) {
      return Step.DONE;
    }
    Step step = Motions.read(editor, command, call, motion -> go(editor, motion, call));
    return step == null ? Step.BELL : step;
  }

  private static Step go(Editor editor, Motion motion, Invocation call) {
    Motion.Target target = motion.aim(editor, call.count(), false);
    target.ring(editor);
    editor.buffer().moveTo(target.offset());
    return Step.DONE;
  }

  private static boolean takeSuggestion(Editor editor, Action command, int count) {
    boolean whole = command.equals(Moving.FORWARD_CHAR) || command.equals(Moving.END_OF_LINE);
    boolean byWord = command.equals(VI_NEXT_WORD) || command.equals(VI_END_WORD);
    String rest = whole || byWord ? editor.screen().suggestionShown() : "";
    if (rest.isEmpty()) {
      return false;
    }
    Buffer buffer = editor.buffer();
    buffer.moveTo(buffer.length());
    buffer.insert(whole ? rest : rest.substring(0, Words.PLAIN.move(rest, 0, count)));
    return true;
  }
}
