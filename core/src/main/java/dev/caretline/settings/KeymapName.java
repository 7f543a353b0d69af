package dev.caretline.settings;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A keymap as an init file names it: the part of a mode's keymap behind a prefix.
 *
 * @param name the name as Readline prints it
 */
public record KeymapName(String name, EditingMode mode, String prefix) {
  /** The keymap of this name, in any case, or null if there is none. */
  public static @Nullable KeymapName find(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "emacs", "emacs-standard" -> of(EditingMode.EMACS);
      case "emacs-meta" -> new KeymapName("emacs-meta", EditingMode.EMACS, "\033");
      case "emacs-ctlx" -> new KeymapName("emacs-ctlx", EditingMode.EMACS, "\030");
      case "vi", "vi-move", "vi-command" -> of(EditingMode.VI_COMMAND);
      case "vi-insert" -> of(EditingMode.VI_INSERT);
      default -> null;
    };
  }

  /** As {@link #find}, but an unknown name is an {@link IllegalArgumentException}. */
  public static KeymapName require(String name) {
    KeymapName found = find(name);
    if (found == null) {
      throw new IllegalArgumentException("no keymap is named " + name);
    }
    return found;
  }

  /** A mode's whole keymap. */
  public static KeymapName of(EditingMode mode) {
    String name =
        mode == EditingMode.EMACS ? "emacs" : mode == EditingMode.VI_INSERT ? "vi-insert" : "vi";
    return new KeymapName(name, mode, "");
  }
}
