package dev.caretline.commands;

import dev.caretline.engine.Action;
import dev.caretline.keymap.Binding;
import dev.caretline.keymap.Keymap;
import dev.caretline.keymap.Mode;
import dev.caretline.keymap.Notation;
import dev.caretline.spi.SpecialKey;
import dev.caretline.vi.ViKeys;
import org.jspecify.annotations.Nullable;

/** The keys that core binds before any extension, application or init file. */
public final class DefaultKeys {
  private static final Keymap EMACS = emacs();

  private DefaultKeys() {}

  public static Keymap of(Mode mode, boolean multiLine, boolean externalEditor) {
    if (mode != Mode.EMACS) {
      return ViKeys.of(mode, multiLine, externalEditor);
    }
    return externalEditor ? bind(EMACS, "\\C-x\\C-e", Miscellany.EDIT_AND_EXECUTE_COMMAND) : EMACS;
  }

  /** The command for one of the terminal's {@code stty} characters, if it has one. */
  public static @Nullable Action forSpecial(SpecialKey key, Mode mode) {
    if (key == SpecialKey.ERASE) {
      return Changing.BACKWARD_DELETE_CHAR;
    }
    if (key == SpecialKey.KILL) {
      return Killing.UNIX_LINE_DISCARD;
    }
    if (key == SpecialKey.WORD_ERASE) {
      return mode == Mode.EMACS ? Killing.UNIX_WORD_RUBOUT : ViKeys.wordErase();
    }
    return key == SpecialKey.LITERAL_NEXT ? Changing.QUOTED_INSERT : null;
  }

  /** A keymap with sequences bound, given in an init file's notation with a space between them. */
  public static Keymap bind(Keymap keymap, String sequences, Binding binding) {
    Keymap bound = keymap;
    for (String sequence : sequences.split(" ", 0)) {
      bound = bound.with(Notation.parse(sequence), binding);
    }
    return bound;
  }

  /** Adds what terminals send for arrows, Home, End, Delete and a paste, as every keymap has. */
  public static Keymap terminalKeys(Keymap keymap) {
    Keymap map = bind(keymap, "\\e[", Miscellany.SKIP_CSI_SEQUENCE);
    map = bind(map, "\\e[A \\eOA", Moving.PREVIOUS_LINE);
    map = bind(map, "\\e[B \\eOB", Moving.NEXT_LINE);
    map = bind(map, "\\e[C \\eOC", Moving.FORWARD_CHAR);
    map = bind(map, "\\e[D \\eOD", Moving.BACKWARD_CHAR);
    map = bind(map, "\\e[H \\eOH \\e[1~ \\e[7~", Moving.BEGINNING_OF_LINE);
    map = bind(map, "\\e[F \\eOF \\e[4~ \\e[8~", Moving.END_OF_LINE);
    map = bind(map, "\\e[1;3C \\e[1;5C", Moving.FORWARD_WORD);
    map = bind(map, "\\e[1;3D \\e[1;5D", Moving.BACKWARD_WORD);
    map = bind(map, "\\e[3~", Changing.DELETE_CHAR);
    map = bind(map, "\\e[3;5~", Killing.KILL_WORD);
    map = bind(map, "\\e[2~", Changing.OVERWRITE_MODE);
    return bind(map, "\\e[200~", Changing.BRACKETED_PASTE_BEGIN);
  }

  private static Keymap emacs() {
    Keymap map = Keymap.ofPrintable(Changing.SELF_INSERT);
    for (char letter = 'A'; letter <= 'Z'; letter++) {
      map = map.with("\030" + letter, Miscellany.DO_LOWERCASE_VERSION);
      map = letter == 'O' ? map : map.with("\033" + letter, Miscellany.DO_LOWERCASE_VERSION);
    }
    map =
        bind(
            map,
            "\\e- \\e0 \\e1 \\e2 \\e3 \\e4 \\e5 \\e6 \\e7 \\e8 \\e9",
            Arguments.DIGIT_ARGUMENT);
    map = bind(map, "\\C-x(", Macros.START_KBD_MACRO);
    map = bind(map, "\\C-x)", Macros.END_KBD_MACRO);
    map = bind(map, "\\C-xe", Macros.CALL_LAST_KBD_MACRO);
    return terminalKeys(miscellany(killing(changing(moving(map)))));
  }

  private static Keymap moving(Keymap keymap) {
    Keymap map = bind(keymap, "\\C-a", Moving.BEGINNING_OF_LINE);
    map = bind(map, "\\C-e", Moving.END_OF_LINE);
    map = bind(map, "\\C-f", Moving.FORWARD_CHAR);
    map = bind(map, "\\C-b", Moving.BACKWARD_CHAR);
    map = bind(map, "\\C-p", Moving.PREVIOUS_LINE);
    map = bind(map, "\\C-n", Moving.NEXT_LINE);
    map = bind(map, "\\ef", Moving.FORWARD_WORD);
    map = bind(map, "\\eb", Moving.BACKWARD_WORD);
    map = bind(map, "\\e\\C-f", Moving.SHELL_FORWARD_WORD);
    map = bind(map, "\\e\\C-b", Moving.SHELL_BACKWARD_WORD);
    map = bind(map, "\\C-l", Moving.CLEAR_SCREEN);
    return bind(map, "\\e\\C-l", Moving.CLEAR_DISPLAY);
  }

  private static Keymap changing(Keymap keymap) {
    Keymap map = bind(keymap, "\\r \\n", Changing.ACCEPT_LINE);
    map = bind(map, "\\C-q \\C-v", Changing.QUOTED_INSERT);
    map = bind(map, "\\e\\t", Changing.TAB_INSERT);
    map = bind(map, "\\C-d", Changing.DELETE_CHAR);
    map = bind(map, "\\d \\C-h", Changing.BACKWARD_DELETE_CHAR);
    map = bind(map, "\\C-t", Changing.TRANSPOSE_CHARS);
    map = bind(map, "\\et", Changing.TRANSPOSE_WORDS);
    map = bind(map, "\\e\\C-t", Changing.SHELL_TRANSPOSE_WORDS);
    map = bind(map, "\\eu", Changing.UPCASE_WORD);
    map = bind(map, "\\el", Changing.DOWNCASE_WORD);
    return bind(map, "\\ec", Changing.CAPITALIZE_WORD);
  }

  private static Keymap killing(Keymap keymap) {
    Keymap map = bind(keymap, "\\C-k", Killing.KILL_LINE);
    map = bind(map, "\\C-x\\d", Killing.BACKWARD_KILL_LINE);
    map = bind(map, "\\C-u", Killing.UNIX_LINE_DISCARD);
    map = bind(map, "\\ed", Killing.KILL_WORD);
    map = bind(map, "\\e\\d \\e\\C-h", Killing.BACKWARD_KILL_WORD);
    map = bind(map, "\\e\\C-d", Killing.SHELL_KILL_WORD);
    map = bind(map, "\\C-w", Killing.UNIX_WORD_RUBOUT);
    map = bind(map, "\\e\\\\", Killing.DELETE_HORIZONTAL_SPACE);
    map = bind(map, "\\C-y", Killing.YANK);
    return bind(map, "\\ey", Killing.YANK_POP);
  }

  private static Keymap miscellany(Keymap keymap) {
    Keymap map = bind(keymap, "\\C-g \\e\\C-g \\C-x\\C-g", Miscellany.ABORT);
    map = bind(map, "\\C-_ \\C-x\\C-u", Miscellany.UNDO);
    map = bind(map, "\\er \\e\\C-r", Miscellany.REVERT_LINE);
    map = bind(map, "\\e& \\e~", Miscellany.TILDE_EXPAND);
    map = bind(map, "\\C-@ \\e\\040", Miscellany.SET_MARK);
    map = bind(map, "\\C-x\\C-x", Miscellany.EXCHANGE_POINT_AND_MARK);
    map = bind(map, "\\C-]", Miscellany.CHARACTER_SEARCH);
    map = bind(map, "\\e\\C-]", Miscellany.CHARACTER_SEARCH_BACKWARD);
    map = bind(map, "\\e#", Miscellany.INSERT_COMMENT);
    map = bind(map, "\\ex", Miscellany.EXECUTE_NAMED_COMMAND);
    return bind(map, "\\e\\r \\e\\n", Miscellany.VI_EDITING_MODE);
  }
}
