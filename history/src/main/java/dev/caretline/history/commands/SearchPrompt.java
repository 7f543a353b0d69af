package dev.caretline.history.commands;

import dev.caretline.display.View;
import dev.caretline.engine.Editor;
import dev.caretline.engine.LoneEscape;
import dev.caretline.engine.Step;
import dev.caretline.input.Stroke;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the whole text of a search in place of the line. No keymap applies meanwhile. */
final class SearchPrompt implements Step.AwaitBinding {
  private static final char DELETE = 0x7f;

  private final Editor editor;
  private final char sign;
  private final Function<String, Step> then;
  private final Runnable onCancel;
  private final SearchText text = new SearchText();

  SearchPrompt(Editor editor, char sign, Function<String, Step> then, Runnable onCancel) {
    this.onCancel = onCancel;
    this.editor = editor;
    this.sign = sign;
    this.then = then;
  }

  @Override
  public @Nullable Step onFirstKey(int key) {
    if (key == LoneEscape.KEY) {
      // It shows at once, and is taken back if it turns out to start a terminal's sequence.
      text.add(editor, Character.toString(key));
      return null;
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
      case 'V' - '@', 'Q' - '@' -> {
        return new QuotedKey(this, this::add);
      }
      case 'W' - '@' -> text.eraseWord();
      case 'U' - '@' -> text.clear();
      default -> text.add(editor, Character.toString(key));
    }
    return this;
  }

  @Override
  public Step onBinding(Stroke stroke) {
    String rest = stroke.keys().substring(1);
    if (rest.startsWith("[") || rest.startsWith("O")) {
      text.eraseCharacter();
    } else {
      editor.input().pushBack(rest);
    }
    return this;
  }

  @Override
  public boolean expandsMacros() {
    return false;
  }

  @Override
  public void show(View view) {
    view.showInstead(view.plainPromptLine() + sign, text.toString(), text.toString().length());
  }

  @Override
  public Step onPaste(String pasted) {
    text.eraseCharacter();
    text.add(editor, pasted);
    return this;
  }

  @Override
  public void onEscapeTakenBack() {
    text.eraseCharacter();
  }

  private Step add(String more) {
    text.add(editor, more);
    return this;
  }

  @Override
  public void cancel() {
    onCancel.run();
  }

  /** Leaves the line, which {@link #cancel} may exchange for the one that was set aside. */
  @Override
  public void giveWay() {}
}
