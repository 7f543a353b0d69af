package dev.caretline.engine;

import dev.caretline.input.Binding;
import dev.caretline.settings.Declaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A command that keys can be bound to. */
public interface Action extends Binding, Declaration {
  Step run(Editor editor, Invocation call);

  /** The commands of several groups in one list. */
  static List<Action> listOf(Action[]... groups) {
    List<Action> all = new ArrayList<>();
    for (Action[] group : groups) {
      Collections.addAll(all, group);
    }
    return List.copyOf(all);
  }
}
