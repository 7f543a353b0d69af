package dev.caretline.application;

import dev.caretline.Command;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Plugin;
import dev.caretline.engine.Step;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the application's commands in place of built-in ones. */
final class Overrides implements Plugin {
  private final Map<Action, Action> replacements = new HashMap<>();

  /** The built-in that its replacement is about to run. */
  private @Nullable Action passing;

  /** Lets a built-in run as it would with no replacement. */
  static Step runBuiltIn(Editor editor, Action builtIn, Invocation call) {
    editor.state().get(Overrides.class).passing = builtIn;
    return editor.run(builtIn, call);
  }

  void add(Editor editor, String name, Command command) {
    Action builtIn = editor.registry().require(name);
    replacements.put(builtIn, new ApplicationCommand(name, command, builtIn));
    editor.state().put(this);
  }

  @Override
  public @Nullable Step intercept(Editor editor, Action action, Invocation call) {
    Action replacement =
        replacements.isEmpty() || action.equals(passing) || editor.isStandalone()
            ? null
            : replacements.get(action);
    passing = null;
    return replacement == null ? null : replacement.run(editor, call);
  }
}
