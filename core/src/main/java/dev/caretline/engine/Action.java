package dev.caretline.engine;

import dev.caretline.input.Binding;
import dev.caretline.settings.Declaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A command that keys can be bound to. */
public interface Action extends Binding, Declaration {
  Step run(Editor editor, Invocation call);

  /** Whether this is the code of the application, or of another party's extension. */
  default boolean isForeign() {
    return false;
  }

  /** The commands of several groups in one list. */
  static List<Action> listOf(Action[]... groups) {
    List<Action> all = new ArrayList<>();
    for (Action[] group : groups) {
      Collections.addAll(all, group);
    }
    return List.copyOf(all);
  }
}
