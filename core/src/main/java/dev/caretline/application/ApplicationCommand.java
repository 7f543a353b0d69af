package dev.caretline.application;

import dev.caretline.Command;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An application's command, as the engine runs it. */
final class ApplicationCommand implements Action {
  private final String name;
  private final Command body;
  private final @Nullable Action overridden;

  ApplicationCommand(String name, Command body, @Nullable Action overridden) {
    this.name = name;
    this.body = body;
    this.overridden = overridden;
  }

  /** A command that has no name, such as a prompt's first. */
  static ApplicationCommand unnamed(Command body) {
    return new ApplicationCommand("a command of the application", body, null);
  }

  /** A command that an init file can name. */
  static ApplicationCommand named(String name, Command body) {
    requireWord("a command", name);
    return new ApplicationCommand(name, Objects.requireNonNull(body, "command"), null);
  }

  static void requireWord(String what, String name) {
    if (name.isEmpty() || name.indexOf(' ') >= 0 || name.indexOf('\t') >= 0) {
      throw new IllegalArgumentException(what + "'s name is one word, not \"" + name + "\"");
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String id() {
    return name;
  }

  @Override
  public String description() {
    return "The application's own command.";
  }

  @Override
  public boolean isForeign() {
    return true;
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    return new CommandRun(editor, this, overridden).run(body, call);
  }
}
