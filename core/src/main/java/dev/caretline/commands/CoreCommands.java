package dev.caretline.commands;

import dev.caretline.engine.Action;
import dev.caretline.vi.ViChanging;
import dev.caretline.vi.ViMoving;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Every command of core, for lookup by name. */
public final class CoreCommands {
  private static final List<Action> COMMON =
      join(
          Moving.values(),
          Changing.values(),
          Killing.values(),
          Arguments.values(),
          Macros.values(),
          Miscellany.values());

  private CoreCommands() {}

  public static List<Action> all() {
    return join(COMMON.toArray(new Action[0]), ViMoving.values(), ViChanging.values());
  }

  /** The commands that could have this name; vi's are loaded only for a name like theirs. */
  public static List<Action> candidates(String name) {
    return name.regionMatches(true, 0, "vi-", 0, 3) ? all() : COMMON;
  }

  private static List<Action> join(Action[]... groups) {
    List<Action> all = new ArrayList<>();
    for (Action[] group : groups) {
      Collections.addAll(all, group);
    }
    return List.copyOf(all);
  }
}
