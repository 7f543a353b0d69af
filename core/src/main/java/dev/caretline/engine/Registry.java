package dev.caretline.engine;

import dev.caretline.commands.CoreCommands;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One editor's commands and variables, by name. The application's own commands come first, so that
 * a name added to the library later cannot break it.
 */
public final class Registry {
  private final List<Action> custom;
  private final List<Plugin> plugins;

  Registry(List<Action> custom, List<Plugin> plugins) {
    this.custom = custom;
    this.plugins = plugins;
  }

  public @Nullable Action command(String name) {
    Action own = find(custom, name);
    return own != null ? own : find(with(CoreCommands.candidates(name)), name);
  }

  public @Nullable Variable variable(String name) {
    return find(variables(), name);
  }

  public List<Action> commands() {
    return with(CoreCommands.all());
  }

  private List<Action> with(List<Action> ofCore) {
    List<Action> all = new ArrayList<>(custom);
    all.addAll(ofCore);
    for (Plugin plugin : plugins) {
      all.addAll(plugin.commands());
    }
    return all;
  }

  public List<Variable> variables() {
    List<Variable> all = new ArrayList<>(Arrays.asList(CoreVariable.values()));
    for (Plugin plugin : plugins) {
      all.addAll(plugin.variables());
    }
    return all;
  }

  Action require(String name) {
    Action action = command(name);
    if (action == null) {
      throw new IllegalArgumentException("no command is named " + name);
    }
    return action;
  }

  /** Whether a command is the application's or a plugin's, and so not core's. */
  boolean isAdded(Action action) {
    return custom.contains(action) || isFromPlugin(action);
  }

  boolean isFromPlugin(Action action) {
    for (Plugin plugin : plugins) {
      if (plugin.commands().contains(action)) {
        return true;
      }
    }
    return false;
  }

  static <T extends Named> @Nullable T find(List<T> among, String name) {
    for (T candidate : among) {
      if (candidate.answersTo(name)) {
        return candidate;
      }
    }
    return null;
  }
}
