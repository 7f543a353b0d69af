package dev.caretline.commands;

import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Plugin;
import dev.caretline.engine.Sequences;
import dev.caretline.engine.Step;
import dev.caretline.input.Keymap;
import dev.caretline.settings.ColorVariable;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.Variable;
import dev.caretline.spi.SpecialKey;
import dev.caretline.text.Printable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Brings the commands that both editing modes have, and the keys that no keymap can change. */
public final class CommonPlugin implements Plugin {
  private static final List<Action> COMMANDS =
      Action.listOf(
          Moving.values(),
          Changing.values(),
          Killing.values(),
          Selecting.values(),
          Arguments.values(),
          Macros.values(),
          Miscellany.values(),
          Sequences.values());

  @Override
  public List<Action> commands() {
    return COMMANDS;
  }

  @Override
  public List<Variable> variables() {
    List<Variable> all = new ArrayList<>(List.of(CoreVariable.values()));
    all.addAll(List.of(ColorVariable.values()));
    return all;
  }

  @Override
  public @Nullable Step firstKey(Editor editor, int key) {
    if (editor.buffer().length() == 0 && editor.specialKeys().is(key, SpecialKey.END_OF_FILE)) {
      editor.input().unrecordCommand();
      editor.endInput();
      return Step.DONE;
    }
    // A secret's characters mean themselves, whatever they are bound to.
    boolean literal =
        editor.isSecret() && editor.mode().types() && (key == '\t' || !Printable.isControl(key));
    return literal
        ? new Step.Run(Changing.SELF_INSERT, Invocation.by(Character.toString(key)))
        : null;
  }

  /** Adds what terminals send for arrows, Home, End, Delete and a paste, as every keymap has. */
  public static Keymap terminalKeys(Keymap keymap) {
    Keymap map = keymap.bind("\\e[", Sequences.SKIP_CSI_SEQUENCE);
    map = map.bind("\\e[A \\eOA", Moving.PREVIOUS_LINE);
    map = map.bind("\\e[B \\eOB", Moving.NEXT_LINE);
    map = map.bind("\\e[C \\eOC", Moving.FORWARD_CHAR);
    map = map.bind("\\e[D \\eOD", Moving.BACKWARD_CHAR);
    map = map.bind("\\e[H \\eOH \\e[1~ \\e[7~", Moving.BEGINNING_OF_LINE);
    map = map.bind("\\e[F \\eOF \\e[4~ \\e[8~", Moving.END_OF_LINE);
    map = map.bind("\\e[1;3C \\e[1;5C", Moving.FORWARD_WORD);
    map = map.bind("\\e[1;3D \\e[1;5D", Moving.BACKWARD_WORD);
    map = map.bind("\\e[3~", Changing.DELETE_CHAR);
    map = map.bind("\\e[3;5~", Killing.KILL_WORD);
    map = map.bind("\\e[2~", Changing.OVERWRITE_MODE);
    return map.bind("\\e[200~", Sequences.BRACKETED_PASTE_BEGIN);
  }

  /** Adds Shift-Enter and Ctrl-Enter, and Alt-Enter where a terminal spells it out. */
  public static Keymap severalLinesKeys(Keymap keymap) {
    Keymap map = keymap.bind("\\e[13;2u \\e[13;3u", Changing.INSERT_NEWLINE);
    return map.bind("\\e[13;5u", Changing.ACCEPT_INCOMPLETE_LINE);
  }

  /** Adds Shift with the keys that move, as xterm and rxvt send them. */
  public static Keymap selectionKeys(Keymap keymap) {
    Keymap map = keymap.bind("\\e[1;2A \\e[a", Selecting.SELECT_PREVIOUS_LINE);
    map = map.bind("\\e[1;2B \\e[b", Selecting.SELECT_NEXT_LINE);
    map = map.bind("\\e[1;2C \\e[c", Selecting.SELECT_FORWARD_CHAR);
    map = map.bind("\\e[1;2D \\e[d", Selecting.SELECT_BACKWARD_CHAR);
    map = map.bind("\\e[1;4C \\e[1;6C", Selecting.SELECT_FORWARD_WORD);
    map = map.bind("\\e[1;4D \\e[1;6D", Selecting.SELECT_BACKWARD_WORD);
    map = map.bind("\\e[1;2H \\e[7$", Selecting.SELECT_BEGINNING_OF_LINE);
    return map.bind("\\e[1;2F \\e[8$", Selecting.SELECT_END_OF_LINE);
  }
}
