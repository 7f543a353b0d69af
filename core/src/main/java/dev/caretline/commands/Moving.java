package dev.caretline.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.EditingMode;
import dev.caretline.text.Words;

/** Commands for moving. */
public enum Moving implements Action {
  BEGINNING_OF_LINE("Goes to the start of the line."),
  END_OF_LINE("Goes to the end of the line."),
  FORWARD_CHAR("Goes one character on."),
  BACKWARD_CHAR("Goes one character back."),
  FORWARD_BYTE("The same as `forward-char`: the cursor is never inside a character."),
  BACKWARD_BYTE("The same as `backward-char`."),
  FORWARD_WORD("Goes to the next end of a run of letters and digits."),
  BACKWARD_WORD("Goes to the previous start of a run of letters and digits."),
  SHELL_FORWARD_WORD("Goes to the next end of a shell word, which quotes hold together."),
  SHELL_BACKWARD_WORD("Goes to the previous start of a shell word."),
  PREVIOUS_SCREEN_LINE("Goes back by the screen's width."),
  NEXT_SCREEN_LINE("Goes on by the screen's width."),
  PREVIOUS_LINE("Goes up in a text of several lines."),
  NEXT_LINE("Goes down in a text of several lines."),
  CLEAR_SCREEN("Clears the screen; with an argument, only redraws the line."),
  CLEAR_DISPLAY("Clears the screen and the scrollback."),
  REDRAW_CURRENT_LINE("Draws the line afresh.");

  private final String description;

  Moving(String description) {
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
    switch (this) {
      case BEGINNING_OF_LINE -> buffer.moveTo(Lines.start(editor));
      case END_OF_LINE -> {
        takeSuggestion(editor, 0);
        buffer.moveTo(Lines.end(editor));
      }
      case FORWARD_CHAR, FORWARD_BYTE -> {
        return count > 0 && takeSuggestion(editor, 0) ? Step.DONE : characters(editor, count);
      }
      case BACKWARD_CHAR, BACKWARD_BYTE -> {
        return characters(editor, -count);
      }
      case FORWARD_WORD -> {
        if (count <= 0 || !takeSuggestion(editor, count)) {
          words(buffer, Words.PLAIN, count);
        }
      }
      case BACKWARD_WORD -> words(buffer, Words.PLAIN, -count);
      case SHELL_FORWARD_WORD -> words(buffer, Words.SHELL, count);
      case SHELL_BACKWARD_WORD -> words(buffer, Words.SHELL, -count);
      case PREVIOUS_SCREEN_LINE -> {
        return characters(editor, -screenLine(editor));
      }
      case NEXT_SCREEN_LINE -> {
        return characters(editor, screenLine(editor));
      }
      case PREVIOUS_LINE -> {
        return Step.doneIf(Lines.move(editor, -count));
      }
      case NEXT_LINE -> {
        return Step.doneIf(Lines.move(editor, count));
      }
      case CLEAR_SCREEN -> {
        if (call.counted()) {
          editor.screen().redraw();
        } else {
          editor.screen().clear(false);
        }
      }
      case CLEAR_DISPLAY -> editor.screen().clear(true);
      case REDRAW_CURRENT_LINE -> editor.screen().redraw();
    }
    return Step.DONE;
  }

  /** Running into the start rings; running into the end rings only if there was no room at all. */
  private static Step characters(Editor editor, int count) {
    Buffer buffer = editor.buffer();
    int from = buffer.point();
    if (count < 0) {
      int allButOne = buffer.step(from, count + 1);
      buffer.moveTo(buffer.step(allButOne, -1));
      return Step.doneIf(allButOne > 0);
    }
    int last =
        editor.mode() == EditingMode.VI_COMMAND
            ? buffer.step(buffer.length(), -1)
            : buffer.length();
    buffer.moveTo(Math.min(last, buffer.step(from, count)));
    return Step.doneIf(count == 0 || buffer.point() != from);
  }

  private static int screenLine(Editor editor) {
    boolean scrolls = editor.settings().isOn(CoreVariable.HORIZONTAL_SCROLL_MODE);
    return editor.screen().size().columns() - (scrolls ? 1 : 0);
  }

  private static void words(Buffer buffer, Words words, int count) {
    buffer.moveTo(words.move(buffer, buffer.point(), count));
  }

  /** Inserts so many words of the suggestion, or all of it for 0; false if there is none. */
  private static boolean takeSuggestion(Editor editor, int words) {
    String rest = editor.screen().suggestion();
    editor.buffer().insert(words == 0 ? rest : rest.substring(0, Words.PLAIN.move(rest, 0, words)));
    return !rest.isEmpty();
  }
}
