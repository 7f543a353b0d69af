package dev.caretline.engine;

import dev.caretline.commands.DefaultKeys;
import dev.caretline.keymap.Binding;
import dev.caretline.keymap.Keymap;
import dev.caretline.keymap.KeymapName;
import dev.caretline.keymap.Macro;
import dev.caretline.keymap.Mode;
import dev.caretline.spi.SpecialKey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terminal's {@code stty} characters, read again for each line. */
@SuppressWarnings("EnumOrdinal") // An array, since it is consulted for every key.
final class SpecialKeys {
  private static final SpecialKey[] ALL = SpecialKey.values();

  /** A binding that a special character has taken over, for when {@code stty} moves it. */
  private record Taken(KeymapName keymap, String key, Action by, @Nullable Binding from) {}

  private final int[] characters = new int[ALL.length];
  private final List<Taken> taken = new ArrayList<>();

  void refresh(Editor editor) {
    for (SpecialKey key : ALL) {
      characters[key.ordinal()] = editor.host().character(key);
    }
    Keymaps keymaps = editor.keymaps();
    while (!taken.isEmpty()) {
      Taken old = taken.remove(taken.size() - 1);
      if (old.by.equals(keymaps.get(old.keymap.mode()).at(old.key).binding())) {
        keymaps.bind(old.keymap, old.key, old.from);
      }
    }
    if (editor.settings().isOn(CoreVariable.BIND_TTY_SPECIAL_CHARS)) {
      for (SpecialKey key : ALL) {
        bind(editor, key);
      }
    }
  }

  boolean is(int character, SpecialKey key) {
    return characters[key.ordinal()] == character;
  }

  @Nullable SpecialKey signalOf(int character) {
    if (is(character, SpecialKey.INTERRUPT)) {
      return SpecialKey.INTERRUPT;
    }
    if (is(character, SpecialKey.SUSPEND)) {
      return SpecialKey.SUSPEND;
    }
    return is(character, SpecialKey.QUIT) ? SpecialKey.QUIT : null;
  }

  /**
   * As in Readline, a special character wins over a command, but not over a macro or a prefix. Nor
   * does it over the application, whose binding would silently do nothing.
   */
  private void bind(Editor editor, SpecialKey key) {
    Keymaps keymaps = editor.keymaps();
    Mode mode = editor.mode();
    int character = characters[key.ordinal()];
    Action action = DefaultKeys.forSpecial(key, mode);
    if (action == null
        || character < 0
        || editor.options().binds(mode, Character.toString(character))) {
      return;
    }
    Keymap node = keymaps.get(mode).child(character);
    if (!node.isPrefix() && !(node.binding() instanceof Macro) && !action.equals(node.binding())) {
      Taken next =
          new Taken(KeymapName.of(mode), Character.toString(character), action, node.binding());
      taken.add(next);
      keymaps.bind(next.keymap, next.key, action);
    }
  }
}
