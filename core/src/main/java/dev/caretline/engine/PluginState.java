package dev.caretline.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** State that a plugin or a group of commands keeps in an editor: one object of each class. */
public final class PluginState {
  private final Map<Class<?>, Object> objects = new HashMap<>(4);

  public <T> @Nullable T find(Class<T> type) {
    return type.cast(objects.get(type));
  }

  /** The object that {@link Plugin#attach} is known to have put. */
  public <T> T get(Class<T> type) {
    return Objects.requireNonNull(find(type), type.getName());
  }

  /** Keeps an object under its own class, and returns it. */
  public <T> T put(T object) {
    objects.put(object.getClass(), object);
    return object;
  }

  public void remove(Class<?> type) {
    objects.remove(type);
  }

  void clear() {
    objects.clear();
  }
}
