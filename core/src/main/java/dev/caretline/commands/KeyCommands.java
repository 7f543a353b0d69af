package dev.caretline.commands;

import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Sequences;
import dev.caretline.engine.Step;
import dev.caretline.engine.WholeSequence;
import dev.caretline.input.Binding;
import dev.caretline.input.Macro;
import dev.caretline.input.Stroke;
import org.jspecify.annotations.Nullable;

/** The commands that work on keys rather than on the line. */
final class KeyCommands {
  private KeyCommands() {}

  static Step otherCase(Editor editor, Invocation call, int key) {
    if (key == call.key()) {
      return Step.BELL;
    }
    String prefix =
        call.keys().substring(0, call.keys().length() - Character.charCount(call.key()));
    String keys = prefix + Character.toString(key);
    Binding binding = lookUp(editor, keys);
    boolean loops =
        binding == Miscellany.DO_LOWERCASE_VERSION || binding == Miscellany.DO_UPPERCASE_VERSION;
    return loops ? Step.ABORT : run(editor, keys, call);
  }

  /** Runs what the next key is bound to behind a prefix. */
  static Step behind(String prefix, Editor editor, Invocation call) {
    return (Step.AwaitKey) key -> run(editor, prefix + Character.toString(key), call);
  }

  static Step arrow(Editor editor, Invocation call) {
    return (Step.AwaitKey)
        key -> {
          int upper = Character.toUpperCase(key);
          return upper >= 'A' && upper <= 'D'
              ? run(editor, "\033[" + (char) upper, call)
              : Step.BELL;
        };
  }

  static Step describe(Editor editor, int count) {
    if (count <= 0) {
      return Step.DONE;
    }
    return new Step.AwaitBinding() {
      @Override
      public Step onBinding(Stroke stroke) {
        if (stroke.binding() instanceof WholeSequence whole) {
          return print(
              stroke.keys(), whole.pasted() == null ? null : Sequences.BRACKETED_PASTE_BEGIN);
        }
        return print(stroke.keys(), stroke.binding());
      }

      @Override
      public boolean expandsMacros() {
        return false;
      }

      private Step print(String keys, @Nullable Binding binding) {
        String target = binding instanceof Action action ? action.id() : "(not bound)";
        editor
            .screen()
            .print(
                Dumps.quote(keys)
                    + ": "
                    + (binding instanceof Macro macro ? Dumps.quote(macro.keys()) : target));
        return describe(editor, count - 1);
      }
    };
  }

  private static Step run(Editor editor, String keys, Invocation call) {
    if (editor.keymaps().get(editor.mode()).at(keys).isPrefix()) {
      editor.input().pushBack(keys);
      return Step.DONE;
    }
    return new Step.Run(lookUp(editor, keys), new Invocation(keys, call.count(), call.counted()));
  }

  private static @Nullable Binding lookUp(Editor editor, String keys) {
    return editor.keymaps().get(editor.mode()).at(keys).binding();
  }
}
