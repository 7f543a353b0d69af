package dev.caretline.application;

import dev.caretline.Command;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.input.Keymap;
import dev.caretline.input.Stroke;
import java.util.Map;

/** Waits for a key with a command's own bindings laid over the mode's. */
final class OwnKeymap implements Step.AwaitBinding {
  private final Keymap keymap;

  OwnKeymap(Editor editor, Map<String, Command> own) {
    Keymap laid = editor.keymaps().get(editor.mode());
    for (Map.Entry<String, Command> entry : own.entrySet()) {
      laid =
          laid.with(KeyBinding.parse(entry.getKey()), ApplicationCommand.unnamed(entry.getValue()));
    }
    keymap = laid;
  }

  @Override
  public Keymap keymap(Keymap usual) {
    return keymap;
  }

  @Override
  public Step onBinding(Stroke stroke) {
    return new Step.HandBack(stroke);
  }
}
