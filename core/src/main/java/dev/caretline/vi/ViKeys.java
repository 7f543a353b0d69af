package dev.caretline.vi;

import dev.caretline.commands.Changing;
import dev.caretline.commands.CommonPlugin;
import dev.caretline.commands.Killing;
import dev.caretline.commands.Miscellany;
import dev.caretline.commands.Moving;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.input.Keymap;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.Extra;
import dev.caretline.settings.ReaderOptions;

/** The default keys of vi's two keymaps. */
final class ViKeys {
  private static final Keymap INSERT = insert();
  private static final Keymap COMMAND = changing(moving(others(both(Keymap.EMPTY))));

  /** What ESC does in command mode, for which Readline has no name. */
  private enum Idle implements Action {
    NOTHING;

    @Override
    public String description() {
      return "Drops a count or an operator, with no bell.";
    }

    @Override
    public Step run(Editor editor, Invocation call) {
      return Step.DONE;
    }
  }

  private ViKeys() {}

  static Keymap of(EditingMode mode, ReaderOptions options) {
    boolean selection = options.has(Extra.SELECTION);
    Keymap map = mode == EditingMode.VI_INSERT ? INSERT : COMMAND;
    map = options.isComplete() == null ? map : CommonPlugin.severalLinesKeys(map);
    if (mode == EditingMode.VI_INSERT) {
      return selection ? CommonPlugin.selectionKeys(map) : map;
    }
    if (options.isComplete() != null) {
      map = map.bind("o O", ViChanging.VI_OPEN_LINE).bind("J", ViChanging.VI_JOIN_LINES);
      map = map.bind("gg", ViMoving.VI_FIRST_LINE).bind("G", ViMoving.VI_LAST_LINE);
      map = map.bind("ZZ", Changing.ACCEPT_INCOMPLETE_LINE);
    }
    if (options.has(Extra.EXTERNAL_EDITOR)) {
      map = map.bind(selection ? "\\C-x\\C-e" : "v", Miscellany.EDIT_AND_EXECUTE_COMMAND);
    }
    return selection ? map.bind("v V", ViChanging.VI_VISUAL_MODE) : map;
  }

  private static Keymap both(Keymap keymap) {
    Keymap map = keymap.bind("\\r \\n", Changing.ACCEPT_LINE);
    map = map.bind("\\C-d", ViChanging.VI_EOF_MAYBE);
    map = map.bind("\\C-t", Changing.TRANSPOSE_CHARS);
    map = map.bind("\\C-u", Killing.UNIX_LINE_DISCARD);
    map = map.bind("\\C-v", Changing.QUOTED_INSERT);
    map = map.bind("\\C-w", ViChanging.VI_UNIX_WORD_RUBOUT);
    map = map.bind("\\C-y", Killing.YANK);
    map = map.bind("\\C-_", ViChanging.VI_UNDO);
    return CommonPlugin.terminalKeys(map);
  }

  private static Keymap insert() {
    Keymap map = both(Keymap.ofPrintable(Changing.SELF_INSERT));
    map =
        map.bind(
            "\\C-a \\C-b \\C-c \\C-e \\C-f \\C-g \\C-k \\C-l \\C-o \\C-q \\C-x \\C-z \\034 \\C-] \\C-^",
            Changing.SELF_INSERT);
    map = map.bind("\\d \\C-h", Changing.BACKWARD_DELETE_CHAR);
    return map.bind("\\e", ViChanging.VI_MOVEMENT_MODE);
  }

  private static Keymap moving(Keymap keymap) {
    Keymap map = keymap.bind("h \\C-h", Moving.BACKWARD_CHAR);
    map = map.bind("l \\040", Moving.FORWARD_CHAR);
    map = map.bind("k", Moving.PREVIOUS_LINE);
    map = map.bind("j", Moving.NEXT_LINE);
    map = map.bind("0", Moving.BEGINNING_OF_LINE);
    map = map.bind("$", Moving.END_OF_LINE);
    map = map.bind("^", ViMoving.VI_FIRST_PRINT);
    map = map.bind("|", ViMoving.VI_COLUMN);
    map = map.bind("%", ViMoving.VI_MATCH);
    map = map.bind("w W", ViMoving.VI_NEXT_WORD);
    map = map.bind("b B", ViMoving.VI_PREV_WORD);
    map = map.bind("e E", ViMoving.VI_END_WORD);
    map = map.bind("f F t T ; ,", ViMoving.VI_CHAR_SEARCH);
    map = map.bind("m", ViMoving.VI_SET_MARK);
    return map.bind("`", ViMoving.VI_GOTO_MARK);
  }

  private static Keymap changing(Keymap keymap) {
    Keymap map = keymap.bind("i", ViChanging.VI_INSERTION_MODE);
    map = map.bind("a", ViChanging.VI_APPEND_MODE);
    map = map.bind("I", ViChanging.VI_INSERT_BEG);
    map = map.bind("A", ViChanging.VI_APPEND_EOL);
    map = map.bind("R", ViChanging.VI_REPLACE);
    map = map.bind("d D", ViChanging.VI_DELETE_TO);
    map = map.bind("c C", ViChanging.VI_CHANGE_TO);
    map = map.bind("y Y", ViChanging.VI_YANK_TO);
    map = map.bind("s S", ViChanging.VI_SUBST);
    map = map.bind("x", ViChanging.VI_DELETE);
    map = map.bind("X", ViChanging.VI_RUBOUT);
    map = map.bind("r", ViChanging.VI_CHANGE_CHAR);
    map = map.bind("~", ViChanging.VI_CHANGE_CASE);
    map = map.bind("p P", ViChanging.VI_PUT);
    map = map.bind("&", ViChanging.VI_TILDE_EXPAND);
    map = map.bind(".", ViChanging.VI_REDO);
    map = map.bind("u", ViChanging.VI_UNDO);
    map = map.bind("U", Miscellany.REVERT_LINE);
    map = map.bind("\\C-k", Killing.KILL_LINE);
    return map.bind("\\C-q", Changing.QUOTED_INSERT);
  }

  private static Keymap others(Keymap keymap) {
    Keymap map = keymap.bind("1 2 3 4 5 6 7 8 9", ViChanging.VI_ARG_DIGIT);
    map = map.bind("#", Miscellany.INSERT_COMMENT);
    map = map.bind("\\C-e", Miscellany.EMACS_EDITING_MODE);
    map = map.bind("\\C-g", Miscellany.ABORT);
    map = map.bind("\\C-l", Moving.CLEAR_SCREEN);
    return map.bind("\\e", Idle.NOTHING);
  }
}
