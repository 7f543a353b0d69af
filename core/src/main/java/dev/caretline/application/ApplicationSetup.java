package dev.caretline.application;

import dev.caretline.Command;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.input.Binding;
import dev.caretline.input.Keymaps;
import dev.caretline.input.Macro;
import dev.caretline.settings.Declaration;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.KeymapName;
import dev.caretline.settings.Variable;
import dev.caretline.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands, bindings and settings that the application gave the builder. */
public final class ApplicationSetup {
  private record Bind(
      KeymapName keymap, String keys, @Nullable String command, @Nullable String macro) {}

  private final List<Action> commands = new ArrayList<>();
  private final List<Bind> binds = new ArrayList<>();
  private final List<Map.Entry<String, String>> settings = new ArrayList<>();

  public List<Action> commands() {
    return List.copyOf(commands);
  }

  public void define(String command, Command body) {
    if (command.isEmpty() || command.indexOf(' ') >= 0 || command.indexOf('\t') >= 0) {
      throw new IllegalArgumentException("a command's name is one word, not \"" + command + "\"");
    }
    if (Declaration.find(commands, command) != null) {
      throw new IllegalArgumentException("the command " + command + " is defined twice");
    }
    commands.add(new ApplicationCommand(command, body));
  }

  /** Binds in one keymap or, for null, in the usual ones; to nothing if both targets are null. */
  public void bind(
      @Nullable String keymap, String notation, @Nullable String command, @Nullable String macro) {
    String keys = Notation.parse(notation);
    Keymaps.check(keys);
    if (isKeyName(notation) || notation.endsWith("\\C-") || notation.endsWith("\\M-")) {
      throw new IllegalArgumentException(
          "keys are spelt as \\C-x, \\M-x or \\eOP, not " + notation);
    }
    binds.add(
        new Bind(KeymapName.require(keymap == null ? "emacs" : keymap), keys, command, macro));
    // In vi's insert mode a Meta key would take ESC and a command away from the user.
    boolean meta = keys.startsWith("\033") && !keys.startsWith("[", 1) && !keys.startsWith("O", 1);
    if (keymap == null && !meta) {
      binds.add(new Bind(KeymapName.of(EditingMode.VI_INSERT), keys, command, macro));
    }
  }

  public void set(String variable, String value) {
    settings.add(Map.entry(variable, value));
  }

  /** Whether this is how people name a key, which as a sequence would be so many letters. */
  private static boolean isKeyName(String notation) {
    for (String start : new String[] {"C-", "M-", "Control-", "Ctrl-", "Meta-", "Alt-"}) {
      if (notation.startsWith(start)) {
        return true;
      }
    }
    return notation.length() > 1
        && notation.charAt(0) == 'F'
        && Character.isDigit(notation.charAt(1));
  }

  /** An init file may say anything, but in a program a value that is not understood is a slip. */
  private static void check(Variable variable, String value) {
    Variable.Kind kind = variable.kind();
    boolean isSwitch = kind == Variable.Kind.SWITCH;
    if ((isSwitch || kind == Variable.Kind.NUMBER)
        && !kind.normalise(value).equalsIgnoreCase(value)) {
      throw new IllegalArgumentException(
          variable.id() + " is " + (isSwitch ? "on or off" : "a number") + ", not " + value);
    }
  }

  /** Applies the bindings and settings, whose names can be checked only now. */
  public void applyTo(Editor editor) {
    for (Map.Entry<String, String> setting : settings) {
      Variable variable = editor.registry().variable(setting.getKey());
      if (variable == null) {
        throw new IllegalArgumentException("no variable is named " + setting.getKey());
      }
      check(variable, setting.getValue());
      variable.assign(editor.settings(), setting.getValue());
    }
    for (Bind bind : binds) {
      Binding binding = bind.macro == null ? null : new Macro(Notation.parse(bind.macro));
      if (bind.command != null) {
        binding = editor.registry().require(bind.command);
      }
      editor.keymaps().bind(bind.keymap, bind.keys, binding);
      editor.keymaps().pin(bind.keymap, bind.keys);
    }
  }
}
