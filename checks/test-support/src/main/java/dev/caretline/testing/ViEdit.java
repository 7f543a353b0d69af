package dev.caretline.testing;

import static dev.caretline.testing.Edit.edit;

import dev.caretline.LineReader;
import java.util.function.Consumer;

/** Starts tests of vi mode. */
public final class ViEdit {
  /** Time enough for a lone ESC, or any other ambiguous key, to count as itself. */
  public static final int KEY_TIMEOUT = 600;

  private ViEdit() {}

  /** Keys in insert mode, on an empty line. */
  public static Edit inserting(String keys) {
    return edit(keys).set("editing-mode", "vi").pause(KEY_TIMEOUT);
  }

  /** Keys in command mode, with the cursor on the character after the last {@code |}. */
  public static Edit vi(String before, String keys) {
    int point = before.lastIndexOf('|');
    return edit(before, "ESC C-^")
        .set("editing-mode", "vi")
        .command("place-cursor", (line, count) -> line.setPoint(point))
        .configured(builder -> builder.bind("vi-command", "\\C-^", "place-cursor"))
        .press(keys)
        .pause(KEY_TIMEOUT);
  }

  /** Binds keys in command mode, each given as {@code "\\C-r: redo"}. */
  public static Consumer<LineReader.Builder> commandKeys(String... bindings) {
    return builder -> {
      for (String binding : bindings) {
        int colon = binding.lastIndexOf(": ");
        builder.bind("vi-command", binding.substring(0, colon), binding.substring(colon + 2));
      }
    };
  }
}
