package dev.caretline.engine;

import dev.caretline.Extension;
import dev.caretline.settings.PromptOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The plug-ins that see the present line, and each extension's state. A prompt may bring a guest:
 * an extension that stands in for the reader's own. A guest stays attached until several others of
 * its kind have come since, so that prompts which take turns each keep their state.
 */
final class ActivePlugins {
  private static final int MOST_GUESTS_OF_A_KIND = 8;

  private final Editor editor;
  private final Registry registry;

  /** The one that was last used is last. */
  private final List<Plugin> guests = new ArrayList<>(2);

  private final Map<Class<?>, Plugin> standIns = new HashMap<>(2);

  /** By the guest, or by the kind for the reader's own. */
  private final IdentityHashMap<Object, PluginState> states = new IdentityHashMap<>(4);

  private final boolean ownsExtensions;
  private List<Plugin> active = List.of();

  /** The same. Each key goes through them four times, and an iterator is slow until compiled. */
  private Plugin[] inOrder = {};

  private boolean hasAll;

  /** A nested read has guests alone. */
  ActivePlugins(Editor editor, Registry registry, boolean nested) {
    this.editor = editor;
    this.registry = registry;
    ownsExtensions = !nested;
    activate(nested ? registry.builtIn() : registry.plugins());
  }

  /** The caller must not change the array. */
  Plugin[] inOrder() {
    return inOrder;
  }

  private void activate(List<Plugin> plugins) {
    active = plugins;
    inOrder = plugins.toArray(new Plugin[0]);
    hasAll = plugins.equals(registry.plugins());
  }

  PluginState stateOf(Class<?> kind) {
    Object owner = standIns.containsKey(kind) ? standIns.get(kind) : kind;
    PluginState state = states.get(owner);
    if (state == null) {
      state = new PluginState();
      states.put(owner, state);
    }
    return state;
  }

  /** Whether the extension that a command comes from has no part in this read. */
  boolean lacks(Action action) {
    if (hasAll) {
      return false;
    }
    for (Plugin plugin : registry.extensions()) {
      if (plugin.commands().contains(action)) {
        return !active.contains(plugin) && !standIns.containsKey(plugin.kind());
      }
    }
    return false;
  }

  /** Refuses a prompt's extensions if they cannot serve a single read. */
  static void check(PromptOptions prompt) {
    for (Extension extension : prompt.extensions()) {
      if (!(extension instanceof Plugin plugin && plugin.servesOneRead())) {
        throw new IllegalArgumentException(
            "one read can have a history or a completion of its own, not " + extension);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  void startLine(PromptOptions prompt) {
    Map<Class<?>, Plugin> wanted = new HashMap<>(2);
    for (Extension extension : prompt.mask() == null ? prompt.extensions() : List.<Extension>of()) {
      wanted.put(((Plugin) extension).kind(), (Plugin) extension);
    }
    List<Plugin> next = new ArrayList<>(registry.builtIn());
    for (Plugin own : registry.extensions()) {
      Plugin plugin = wanted.get(own.kind());
      if (plugin != null && (plugin != own || !ownsExtensions)) {
        admit(plugin);
      } else if (plugin == null
          && ownsExtensions
          && !prompt.isStandalone()
          && !prompt.absentKinds().contains(own.kind())) {
        plugin = own;
      }
      if (plugin != null) {
        next.add(plugin);
      }
    }
    activate(next);
  }

  void endLine() {
    standIns.clear();
    activate(ownsExtensions ? registry.plugins() : registry.builtIn());
  }

  void detachAll() {
    for (Plugin guest : guests) {
      dismiss(guest);
    }
    guests.clear();
    endLine();
    for (Plugin plugin : active) {
      detach(plugin);
    }
  }

  void failed(Plugin plugin, Throwable cause) {
    editor.reportFailure(plugin.kind().getSimpleName(), cause);
  }

  private void admit(Plugin guest) {
    boolean isNew = !guests.remove(guest);
    List<Plugin> sameKind = new ArrayList<>();
    for (Plugin other : guests) {
      if (other.kind().equals(guest.kind())) {
        sameKind.add(other);
      }
    }
    if (sameKind.size() >= MOST_GUESTS_OF_A_KIND) {
      guests.remove(sameKind.get(0));
      dismiss(sameKind.get(0));
    }
    guests.add(guest);
    standIns.put(guest.kind(), guest);
    if (isNew) {
      guest.attach(editor);
    }
  }

  private void dismiss(Plugin guest) {
    standIns.put(guest.kind(), guest);
    detach(guest);
    states.remove(guest);
  }

  private void detach(Plugin plugin) {
    try {
      plugin.detach(editor);
    } catch (Exception | StackOverflowError | LinkageError e) {
      failed(plugin, e);
    }
  }
}
