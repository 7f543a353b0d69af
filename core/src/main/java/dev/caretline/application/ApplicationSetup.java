package dev.caretline.application;

import dev.caretline.Command;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Plugin;
import dev.caretline.settings.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The commands, bindings and settings that the application gave the builder. */
public final class ApplicationSetup implements Function<Command, Action> {
  private final List<Action> commands = new ArrayList<>();
  private final Map<String, Command> overrides = new HashMap<>();
  private final List<KeyBinding> bindings = new ArrayList<>();
  private final List<Map.Entry<String, String>> settings = new ArrayList<>();

  public List<Action> commands() {
    return List.copyOf(commands);
  }

  /** Makes an action of a command that is given later, and has no name. */
  @Override
  public Action apply(Command command) {
    return ApplicationCommand.unnamed(command);
  }

  public void define(String name, Command body) {
    Action command = ApplicationCommand.named(name, body);
    if (Declaration.find(commands, name) != null) {
      throw new IllegalArgumentException("the command " + name + " is defined twice");
    }
    commands.add(command);
  }

  public void override(String name, Command body) {
    if (overrides.putIfAbsent(name, body) != null) {
      throw new IllegalArgumentException("the command " + name + " is overridden twice");
    }
  }

  /** Binds in one keymap or, for null, in the usual ones; to nothing if both targets are null. */
  public void bind(
      @Nullable String keymap, String keys, @Nullable String command, @Nullable String macro) {
    bindings.add(KeyBinding.of(keymap, keys, command, macro));
  }

  public void set(String variable, String value) {
    settings.add(Map.entry(variable, value));
  }

  /** The plug-ins that come before all others in a new editor. */
  public List<Plugin> plugins() {
    return overrides.isEmpty() ? List.of() : List.of(new Overrides());
  }

  /** Applies the bindings and settings, whose names can be checked only now. */
  public void applyTo(Editor editor) {
    for (Map.Entry<String, String> setting : settings) {
      LiveSettings.set(editor, setting.getKey(), setting.getValue());
    }
    for (KeyBinding binding : bindings) {
      binding.applyTo(editor);
    }
    for (Map.Entry<String, Command> override : overrides.entrySet()) {
      ((Overrides) editor.registry().plugins().get(0))
          .add(editor, override.getKey(), override.getValue());
    }
  }
}
