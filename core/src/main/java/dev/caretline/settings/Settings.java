package dev.caretline.settings;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The values of one editor's variables, which the application may change from any thread. */
public final class Settings {
  private final Map<Variable, String> changed = new ConcurrentHashMap<>(4);
  private volatile EditingMode mode = EditingMode.EMACS;
  private volatile KeymapName target = KeymapName.of(EditingMode.EMACS);

  public EditingMode mode() {
    return mode;
  }

  public void setMode(EditingMode next) {
    mode = next;
    target = KeymapName.of(next);
  }

  /** The value of the {@code keymap} variable. A change of mode sets it too. */
  public KeymapName target() {
    return target;
  }

  public void setTarget(KeymapName next) {
    target = next;
  }

  public String text(Variable variable) {
    String value = changed.get(variable);
    return value == null ? variable.byDefault() : value;
  }

  public boolean isOn(Variable variable) {
    return text(variable).equals("on");
  }

  public int number(Variable variable) {
    return Integer.parseInt(text(variable));
  }

  /** Stores a value as it is; {@link Variable#assign} is the way for what a user wrote. */
  public void put(Variable variable, String value) {

    changed.put(variable, value);
  }
}
