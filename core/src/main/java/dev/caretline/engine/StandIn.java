package dev.caretline.engine;

import dev.caretline.input.Binding;
import dev.caretline.input.Keymap;
import org.jspecify.annotations.Nullable;

/** Finds what a key does in a read that its own command has no part in. */
final class StandIn {
  private StandIn() {}

  /** A command that the read allows, or null for a bell. */
  static @Nullable Action of(Action absent, String keys, Editor editor) {
    if (!(editor.keymaps().byDefault(editor.mode()).at(keys).binding() instanceof Action usual)) {
      return null;
    }
    if (editor.allows(usual)) {
      // Whoever has taken Enter for a command of their own must still be able to end a password.
      return absent.isForeign() ? usual : null;
    }
    // Without a history, the arrows still move through a text of several lines.
    return editor.isMultiLine() && withNoExtension(keys, editor) instanceof Action own ? own : null;
  }

  private static @Nullable Binding withNoExtension(String keys, Editor editor) {
    Keymap keymap = Keymap.EMPTY;
    for (Plugin plugin : editor.registry().builtIn()) {
      keymap = plugin.bindDefaults(editor.mode(), keymap);
    }
    return keymap.at(keys).binding();
  }
}
