package dev.caretline.history.commands;

import dev.caretline.commands.DefaultKeys;
import dev.caretline.engine.Action;
import dev.caretline.keymap.Keymap;
import dev.caretline.keymap.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The commands, and the keys that they have by default. */
final class HistoryKeys {
  static final List<Action> COMMANDS = commands();

  private HistoryKeys() {}

  static Keymap bind(Mode mode, Keymap keymap) {
    Keymap map = DefaultKeys.bind(keymap, "\\e[A \\eOA", Browsing.PREVIOUS_HISTORY);
    map = DefaultKeys.bind(map, "\\e[B \\eOB", Browsing.NEXT_HISTORY);
    map = DefaultKeys.bind(map, "\\e[5~", Searching.HISTORY_SEARCH_BACKWARD);
    map = DefaultKeys.bind(map, "\\e[6~", Searching.HISTORY_SEARCH_FORWARD);
    map = DefaultKeys.bind(map, "\\C-r", Searching.REVERSE_SEARCH_HISTORY);
    map = DefaultKeys.bind(map, "\\C-s", Searching.FORWARD_SEARCH_HISTORY);
    return mode == Mode.EMACS ? emacs(map) : mode == Mode.VI_COMMAND ? vi(map) : map;
  }

  private static Keymap emacs(Keymap keymap) {
    Keymap map = DefaultKeys.bind(keymap, "\\C-p", Browsing.PREVIOUS_HISTORY);
    map = DefaultKeys.bind(map, "\\C-n", Browsing.NEXT_HISTORY);
    map = DefaultKeys.bind(map, "\\e<", Browsing.BEGINNING_OF_HISTORY);
    map = DefaultKeys.bind(map, "\\e>", Browsing.END_OF_HISTORY);
    map = DefaultKeys.bind(map, "\\C-o", Browsing.OPERATE_AND_GET_NEXT);
    map = DefaultKeys.bind(map, "\\ep", Searching.NON_INCREMENTAL_REVERSE_SEARCH_HISTORY);
    map = DefaultKeys.bind(map, "\\en", Searching.NON_INCREMENTAL_FORWARD_SEARCH_HISTORY);
    map = DefaultKeys.bind(map, "\\e. \\e_", Inserting.YANK_LAST_ARG);
    return DefaultKeys.bind(map, "\\e\\C-y", Inserting.YANK_NTH_ARG);
  }

  private static Keymap vi(Keymap keymap) {
    Keymap map = DefaultKeys.bind(keymap, "\\C-p k -", Browsing.PREVIOUS_HISTORY);
    map = DefaultKeys.bind(map, "\\C-n j +", Browsing.NEXT_HISTORY);
    map = DefaultKeys.bind(map, "G", Browsing.VI_FETCH_HISTORY);
    map = DefaultKeys.bind(map, "/ ?", Searching.VI_SEARCH);
    map = DefaultKeys.bind(map, "n N", Searching.VI_SEARCH_AGAIN);
    return DefaultKeys.bind(map, "_", Inserting.VI_YANK_ARG);
  }

  private static List<Action> commands() {
    List<Action> all = new ArrayList<>(Arrays.asList(Browsing.values()));
    all.addAll(Arrays.asList(Searching.values()));
    all.addAll(Arrays.asList(Inserting.values()));
    return List.copyOf(all);
  }
}
