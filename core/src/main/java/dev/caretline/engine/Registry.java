package dev.caretline.engine;

import dev.caretline.input.Keymap;
import dev.caretline.input.Keymaps;
import dev.caretline.settings.Declaration;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One editor's plug-ins, with their commands and variables by name. The application's own commands
 * come first, so that a name added to the library later cannot break it.
 */
public final class Registry implements Keymaps.Defaults {
  /** Default keymaps by all that they depend on, so that a server's editors share a few. */
  private static final Map<List<Object>, Keymap> DEFAULT_KEYMAPS = new ConcurrentHashMap<>();

  private volatile List<Action> custom;
  private final List<Plugin> builtIn;
  private final List<Plugin> extensions;
  private final List<Plugin> plugins;

  public Registry(List<Action> custom, List<Plugin> builtIn, List<Plugin> extensions) {
    this.custom = custom;
    this.builtIn = builtIn;
    this.extensions = extensions;
    plugins = new ArrayList<>(builtIn);
    plugins.addAll(extensions);
  }

  public @Nullable Action command(String name) {
    Action action = Declaration.find(custom, name);
    for (int i = 0; action == null && i < plugins.size(); i++) {
      action = plugins.get(i).command(name);
    }
    return action;
  }

  /** As {@link #command}, but an unknown name is an {@link IllegalArgumentException}. */
  public Action require(String name) {
    Action action = command(name);
    if (action == null) {
      throw new IllegalArgumentException("no command is named " + name);
    }
    return action;
  }

  public @Nullable Variable variable(String name) {
    return Declaration.find(variables(), name);
  }

  public List<Action> commands() {
    List<Action> all = new ArrayList<>(custom);
    for (Plugin plugin : plugins) {
      all.addAll(plugin.commands());
    }
    return all;
  }

  public List<Variable> variables() {
    List<Variable> all = new ArrayList<>();
    for (Plugin plugin : plugins) {
      all.addAll(plugin.variables());
    }
    return all;
  }

  @Override
  public Keymap defaultKeymap(EditingMode mode) {
    List<Object> recipe = new ArrayList<>(List.of(mode));
    for (Plugin plugin : plugins) {
      recipe.add(plugin.keysDependOn());
    }
    Keymap keymap = DEFAULT_KEYMAPS.get(recipe);
    if (keymap == null) {
      keymap = Keymap.EMPTY;
      for (Plugin plugin : plugins) {
        keymap = plugin.bindDefaults(mode, keymap);
      }
      DEFAULT_KEYMAPS.put(recipe, keymap);
    }
    return keymap;
  }

  /**
   * Adds a command of the application's, in place of any that it added under that name, which it
   * returns.
   */
  public synchronized @Nullable Action define(Action action) {
    Action old = Declaration.find(custom, action.id());
    List<Action> next = new ArrayList<>(custom);
    next.remove(old);
    next.add(action);
    custom = next;
    return old;
  }

  public List<Plugin> plugins() {
    return plugins;
  }

  List<Plugin> extensions() {
    return extensions;
  }

  List<Plugin> builtIn() {
    return builtIn;
  }

  /** Whether a command is the application's or an extension's, and so not core's. */
  boolean isAdded(Action action) {
    return custom.contains(action) || isFromExtension(action);
  }

  private boolean isFromExtension(Action action) {
    for (Plugin plugin : extensions) {
      if (plugin.commands().contains(action)) {
        return true;
      }
    }
    return false;
  }
}
