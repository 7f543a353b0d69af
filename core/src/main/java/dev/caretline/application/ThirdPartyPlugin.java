package dev.caretline.application;

import dev.caretline.Command;
import dev.caretline.Extension;
import dev.caretline.ReadResult;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Plugin;
import dev.caretline.settings.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What another party's {@link Extension} has added to one editor. */
public final class ThirdPartyPlugin implements Plugin, Extension.Setup {
  private record OwnVariable(String name, String byDefault) implements Variable {
    @Override
    public String id() {
      return name;
    }

    @Override
    public String description() {
      return "An extension's variable.";
    }

    @Override
    public Kind kind() {
      return byDefault.equals("on") || byDefault.equals("off") ? Kind.SWITCH : Kind.TEXT;
    }
  }

  private final Class<? extends Extension> kind;
  private final List<Action> commands = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<KeyBinding> bindings = new ArrayList<>();
  private final List<Command> onStart = new ArrayList<>();
  private final List<Consumer<ReadResult>> onEnd = new ArrayList<>();
  private final boolean local;
  private boolean installed;

  public ThirdPartyPlugin(Extension extension, boolean local) {
    this.local = local;
    kind = extension.getClass();
    extension.install(this);
    installed = true;
  }

  @Override
  public boolean isLocal() {
    return local;
  }

  @Override
  public void command(String name, Command command) {
    add(commands, ApplicationCommand.named(name, command));
  }

  @Override
  public void variable(String name, String byDefault) {
    ApplicationCommand.requireWord("a variable", name);
    add(variables, new OwnVariable(name, Objects.requireNonNull(byDefault, "byDefault")));
  }

  @Override
  public void bind(String keys, String command) {
    add(bindings, KeyBinding.of(null, keys, Objects.requireNonNull(command, "command"), null));
  }

  @Override
  public void bind(String keymap, String keys, String command) {
    add(bindings, KeyBinding.of(keymap, keys, Objects.requireNonNull(command, "command"), null));
  }

  @Override
  public void onLineStart(Command command) {
    add(onStart, Objects.requireNonNull(command, "command"));
  }

  @Override
  public void onLineEnd(Consumer<ReadResult> listener) {
    add(onEnd, Objects.requireNonNull(listener, "listener"));
  }

  @Override
  public Class<? extends Extension> kind() {
    return kind;
  }

  @Override
  public List<Action> commands() {
    return commands;
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  /** A key for a command of an absent module costs a diagnostic, and not the reader. */
  @Override
  public void attach(Editor editor) {
    for (KeyBinding binding : bindings) {
      try {
        binding.applyTo(editor);
      } catch (IllegalArgumentException e) {
        editor.report(kind.getName() + ": " + e.getMessage(), null);
      }
    }
  }

  @Override
  public @Nullable Action firstCommand() {
    return onStart.isEmpty()
        ? null
        : new ApplicationCommand(
            kind.getName(),
            (line, count) -> {
              for (Command command : onStart) {
                command.run(line, count);
              }
            },
            null);
  }

  @Override
  public void lineFinished(Editor editor, ReadResult result) {
    onEnd.forEach(listener -> listener.accept(result));
  }

  private <T> void add(List<T> list, T item) {
    if (installed) {
      throw new IllegalStateException("a Setup is valid only while install runs");
    }
    list.add(item);
  }
}
