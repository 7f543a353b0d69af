package dev.caretline.application;

import dev.caretline.Command;
import dev.caretline.Configurable;
import dev.caretline.Diagnostic;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Plugin;
import dev.caretline.input.Keymap;
import dev.caretline.input.Macro;
import dev.caretline.settings.KeymapName;
import dev.caretline.settings.Variable;
import dev.caretline.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** What a reader, a session and a command's line share: the keys and variables of their editor. */
public abstract class LiveSettings implements Configurable {
  protected abstract Editor editor();

  /** Called after a change that may show on the screen. */
  protected void changed() {}

  @Override
  public void set(String variable, String value) {
    set(editor(), variable, value);
    changed();
  }

  /** An init file may say anything, but in a program a value that is not understood is a slip. */
  static void set(Editor editor, String name, String value) {
    Variable variable = require(editor, name);
    Variable.Kind kind = variable.kind();
    boolean isSwitch = kind == Variable.Kind.SWITCH;
    if ((isSwitch || kind == Variable.Kind.NUMBER)
        && !kind.normalise(value).equalsIgnoreCase(value)) {
      throw new IllegalArgumentException(
          variable.id() + " is " + (isSwitch ? "on or off" : "a number") + ", not " + value);
    }
    variable.assign(editor.settings(), value);
  }

  @Override
  public String variable(String name) {
    return require(editor(), name).value(editor().settings());
  }

  @Override
  public Map<String, String> variables() {
    Map<String, String> values = new TreeMap<>();
    for (Variable variable : editor().registry().variables()) {
      values.putIfAbsent(variable.id(), variable.value(editor().settings()));
    }
    return Collections.unmodifiableMap(values);
  }

  /** Serves a reader, a session and a line, which each declare it. */
  public String mode() {
    return editor().mode().id();
  }

  @Override
  public void command(String name, Command command) {
    Action action = ApplicationCommand.named(name, command);
    Action replaced = editor().registry().define(action);
    if (replaced != null) {
      editor().keymaps().rebind(replaced, action);
    }
  }

  @Override
  public List<String> commands() {
    return editor().registry().commands().stream().map(Action::id).distinct().sorted().toList();
  }

  @Override
  public void bind(String keys, String command) {
    KeyBinding.of(null, keys, Objects.requireNonNull(command, "command"), null).applyTo(editor());
  }

  @Override
  public void bind(String keymap, String keys, String command) {
    KeyBinding.of(keymap, keys, Objects.requireNonNull(command, "command"), null).applyTo(editor());
  }

  @Override
  public void macro(String keys, String typed) {
    KeyBinding.of(null, keys, null, Objects.requireNonNull(typed, "typed")).applyTo(editor());
  }

  @Override
  public void unbind(String keys) {
    KeyBinding.of(null, keys, null, null).applyTo(editor());
  }

  @Override
  public void unbind(String keymap, String keys) {
    KeyBinding.of(keymap, keys, null, null).applyTo(editor());
  }

  @Override
  public Map<String, String> bindings(String keymap) {
    KeymapName name = KeymapName.require(keymap);
    Map<String, String> spelt = new LinkedHashMap<>();
    Keymap bound = editor().keymaps().get(name.mode()).at(name.prefix());
    bound
        .bindings()
        .forEach(
            (keys, binding) -> {
              if (binding instanceof Macro macro) {
                spelt.put(Notation.format(keys), '"' + Notation.format(macro.keys()) + '"');
              } else if (binding instanceof Action action && isNamed(action)) {
                spelt.put(Notation.format(keys), action.id());
              }
            });
    return Collections.unmodifiableMap(spelt);
  }

  @Override
  public List<Diagnostic> configure(String initFileText) {
    Objects.requireNonNull(initFileText, "initFileText");
    List<Diagnostic> mistakes = new ArrayList<>();
    for (Plugin plugin : editor().registry().plugins()) {
      if (plugin.obey(editor(), initFileText, mistakes::add)) {
        changed();
        return List.copyOf(mistakes);
      }
    }
    throw new IllegalStateException("the text of an init file needs the module caretline-inputrc");
  }

  /** Whether a command's name is one that {@link #bind} takes. */
  boolean isNamed(Action action) {
    return editor().registry().command(action.id()) != null;
  }

  private static Variable require(Editor editor, String name) {
    Variable variable = editor.registry().variable(name);
    if (variable == null) {
      throw new IllegalArgumentException("no variable is named " + name);
    }
    return variable;
  }
}
