package dev.caretline.commands;

import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.input.Binding;
import dev.caretline.input.Macro;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.Declaration;
import dev.caretline.settings.Variable;
import dev.caretline.text.Notation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists bindings and variables, for reading or as an init file. */
final class Dumps {
  private static final int KEYS_SHOWN = 5;

  private Dumps() {}

  static String quote(String keys) {
    return '"' + Notation.format(keys) + '"';
  }

  static Step functions(Editor editor, boolean asInitFile) {
    Map<Binding, List<String>> keys = new HashMap<>();
    bindings(editor)
        .forEach(
            (sequence, binding) ->
                keys.computeIfAbsent(binding, none -> new ArrayList<>()).add(quote(sequence)));
    List<String> rows = new ArrayList<>(List.of(""));
    List<Action> commands = editor.registry().commands();
    commands.sort(Comparator.comparing(Declaration::id));
    for (Action command : commands) {
      List<String> bound = keys.getOrDefault(command, List.of());
      String name = command.id();
      if (bound.isEmpty()) {
        rows.add(asInitFile ? "# " + name + " (not bound)" : name + " is not bound to any keys");
      } else if (asInitFile) {
        bound.forEach(sequence -> rows.add(sequence + ": " + name));
      } else {
        String some = String.join(", ", bound.subList(0, Math.min(KEYS_SHOWN, bound.size())));
        rows.add(name + " can be found on " + some + (bound.size() > KEYS_SHOWN ? ", ..." : "."));
      }
    }
    return print(editor, rows);
  }

  static Step variables(Editor editor, boolean asInitFile) {
    List<Variable> variables = editor.registry().variables();
    variables.sort(
        Comparator.comparing((Variable variable) -> variable.kind() != Variable.Kind.SWITCH)
            .thenComparing(Declaration::id));
    if (asInitFile) {
      // Setting paste mode sets the active region too, so the latter must come after it.
      variables.remove(CoreVariable.ENABLE_ACTIVE_REGION);
      variables.add(
          variables.indexOf(CoreVariable.ENABLE_BRACKETED_PASTE) + 1,
          CoreVariable.ENABLE_ACTIVE_REGION);
    }
    List<String> rows = new ArrayList<>();
    for (Variable variable : variables) {
      String value = variable.value(editor.settings());
      if (!asInitFile) {
        rows.add(variable.id() + " is set to `" + value + "'");
      } else {
        boolean bare = !value.isEmpty() && value.equals(value.strip()) && !value.startsWith("\"");
        rows.add("set " + variable.id() + " " + (bare ? value : '"' + value + '"'));
      }
    }
    return print(editor, rows);
  }

  static Step macros(Editor editor, boolean asInitFile) {
    List<String> rows = new ArrayList<>();
    for (Map.Entry<String, Binding> entry : bindings(editor).entrySet()) {
      if (entry.getValue() instanceof Macro macro) {
        rows.add(
            asInitFile
                ? quote(entry.getKey()) + ": " + quote(macro.keys())
                : Notation.format(entry.getKey()) + " outputs " + Notation.format(macro.keys()));
      }
    }
    return print(editor, rows);
  }

  private static Map<String, Binding> bindings(Editor editor) {
    return editor.keymaps().get(editor.mode()).bindings();
  }

  private static Step print(Editor editor, List<String> rows) {
    editor.screen().leave();
    rows.forEach(editor.screen()::print);
    return Step.DONE;
  }
}
