package dev.caretline.engine;

import dev.caretline.commands.DefaultKeys;
import dev.caretline.keymap.Binding;
import dev.caretline.keymap.Keymap;
import dev.caretline.keymap.KeymapName;
import dev.caretline.keymap.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One editor's keymaps. Each is built when first used, so that an emacs user never loads vi. */
@SuppressWarnings("EnumOrdinal") // An array, since it is consulted for every key.
public final class Keymaps {
  private record Deferred(Mode mode, String keys, @Nullable Binding binding) {}

  /** Default keymaps by all that they depend on, so that a server's editors share a few. */
  private static final Map<List<Object>, Keymap> DEFAULTS = new ConcurrentHashMap<>();

  private final @Nullable Keymap[] built = new Keymap[Mode.values().length];
  private final List<Deferred> deferred = new ArrayList<>();
  private final List<Plugin> plugins;
  private final Options options;
  private KeymapName target = KeymapName.of(Mode.EMACS);

  Keymaps(List<Plugin> plugins, Options options) {
    this.plugins = plugins;
    this.options = options;
  }

  public Keymap get(Mode mode) {
    Keymap keymap = built[mode.ordinal()];
    if (keymap == null) {
      keymap = build(mode);
      built[mode.ordinal()] = keymap;
    }
    return keymap;
  }

  /**
   * Binds keys, or unbinds them for null.
   *
   * @throws IllegalArgumentException if there are no keys, or too many
   */
  public void bind(KeymapName in, String keys, @Nullable Binding binding) {
    check(keys);
    Keymap keymap = built[in.mode().ordinal()];
    if (keymap == null) {
      deferred.add(new Deferred(in.mode(), in.prefix() + keys, binding));
    } else {
      built[in.mode().ordinal()] = keymap.with(in.prefix() + keys, binding);
    }
  }

  /** The value of the {@code keymap} variable. A change of mode sets it too. */
  public KeymapName target() {
    return target;
  }

  public void setTarget(KeymapName next) {
    target = next;
  }

  static KeymapName named(String name) {
    KeymapName found = KeymapName.find(name);
    if (found == null) {
      throw new IllegalArgumentException("no keymap is named " + name);
    }
    return found;
  }

  static void check(String keys) {
    if (keys.isEmpty() || keys.length() > Keymap.LONGEST) {
      throw new IllegalArgumentException(
          "a key sequence has 1 to " + Keymap.LONGEST + " keys, not " + keys.length());
    }
  }

  /** A mode's keymap before the application or the user has changed it. */
  public Keymap byDefault(Mode mode) {
    boolean multiLine = options.isComplete != null;
    List<Object> recipe = new ArrayList<>(List.of(mode, multiLine, options.externalEditor));
    for (Plugin plugin : plugins) {
      recipe.add(plugin.getClass());
    }
    Keymap keymap = DEFAULTS.get(recipe);
    if (keymap == null) {
      keymap = DefaultKeys.of(mode, multiLine, options.externalEditor);
      for (Plugin plugin : plugins) {
        keymap = plugin.bindDefaults(mode, keymap);
      }
      DEFAULTS.put(recipe, keymap);
    }
    return keymap;
  }

  private Keymap build(Mode mode) {
    Keymap keymap = byDefault(mode);
    for (Deferred bind : deferred) {
      if (bind.mode == mode) {
        keymap = keymap.with(bind.keys, bind.binding);
      }
    }
    return keymap;
  }
}
