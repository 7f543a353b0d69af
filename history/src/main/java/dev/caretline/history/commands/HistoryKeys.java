package dev.caretline.history.commands;

import dev.caretline.commands.DefaultKeys;
import dev.caretline.engine.Action;
import dev.caretline.keymap.Keymap;
import dev.caretline.keymap.Mode;
import java.util.List;

/** The commands, and the keys that they have by default. */
final class HistoryKeys {
  static final List<Action> COMMANDS = List.of(Browsing.values());

  private HistoryKeys() {}

  static Keymap bind(Mode mode, Keymap keymap) {
    Keymap map = DefaultKeys.bind(keymap, "\\e[A \\eOA", Browsing.PREVIOUS_HISTORY);
    map = DefaultKeys.bind(map, "\\e[B \\eOB", Browsing.NEXT_HISTORY);
    if (mode == Mode.EMACS) {
      map = DefaultKeys.bind(map, "\\C-p", Browsing.PREVIOUS_HISTORY);
      map = DefaultKeys.bind(map, "\\C-n", Browsing.NEXT_HISTORY);
      map = DefaultKeys.bind(map, "\\e<", Browsing.BEGINNING_OF_HISTORY);
      map = DefaultKeys.bind(map, "\\e>", Browsing.END_OF_HISTORY);
      map = DefaultKeys.bind(map, "\\C-o", Browsing.OPERATE_AND_GET_NEXT);
    }
    return map;
  }
}
