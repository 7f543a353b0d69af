package dev.caretline.application;

import dev.caretline.engine.Editor;
import dev.caretline.input.Binding;
import dev.caretline.input.Keymaps;
import dev.caretline.input.Macro;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.KeymapName;
import dev.caretline.text.Notation;
import org.jspecify.annotations.Nullable;

/**
 * A binding that a program asks for.
 *
 * @param keymap null for the usual ones: emacs, and vi's insert mode unless the key is a Meta key
 * @param command a command's name; if the macro is null too, the keys are unbound
 */
record KeyBinding(
    @Nullable KeymapName keymap, String keys, @Nullable String command, @Nullable String macro) {
  /** Checks all that can be checked with no editor. Keys are in an init file's notation. */
  static KeyBinding of(
      @Nullable String keymap, String keys, @Nullable String command, @Nullable String macro) {
    return new KeyBinding(
        keymap == null ? null : KeymapName.require(keymap),
        parse(keys),
        command,
        macro == null ? null : Notation.parse(macro));
  }

  static String parse(String notation) {
    String keys = Notation.parse(notation);
    Keymaps.check(keys);
    if (isKeyName(notation) || notation.endsWith("\\C-") || notation.endsWith("\\M-")) {
      throw new IllegalArgumentException(
          "keys are spelt as \\C-x, \\M-x or \\eOP, not " + notation);
    }
    return keys;
  }

  void applyTo(Editor editor) {
    Binding binding =
        command != null
            ? editor.registry().require(command)
            : macro != null ? new Macro(macro) : null;
    bind(editor, keymap == null ? KeymapName.of(EditingMode.EMACS) : keymap, binding);
    // In vi's insert mode a Meta key would take ESC and a command away from the user.
    boolean meta = keys.startsWith("\033") && !keys.startsWith("[", 1) && !keys.startsWith("O", 1);
    if (keymap == null && !meta) {
      bind(editor, KeymapName.of(EditingMode.VI_INSERT), binding);
    }
  }

  private void bind(Editor editor, KeymapName in, @Nullable Binding binding) {
    editor.keymaps().bind(in, keys, binding);
    editor.keymaps().pin(in, keys);
  }

  /** Whether this is how people name a key, which as a sequence would be so many letters. */
  private static boolean isKeyName(String notation) {
    for (String start : new String[] {"C-", "M-", "Control-", "Ctrl-", "Meta-", "Alt-"}) {
      if (notation.startsWith(start)) {
        return true;
      }
    }
    return notation.length() > 1
        && notation.charAt(0) == 'F'
        && Character.isDigit(notation.charAt(1));
  }
}
