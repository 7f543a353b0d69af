package dev.caretline.engine;

import dev.caretline.Command;
import dev.caretline.Diagnostic;
import dev.caretline.Extension;
import dev.caretline.Limit;
import dev.caretline.Span;
import dev.caretline.keymap.Binding;
import dev.caretline.keymap.KeymapName;
import dev.caretline.keymap.Macro;
import dev.caretline.keymap.Mode;
import dev.caretline.keymap.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the application told the builder, which alone changes it. */
public final class Options {
  private record Bind(
      KeymapName keymap, String keys, @Nullable String command, @Nullable String macro) {}

  /** The name that {@code $if} tests. */
  public final String name;

  public @Nullable Consumer<Diagnostic> diagnostics;
  public @Nullable Function<String, List<Span>> highlighter;
  public @Nullable Function<String, @Nullable String> suggester;
  public @Nullable Predicate<String> isComplete;
  public String continuation = "";
  public boolean externalEditor;
  public boolean promptMarks;
  public boolean synchronizedOutput;
  public boolean eraseEmptyLine;

  final List<Plugin> plugins = new ArrayList<>();
  final List<Action> commands = new ArrayList<>();

  private final List<Bind> binds = new ArrayList<>();
  private final List<Map.Entry<String, String>> settings = new ArrayList<>();
  private final Map<Limit, Integer> limits = new HashMap<>();

  public Options(String name) {
    this.name = name;
  }

  public Options copy() {
    Options copy = new Options(name);
    copy.diagnostics = diagnostics;
    copy.highlighter = highlighter;
    copy.suggester = suggester;
    copy.isComplete = isComplete;
    copy.continuation = continuation;
    copy.externalEditor = externalEditor;
    copy.promptMarks = promptMarks;
    copy.synchronizedOutput = synchronizedOutput;
    copy.eraseEmptyLine = eraseEmptyLine;
    copy.plugins.addAll(plugins);
    copy.commands.addAll(commands);
    copy.binds.addAll(binds);
    copy.settings.addAll(settings);
    copy.limits.putAll(limits);
    return copy;
  }

  public void add(Extension extension) {
    if (!(extension instanceof Plugin plugin)) {
      throw new IllegalArgumentException("not one of Caretline's extensions: " + extension);
    }
    if (has(plugin.kind())) {
      throw new IllegalArgumentException("a reader has one " + plugin.kind().getSimpleName());
    }
    plugins.add(plugin);
  }

  public void define(String command, Command body) {
    if (command.isEmpty() || command.indexOf(' ') >= 0 || command.indexOf('\t') >= 0) {
      throw new IllegalArgumentException("a command's name is one word, not \"" + command + "\"");
    }
    if (Registry.find(commands, command) != null) {
      throw new IllegalArgumentException("the command " + command + " is defined twice");
    }
    commands.add(new CustomAction(command, body));
  }

  /** Binds in one keymap or, for null, in the usual ones; to nothing if both targets are null. */
  public void bind(
      @Nullable String keymap, String notation, @Nullable String command, @Nullable String macro) {
    String keys = Notation.parse(notation);
    Keymaps.check(keys);
    if (isKeyName(notation) || notation.endsWith("\\C-") || notation.endsWith("\\M-")) {
      throw new IllegalArgumentException(
          "keys are spelt as \\C-x, \\M-x or \\eOP, not " + notation);
    }
    binds.add(new Bind(Keymaps.named(keymap == null ? "emacs" : keymap), keys, command, macro));
    // In vi's insert mode a Meta key would take ESC and a command away from the user.
    boolean meta = keys.startsWith("\033") && !keys.startsWith("[", 1) && !keys.startsWith("O", 1);
    if (keymap == null && !meta) {
      binds.add(new Bind(KeymapName.of(Mode.VI_INSERT), keys, command, macro));
    }
  }

  public void set(String variable, String value) {
    settings.add(Map.entry(variable, value));
  }

  public void setLimit(Limit limit, int value) {
    if (value < 1) {
      throw new IllegalArgumentException("Limit." + limit + " must be at least 1, not " + value);
    }
    limits.put(limit, value);
  }

  public int limit(Limit limit) {
    Integer value = limits.get(limit);
    return value == null ? limit.byDefault() : value;
  }

  /** Whether the application has bound or unbound exactly these keys. */
  boolean binds(Mode mode, String keys) {
    for (Bind bind : binds) {
      if (bind.keymap.mode() == mode && keys.equals(bind.keymap.prefix() + bind.keys)) {
        return true;
      }
    }
    return false;
  }

  boolean has(Class<?> kind) {
    for (Plugin plugin : plugins) {
      if (plugin.kind().equals(kind)) {
        return true;
      }
    }
    return false;
  }

  /** Whether this is how people name a key, which as a sequence would be so many letters. */
  private static boolean isKeyName(String notation) {
    for (String start : new String[] {"C-", "M-", "Control-", "Ctrl-", "Meta-", "Alt-"}) {
      if (notation.startsWith(start)) {
        return true;
      }
    }
    return notation.length() > 1
        && notation.charAt(0) == 'F'
        && Character.isDigit(notation.charAt(1));
  }

  /** An init file may say anything, but in a program a value that is not understood is a slip. */
  private static void check(Variable variable, String value) {
    Variable.Kind kind = variable.kind();
    boolean isSwitch = kind == Variable.Kind.SWITCH;
    if ((isSwitch || kind == Variable.Kind.NUMBER)
        && !kind.normalise(value).equalsIgnoreCase(value)) {
      throw new IllegalArgumentException(
          variable.id() + " is " + (isSwitch ? "on or off" : "a number") + ", not " + value);
    }
  }

  /** Applies the bindings and settings, whose names can be checked only now. */
  void applyTo(Editor editor) {
    for (Map.Entry<String, String> setting : settings) {
      Variable variable = editor.registry().variable(setting.getKey());
      if (variable == null) {
        throw new IllegalArgumentException("no variable is named " + setting.getKey());
      }
      check(variable, setting.getValue());
      variable.assign(editor, setting.getValue());
    }
    for (Bind bind : binds) {
      Binding binding = bind.macro == null ? null : new Macro(bind.macro);
      if (bind.command != null) {
        binding = editor.registry().require(bind.command);
      }
      editor.keymaps().bind(bind.keymap, bind.keys, binding);
    }
  }
}
