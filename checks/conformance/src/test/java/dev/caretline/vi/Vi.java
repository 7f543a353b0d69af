package dev.caretline.vi;

import static dev.caretline.testing.Edit.edit;

import dev.caretline.inputrc.InitFile;
import dev.caretline.testing.Edit;

/** Starts tests of vi mode. */
final class Vi {
  /** Time enough for a lone ESC, or any other ambiguous key, to count as itself. */
  static final int KEY_TIMEOUT = 600;

  private Vi() {}

  /** Keys in insert mode, on an empty line. */
  static Edit inserting(String keys) {
    return edit(keys).set("editing-mode", "vi").pause(KEY_TIMEOUT);
  }

  /** Keys in command mode, with the cursor on the character after the last {@code |}. */
  static Edit vi(String before, String keys) {
    int point = before.lastIndexOf('|');
    return edit(before, "ESC C-^")
        .set("editing-mode", "vi")
        .command("place-cursor", (line, count) -> line.setPoint(point))
        .configured(builder -> builder.bind("vi-command", "\\C-^", "place-cursor"))
        .press(keys)
        .pause(KEY_TIMEOUT);
  }

  /** An init file whose bindings go into the vi-command keymap. */
  static InitFile commandKeys(String... bindings) {
    return InitFile.ofText("set keymap vi-command\n" + String.join("\n", bindings));
  }
}
