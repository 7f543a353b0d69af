package dev.caretline.commands;

import dev.caretline.engine.Action;
import dev.caretline.vi.ViCommand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Every command of core, for lookup by name. */
public final class CoreCommands {
  public static final List<Action> ALL =
      join(
          Moving.values(),
          Changing.values(),
          Killing.values(),
          Arguments.values(),
          Macros.values(),
          Miscellany.values(),
          ViCommand.values());

  private CoreCommands() {}

  private static List<Action> join(Action[]... groups) {
    List<Action> all = new ArrayList<>();
    for (Action[] group : groups) {
      Collections.addAll(all, group);
    }
    return List.copyOf(all);
  }
}
