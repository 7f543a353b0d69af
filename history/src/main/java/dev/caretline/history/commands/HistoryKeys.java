package dev.caretline.history.commands;

import dev.caretline.engine.Action;
import dev.caretline.input.Keymap;
import dev.caretline.settings.EditingMode;
import java.util.List;

/** The commands, and the keys that they have by default. */
final class HistoryKeys {
  static final List<Action> COMMANDS =
      Action.listOf(Browsing.values(), Searching.values(), ReusingWords.values());

  private HistoryKeys() {}

  static Keymap bind(EditingMode mode, Keymap keymap) {
    Keymap map = keymap.bind("\\e[A \\eOA", Browsing.PREVIOUS_HISTORY);
    map = map.bind("\\e[B \\eOB", Browsing.NEXT_HISTORY);
    map = map.bind("\\e[5~", Searching.HISTORY_SEARCH_BACKWARD);
    map = map.bind("\\e[6~", Searching.HISTORY_SEARCH_FORWARD);
    map = map.bind("\\C-r", Searching.REVERSE_SEARCH_HISTORY);
    map = map.bind("\\C-s", Searching.FORWARD_SEARCH_HISTORY);
    return mode == EditingMode.EMACS ? emacs(map) : mode == EditingMode.VI_COMMAND ? vi(map) : map;
  }

  private static Keymap emacs(Keymap keymap) {
    Keymap map = keymap.bind("\\C-p", Browsing.PREVIOUS_HISTORY);
    map = map.bind("\\C-n", Browsing.NEXT_HISTORY);
    map = map.bind("\\e<", Browsing.BEGINNING_OF_HISTORY);
    map = map.bind("\\e>", Browsing.END_OF_HISTORY);
    map = map.bind("\\C-o", Browsing.OPERATE_AND_GET_NEXT);
    map = map.bind("\\ep", Searching.NON_INCREMENTAL_REVERSE_SEARCH_HISTORY);
    map = map.bind("\\en", Searching.NON_INCREMENTAL_FORWARD_SEARCH_HISTORY);
    map = map.bind("\\e. \\e_", ReusingWords.YANK_LAST_ARG);
    return map.bind("\\e\\C-y", ReusingWords.YANK_NTH_ARG);
  }

  private static Keymap vi(Keymap keymap) {
    Keymap map = keymap.bind("\\C-p k -", Browsing.PREVIOUS_HISTORY);
    map = map.bind("\\C-n j +", Browsing.NEXT_HISTORY);
    map = map.bind("G", Browsing.VI_FETCH_HISTORY);
    map = map.bind("/ ?", Searching.VI_SEARCH);
    map = map.bind("n N", Searching.VI_SEARCH_AGAIN);
    return map.bind("_", ReusingWords.VI_YANK_ARG);
  }
}
