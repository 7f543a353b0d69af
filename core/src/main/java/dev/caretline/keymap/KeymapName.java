package dev.caretline.keymap;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A keymap as an init file names it: the part of a mode's keymap behind a prefix.
 *
 * @param name the name as Readline prints it
 */
public record KeymapName(String name, Mode mode, String prefix) {
  /** The keymap of this name, in any case, or null if there is none. */
  public static @Nullable KeymapName find(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "emacs", "emacs-standard" -> of(Mode.EMACS);
      case "emacs-meta" -> new KeymapName("emacs-meta", Mode.EMACS, "\033");
      case "emacs-ctlx" -> new KeymapName("emacs-ctlx", Mode.EMACS, "\030");
      case "vi", "vi-move", "vi-command" -> of(Mode.VI_COMMAND);
      case "vi-insert" -> of(Mode.VI_INSERT);
      default -> null;
    };
  }

  /** A mode's whole keymap. */
  public static KeymapName of(Mode mode) {
    String name = mode == Mode.EMACS ? "emacs" : mode == Mode.VI_INSERT ? "vi-insert" : "vi";
    return new KeymapName(name, mode, "");
  }
}
