package dev.caretline.emacs;

import dev.caretline.commands.Arguments;
import dev.caretline.commands.Changing;
import dev.caretline.commands.CommonPlugin;
import dev.caretline.commands.Killing;
import dev.caretline.commands.Macros;
import dev.caretline.commands.Miscellany;
import dev.caretline.commands.Moving;
import dev.caretline.commands.SttyBindings;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Plugin;
import dev.caretline.input.Keymap;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.Extra;
import dev.caretline.settings.ReaderOptions;

/** Emacs mode: the common commands on their usual keys. */
public final class EmacsPlugin implements Plugin {
  private static final Keymap KEYS = emacs();

  private final ReaderOptions options;

  public EmacsPlugin(ReaderOptions options) {
    this.options = options;
  }

  @Override
  public Keymap bindDefaults(EditingMode mode, Keymap keymap) {
    if (mode != EditingMode.EMACS) {
      return keymap;
    }
    Keymap map = KEYS;
    if (options.has(Extra.EXTERNAL_EDITOR)) {
      map = map.bind("\\C-x\\C-e", Miscellany.EDIT_AND_EXECUTE_COMMAND);
    }
    if (options.isComplete() != null) {
      map = CommonPlugin.severalLinesKeys(map).bind("\\e\\r", Changing.INSERT_NEWLINE);
      map = map.bind("\\C-x\\r \\C-x\\n", Changing.ACCEPT_INCOMPLETE_LINE);
    }
    if (options.has(Extra.SELECTION)) {
      map = CommonPlugin.selectionKeys(map).bind("\\ew", Killing.COPY_REGION_AS_KILL);
    }
    return options.has(Extra.CLIPBOARD) ? map.bind("\\ew", Killing.COPY_TO_CLIPBOARD) : map;
  }

  @Override
  public Object keysDependOn() {
    return options.extrasWithKeys();
  }

  @Override
  public void lineStarted(Editor editor) {
    if (editor.mode() == EditingMode.EMACS) {
      SttyBindings.refresh(editor, Killing.UNIX_WORD_RUBOUT);
    }
  }

  private static Keymap emacs() {
    Keymap map = Keymap.ofPrintable(Changing.SELF_INSERT);
    for (char letter = 'A'; letter <= 'Z'; letter++) {
      map = map.with("\030" + letter, Miscellany.DO_LOWERCASE_VERSION);
      map = letter == 'O' ? map : map.with("\033" + letter, Miscellany.DO_LOWERCASE_VERSION);
    }
    map =
        map.bind(
            "\\e- \\e0 \\e1 \\e2 \\e3 \\e4 \\e5 \\e6 \\e7 \\e8 \\e9", Arguments.DIGIT_ARGUMENT);
    map = map.bind("\\C-x(", Macros.START_KBD_MACRO);
    map = map.bind("\\C-x)", Macros.END_KBD_MACRO);
    map = map.bind("\\C-xe", Macros.CALL_LAST_KBD_MACRO);
    return CommonPlugin.terminalKeys(miscellany(killing(changing(moving(map)))));
  }

  private static Keymap moving(Keymap keymap) {
    Keymap map = keymap.bind("\\C-a", Moving.BEGINNING_OF_LINE);
    map = map.bind("\\C-e", Moving.END_OF_LINE);
    map = map.bind("\\C-f", Moving.FORWARD_CHAR);
    map = map.bind("\\C-b", Moving.BACKWARD_CHAR);
    map = map.bind("\\C-p", Moving.PREVIOUS_LINE);
    map = map.bind("\\C-n", Moving.NEXT_LINE);
    map = map.bind("\\ef", Moving.FORWARD_WORD);
    map = map.bind("\\eb", Moving.BACKWARD_WORD);
    map = map.bind("\\e\\C-f", Moving.SHELL_FORWARD_WORD);
    map = map.bind("\\e\\C-b", Moving.SHELL_BACKWARD_WORD);
    map = map.bind("\\C-l", Moving.CLEAR_SCREEN);
    return map.bind("\\e\\C-l", Moving.CLEAR_DISPLAY);
  }

  private static Keymap changing(Keymap keymap) {
    Keymap map = keymap.bind("\\r \\n", Changing.ACCEPT_LINE);
    map = map.bind("\\C-q \\C-v", Changing.QUOTED_INSERT);
    map = map.bind("\\e\\t", Changing.TAB_INSERT);
    map = map.bind("\\C-d", Changing.DELETE_CHAR);
    map = map.bind("\\d \\C-h", Changing.BACKWARD_DELETE_CHAR);
    map = map.bind("\\C-t", Changing.TRANSPOSE_CHARS);
    map = map.bind("\\et", Changing.TRANSPOSE_WORDS);
    map = map.bind("\\e\\C-t", Changing.SHELL_TRANSPOSE_WORDS);
    map = map.bind("\\eu", Changing.UPCASE_WORD);
    map = map.bind("\\el", Changing.DOWNCASE_WORD);
    return map.bind("\\ec", Changing.CAPITALIZE_WORD);
  }

  private static Keymap killing(Keymap keymap) {
    Keymap map = keymap.bind("\\C-k", Killing.KILL_LINE);
    map = map.bind("\\C-x\\d", Killing.BACKWARD_KILL_LINE);
    map = map.bind("\\C-u", Killing.UNIX_LINE_DISCARD);
    map = map.bind("\\ed", Killing.KILL_WORD);
    map = map.bind("\\e\\d \\e\\C-h", Killing.BACKWARD_KILL_WORD);
    map = map.bind("\\e\\C-d", Killing.SHELL_KILL_WORD);
    map = map.bind("\\C-w", Killing.UNIX_WORD_RUBOUT);
    map = map.bind("\\e\\\\", Killing.DELETE_HORIZONTAL_SPACE);
    map = map.bind("\\C-y", Killing.YANK);
    return map.bind("\\ey", Killing.YANK_POP);
  }

  private static Keymap miscellany(Keymap keymap) {
    Keymap map = keymap.bind("\\C-g \\e\\C-g \\C-x\\C-g", Miscellany.ABORT);
    map = map.bind("\\C-_ \\C-x\\C-u", Miscellany.UNDO);
    map = map.bind("\\er \\e\\C-r", Miscellany.REVERT_LINE);
    map = map.bind("\\e& \\e~", Miscellany.TILDE_EXPAND);
    map = map.bind("\\C-@ \\e\\040", Miscellany.SET_MARK);
    map = map.bind("\\C-x\\C-x", Miscellany.EXCHANGE_POINT_AND_MARK);
    map = map.bind("\\C-]", Miscellany.CHARACTER_SEARCH);
    map = map.bind("\\e\\C-]", Miscellany.CHARACTER_SEARCH_BACKWARD);
    map = map.bind("\\e#", Miscellany.INSERT_COMMENT);
    map = map.bind("\\ex", Miscellany.EXECUTE_NAMED_COMMAND);
    return map.bind("\\e\\r \\e\\n", Miscellany.VI_EDITING_MODE);
  }
}
