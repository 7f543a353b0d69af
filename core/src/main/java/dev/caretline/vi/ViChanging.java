package dev.caretline.vi;

import dev.caretline.commands.Arguments;
import dev.caretline.commands.Changing;
import dev.caretline.commands.Miscellany;
import dev.caretline.commands.Moving;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;

/** Commands for changing text, and for switching between insert and command mode. */
public enum ViChanging implements Action {
  VI_MOVEMENT_MODE("Switches to command mode, one character back."),
  VI_INSERTION_MODE("Inserts before the cursor."),
  VI_APPEND_MODE("Inserts after the cursor."),
  VI_INSERT_BEG("Inserts at the start of the line."),
  VI_APPEND_EOL("Inserts at the end of the line."),
  VI_OPEN_LINE("Inserts on a new line below; on a capital key, above."),
  VI_JOIN_LINES("Joins the next line to this one, with a blank between them."),
  VI_VISUAL_MODE("Selects text for the next operator; on a capital key, whole lines."),
  VI_REPLACE("Types over the text, until ESC."),
  VI_OVERSTRIKE("Types the key over the character under the cursor."),
  VI_OVERSTRIKE_DELETE("Brings back the character last typed over."),
  VI_DELETE_TO("Kills as far as the next motion goes; on a capital key, to the line's end."),
  VI_CHANGE_TO("Does `vi-delete-to`, and inserts there."),
  VI_YANK_TO("Copies what `vi-delete-to` would kill."),
  VI_SUBST("Kills the character under the cursor, or on `S` the line, and inserts there."),
  VI_DELETE("Kills the character under the cursor."),
  VI_RUBOUT("Kills the character before the cursor."),
  VI_UNIX_WORD_RUBOUT("Kills back over a word, or over blanks and punctuation."),
  VI_CHANGE_CHAR("Replaces the character under the cursor with the next key typed."),
  VI_CHANGE_CASE("Swaps the case of the character under the cursor, and moves on."),
  VI_PUT("Inserts the latest kill after the cursor; on a capital key, before it."),
  VI_YANK_POP("Replaces what was just put with the kill before it."),
  VI_TILDE_EXPAND("Does `tilde-expand`, and inserts there."),
  VI_REDO("Repeats the last change."),
  VI_UNDO("Undoes the last change; an insertion counts as one."),
  VI_ARG_DIGIT("Starts a count with the key's digit."),
  VI_EOF_MAYBE("Does `accept-line`; on an empty line, the terminal's own key ends the input.");

  private final String description;

  ViChanging(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    int count = call.count();
    int key = call.key();
    if (this == VI_DELETE || this == VI_RUBOUT || this == VI_CHANGE_CASE || this == VI_JOIN_LINES) {
      RepeatMemory.of(editor).remember(editor, this, call);
    }
    return switch (this) {
      case VI_MOVEMENT_MODE -> ViModes.command(editor);
      case VI_INSERTION_MODE -> InsertionPoint.AT_CURSOR.start(editor);
      case VI_APPEND_MODE -> InsertionPoint.AFTER_CURSOR.start(editor);
      case VI_INSERT_BEG -> InsertionPoint.AT_START.start(editor);
      case VI_APPEND_EOL -> InsertionPoint.AT_END.start(editor);
      case VI_OPEN_LINE ->
          (Character.isUpperCase(key) ? InsertionPoint.LINE_ABOVE : InsertionPoint.LINE_BELOW)
              .start(editor);
      case VI_JOIN_LINES -> Edits.join(editor, count);
      case VI_VISUAL_MODE -> Visual.start(editor, Character.isUpperCase(key));
      case VI_REPLACE -> Overstrike.start(editor);
      case VI_OVERSTRIKE -> Overstrike.type(editor, key, count);
      case VI_OVERSTRIKE_DELETE -> Overstrike.restore(editor, count);
      case VI_DELETE_TO -> Operator.DELETE.start(editor, this, call);
      case VI_CHANGE_TO -> Operator.CHANGE.start(editor, this, call);
      case VI_YANK_TO -> Operator.YANK.start(editor, this, call);
      case VI_SUBST ->
          Operator.CHANGE.apply(
              editor, Range.over(key == 'S' ? Motions.WHOLE_LINES : Motions.RIGHT), count);
      case VI_DELETE -> Edits.kill(editor, count);
      case VI_RUBOUT -> Edits.kill(editor, -count);
      case VI_UNIX_WORD_RUBOUT -> Edits.rubOutWord(editor, count);
      case VI_CHANGE_CHAR -> new NextCharacter(editor, next -> Edits.replace(editor, next, count));
      case VI_CHANGE_CASE -> Edits.swapCase(editor, count);
      case VI_PUT -> Put.put(editor, call);
      case VI_YANK_POP -> Put.pop(editor);
      case VI_TILDE_EXPAND -> {
        Miscellany.TILDE_EXPAND.run(editor, call);
        yield ViModes.insert(editor, this, call);
      }
      case VI_REDO -> RepeatMemory.of(editor).repeat(editor, call);
      case VI_UNDO -> Miscellany.UNDO.run(editor, call);
      case VI_ARG_DIGIT -> digit(editor, call);
      case VI_EOF_MAYBE -> editor.run(Changing.ACCEPT_LINE, call);
    };
  }

  private static Step digit(Editor editor, Invocation call) {
    if (call.key() == '0' && !call.counted()) {
      return Moving.BEGINNING_OF_LINE.run(editor, call);
    }
    return PendingOperator.isDigit(call.key())
        ? Arguments.DIGIT_ARGUMENT.run(editor, call)
        : Step.BELL;
  }
}
