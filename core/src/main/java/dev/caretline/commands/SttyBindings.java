package dev.caretline.commands;

import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.input.Binding;
import dev.caretline.input.Keymap;
import dev.caretline.input.Keymaps;
import dev.caretline.input.Macro;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.KeymapName;
import dev.caretline.spi.SpecialKey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds the terminal's erase, kill, werase and lnext characters, anew for each line. */
public final class SttyBindings {
  /** A binding that a special character has taken over, for when {@code stty} moves it. */
  private record Taken(KeymapName keymap, String key, Action by, @Nullable Binding from) {}

  private final List<Taken> taken = new ArrayList<>();

  private SttyBindings() {}

  /** Binds them in the present mode, which has its own idea of erasing a word. */
  public static void refresh(Editor editor, Action eraseWord) {
    SttyBindings stty = editor.state().find(SttyBindings.class);
    stty = stty == null ? editor.state().put(new SttyBindings()) : stty;
    stty.giveBack(editor.keymaps());
    if (editor.settings().isOn(CoreVariable.BIND_TTY_SPECIAL_CHARS)) {
      stty.bind(editor, SpecialKey.ERASE, Changing.BACKWARD_DELETE_CHAR);
      stty.bind(editor, SpecialKey.KILL, Killing.UNIX_LINE_DISCARD);
      stty.bind(editor, SpecialKey.WORD_ERASE, eraseWord);
      stty.bind(editor, SpecialKey.LITERAL_NEXT, Changing.QUOTED_INSERT);
    }
  }

  private void giveBack(Keymaps keymaps) {
    while (!taken.isEmpty()) {
      Taken old = taken.remove(taken.size() - 1);
      if (old.by.equals(keymaps.get(old.keymap.mode()).at(old.key).binding())
          && !keymaps.isPinned(old.keymap.mode(), old.key)) {
        keymaps.bind(old.keymap, old.key, old.from);
      }
    }
  }

  /**
   * As in Readline, a special character wins over a command, but not over a macro or a prefix. Nor
   * does it over the application, whose binding would silently do nothing.
   */
  private void bind(Editor editor, SpecialKey key, Action action) {
    Keymaps keymaps = editor.keymaps();
    EditingMode mode = editor.mode();
    int character = editor.specialKeys().of(key);
    if (character < 0 || keymaps.isPinned(mode, Character.toString(character))) {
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
