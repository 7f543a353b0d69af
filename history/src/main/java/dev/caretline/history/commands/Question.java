package dev.caretline.history.commands;

import dev.caretline.commands.Keys;
import dev.caretline.commands.Paste;
import dev.caretline.display.View;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import java.util.function.Function;

/** Reads the whole text of a search in place of the line. No keymap applies meanwhile. */
final class Question implements Step.AwaitKey {

  private static final char DELETE = 0x7f;

  private final Editor editor;
  private final char sign;
  private final Function<String, Step> then;
  private final Runnable onCancel;
  private final SearchText text = new SearchText();
  private boolean afterEscape;

  Question(Editor editor, char sign, Function<String, Step> then, Runnable onCancel) {
    this.onCancel = onCancel;
    this.editor = editor;
    this.sign = sign;
    this.then = then;
  }

  @Override
  public Step onKey(int key) {
    boolean inSequence = afterEscape && (key == '[' || key == 'O');
    afterEscape = key == LoneEscape.KEY;
    if (inSequence) {
      text.eraseCharacter();
      return Keys.restOfSequence(
          editor, rest -> rest.equals("200~") ? new Paste(editor, this::add, this) : this);
    }
    switch (key) {
      case '\r', '\n' -> {
        return then.apply(text.toString());
      }
      case 'G' - '@' -> {
        onCancel.run();
        return Step.BELL;
      }
      case '\b', DELETE -> {
        if (text.isEmpty()) {
          onCancel.run();
          return Step.DONE;
        }
        text.eraseCharacter();
      }
      case 'W' - '@' -> text.eraseWord();
      case 'U' - '@' -> text.clear();
      default -> text.add(editor, Character.toString(key));
    }
    return this;
  }

  @Override
  public void show(View view) {
    view.showInstead(view.plainPromptLine + sign, text.toString(), text.toString().length());
  }

  private Step add(String pasted) {
    text.add(editor, pasted);
    return this;
  }
}
