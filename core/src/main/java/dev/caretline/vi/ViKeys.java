package dev.caretline.vi;

import static dev.caretline.commands.DefaultKeys.bind;

import dev.caretline.commands.Arguments;
import dev.caretline.commands.Changing;
import dev.caretline.commands.DefaultKeys;
import dev.caretline.commands.Killing;
import dev.caretline.commands.Miscellany;
import dev.caretline.commands.Moving;
import dev.caretline.engine.Options;
import dev.caretline.keymap.Keymap;
import dev.caretline.keymap.Mode;

/** The default keys of vi's two keymaps. */
public final class ViKeys {
  private static final Keymap INSERT = insert();
  private static final Keymap COMMAND = command();

  private ViKeys() {}

  public static Keymap of(Mode mode, Options options) {
    if (mode == Mode.VI_INSERT) {
      return INSERT;
    }
    return options.externalEditor
        ? bind(COMMAND, "v", Miscellany.EDIT_AND_EXECUTE_COMMAND)
        : COMMAND;
  }

  private static Keymap both(Keymap keymap) {
    Keymap map = bind(keymap, "\\r \\n", Changing.ACCEPT_LINE);
    map = bind(map, "\\C-t", Changing.TRANSPOSE_CHARS);
    map = bind(map, "\\C-u", Killing.UNIX_LINE_DISCARD);
    map = bind(map, "\\C-v", Changing.QUOTED_INSERT);
    map = bind(map, "\\C-y", Killing.YANK);
    return DefaultKeys.terminalKeys(map);
  }

  private static Keymap insert() {
    Keymap map = both(Keymap.ofPrintable(Changing.SELF_INSERT));
    map = bind(map, "\\d \\C-h", Changing.BACKWARD_DELETE_CHAR);
    return bind(map, "\\e", ViCommand.VI_MOVEMENT_MODE);
  }

  private static Keymap command() {
    Keymap map = both(Keymap.EMPTY);
    map = bind(map, "1 2 3 4 5 6 7 8 9", Arguments.DIGIT_ARGUMENT);
    map = bind(map, "h \\C-h", Moving.BACKWARD_CHAR);
    map = bind(map, "l \\040", Moving.FORWARD_CHAR);
    map = bind(map, "0", Moving.BEGINNING_OF_LINE);
    map = bind(map, "$", Moving.END_OF_LINE);
    map = bind(map, "w W", ViCommand.VI_NEXT_WORD);
    map = bind(map, "b B", ViCommand.VI_PREV_WORD);
    map = bind(map, "e E", ViCommand.VI_END_WORD);
    map = bind(map, "i", ViCommand.VI_INSERTION_MODE);
    map = bind(map, "a", ViCommand.VI_APPEND_MODE);
    map = bind(map, "I", ViCommand.VI_INSERT_BEG);
    map = bind(map, "A", ViCommand.VI_APPEND_EOL);
    map = bind(map, "U", Miscellany.REVERT_LINE);
    map = bind(map, "#", Miscellany.INSERT_COMMENT);
    return bind(map, "\\C-e", Miscellany.EMACS_EDITING_MODE);
  }
}
