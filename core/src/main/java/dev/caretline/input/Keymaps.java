package dev.caretline.input;

import dev.caretline.settings.EditingMode;
import dev.caretline.settings.KeymapName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One editor's keymaps. Each is built when first used, so that an emacs user never loads vi. */
@SuppressWarnings("EnumOrdinal") // An array, since it is consulted for every key.
public final class Keymaps {
  /** Gives a mode's keymap before the application or the user has changed it. */
  public interface Defaults {
    Keymap defaultKeymap(EditingMode mode);
  }

  private record Deferred(EditingMode mode, String keys, @Nullable Binding binding) {}

  private final @Nullable Keymap[] built = new Keymap[EditingMode.values().length];
  private final List<Deferred> deferred = new ArrayList<>();
  private final Set<String> pinned = new HashSet<>();
  private final Defaults defaults;

  public Keymaps(Defaults defaults) {
    this.defaults = defaults;
  }

  public synchronized Keymap get(EditingMode mode) {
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
  public synchronized void bind(KeymapName in, String keys, @Nullable Binding binding) {
    check(keys);
    Keymap keymap = built[in.mode().ordinal()];
    if (keymap == null) {
      deferred.add(new Deferred(in.mode(), in.prefix() + keys, binding));
    } else {
      built[in.mode().ordinal()] = keymap.with(in.prefix() + keys, binding);
    }
  }

  /** Gives all the keys of one binding another. */
  public synchronized void rebind(Binding old, Binding next) {
    for (EditingMode mode : EditingMode.values()) {
      get(mode)
          .bindings()
          .forEach(
              (keys, binding) -> {
                if (binding.equals(old)) {
                  bind(KeymapName.of(mode), keys, next);
                }
              });
    }
  }

  /** Notes that the application chose what these keys do. */
  public synchronized void pin(KeymapName in, String keys) {
    pinned.add(in.mode() + " " + in.prefix() + keys);
  }

  public synchronized boolean isPinned(EditingMode mode, String keys) {
    return pinned.contains(mode + " " + keys);
  }

  /** Refuses a sequence that cannot be bound. */
  public static void check(String keys) {
    if (keys.isEmpty() || keys.length() > Keymap.LONGEST) {
      throw new IllegalArgumentException(
          "a key sequence has 1 to " + Keymap.LONGEST + " keys, not " + keys.length());
    }
  }

  /** A mode's keymap before the application or the user has changed it. */
  public Keymap byDefault(EditingMode mode) {
    return defaults.defaultKeymap(mode);
  }

  private Keymap build(EditingMode mode) {
    Keymap keymap = byDefault(mode);
    for (Deferred bind : deferred) {
      if (bind.mode == mode) {
        keymap = keymap.with(bind.keys, bind.binding);
      }
    }
    return keymap;
  }
}
