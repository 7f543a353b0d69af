package dev.caretline.vi;

import static dev.caretline.commands.DefaultKeys.bind;

import dev.caretline.commands.Changing;
import dev.caretline.commands.DefaultKeys;
import dev.caretline.commands.Killing;
import dev.caretline.commands.Miscellany;
import dev.caretline.commands.Moving;
import dev.caretline.engine.Action;
import dev.caretline.engine.Call;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.keymap.Keymap;
import dev.caretline.keymap.Mode;

/** The default keys of vi's two keymaps. */
public final class ViKeys {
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
    public Step run(Editor editor, Call call) {
      return Step.DONE;
    }
  }

  private ViKeys() {}

  public static Keymap of(Mode mode, boolean multiLine, boolean externalEditor) {
    if (mode == Mode.VI_INSERT) {
      return INSERT;
    }
    Keymap map = multiLine ? bind(COMMAND, "o O", ViChanging.VI_OPEN_LINE) : COMMAND;
    return externalEditor ? bind(map, "v", Miscellany.EDIT_AND_EXECUTE_COMMAND) : map;
  }

  /** The command for the terminal's word-erase character in insert mode. */
  public static Action wordErase() {
    return ViChanging.VI_UNIX_WORD_RUBOUT;
  }

  private static Keymap both(Keymap keymap) {
    Keymap map = bind(keymap, "\\r \\n", Changing.ACCEPT_LINE);
    map = bind(map, "\\C-d", ViChanging.VI_EOF_MAYBE);
    map = bind(map, "\\C-t", Changing.TRANSPOSE_CHARS);
    map = bind(map, "\\C-u", Killing.UNIX_LINE_DISCARD);
    map = bind(map, "\\C-v", Changing.QUOTED_INSERT);
    map = bind(map, "\\C-w", ViChanging.VI_UNIX_WORD_RUBOUT);
    map = bind(map, "\\C-y", Killing.YANK);
    map = bind(map, "\\C-_", ViChanging.VI_UNDO);
    return DefaultKeys.terminalKeys(map);
  }

  private static Keymap insert() {
    Keymap map = both(Keymap.ofPrintable(Changing.SELF_INSERT));
    map =
        bind(
            map,
            "\\C-a \\C-b \\C-c \\C-e \\C-f \\C-g \\C-k \\C-l \\C-o \\C-q \\C-x \\C-z \\034 \\C-] \\C-^",
            Changing.SELF_INSERT);
    map = bind(map, "\\d \\C-h", Changing.BACKWARD_DELETE_CHAR);
    return bind(map, "\\e", ViChanging.VI_MOVEMENT_MODE);
  }

  private static Keymap moving(Keymap keymap) {
    Keymap map = bind(keymap, "h \\C-h", Moving.BACKWARD_CHAR);
    map = bind(map, "l \\040", Moving.FORWARD_CHAR);
    map = bind(map, "k", Moving.PREVIOUS_LINE);
    map = bind(map, "j", Moving.NEXT_LINE);
    map = bind(map, "0", Moving.BEGINNING_OF_LINE);
    map = bind(map, "$", Moving.END_OF_LINE);
    map = bind(map, "^", ViMoving.VI_FIRST_PRINT);
    map = bind(map, "|", ViMoving.VI_COLUMN);
    map = bind(map, "%", ViMoving.VI_MATCH);
    map = bind(map, "w W", ViMoving.VI_NEXT_WORD);
    map = bind(map, "b B", ViMoving.VI_PREV_WORD);
    map = bind(map, "e E", ViMoving.VI_END_WORD);
    map = bind(map, "f F t T ; ,", ViMoving.VI_CHAR_SEARCH);
    map = bind(map, "m", ViMoving.VI_SET_MARK);
    return bind(map, "`", ViMoving.VI_GOTO_MARK);
  }

  private static Keymap changing(Keymap keymap) {
    Keymap map = bind(keymap, "i", ViChanging.VI_INSERTION_MODE);
    map = bind(map, "a", ViChanging.VI_APPEND_MODE);
    map = bind(map, "I", ViChanging.VI_INSERT_BEG);
    map = bind(map, "A", ViChanging.VI_APPEND_EOL);
    map = bind(map, "R", ViChanging.VI_REPLACE);
    map = bind(map, "d D", ViChanging.VI_DELETE_TO);
    map = bind(map, "c C", ViChanging.VI_CHANGE_TO);
    map = bind(map, "y Y", ViChanging.VI_YANK_TO);
    map = bind(map, "s S", ViChanging.VI_SUBST);
    map = bind(map, "x", ViChanging.VI_DELETE);
    map = bind(map, "X", ViChanging.VI_RUBOUT);
    map = bind(map, "r", ViChanging.VI_CHANGE_CHAR);
    map = bind(map, "~", ViChanging.VI_CHANGE_CASE);
    map = bind(map, "p P", ViChanging.VI_PUT);
    map = bind(map, "&", ViChanging.VI_TILDE_EXPAND);
    map = bind(map, ".", ViChanging.VI_REDO);
    map = bind(map, "u", ViChanging.VI_UNDO);
    map = bind(map, "U", Miscellany.REVERT_LINE);
    map = bind(map, "\\C-k", Killing.KILL_LINE);
    return bind(map, "\\C-q", Changing.QUOTED_INSERT);
  }

  private static Keymap others(Keymap keymap) {
    Keymap map = bind(keymap, "1 2 3 4 5 6 7 8 9", ViChanging.VI_ARG_DIGIT);
    map = bind(map, "#", Miscellany.INSERT_COMMENT);
    map = bind(map, "\\C-e", Miscellany.EMACS_EDITING_MODE);
    map = bind(map, "\\C-g", Miscellany.ABORT);
    map = bind(map, "\\C-l", Moving.CLEAR_SCREEN);
    return bind(map, "\\e", Idle.NOTHING);
  }
}
