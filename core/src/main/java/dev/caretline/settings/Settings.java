package dev.caretline.settings;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of one editor's variables. */
public final class Settings {
  private @Nullable Map<Variable, String> changed;
  private EditingMode mode = EditingMode.EMACS;
  private KeymapName target = KeymapName.of(EditingMode.EMACS);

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
    String value = changed == null ? null : changed.get(variable);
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
    changed = changed == null ? new HashMap<>() : changed;
    changed.put(variable, value);
  }
}
