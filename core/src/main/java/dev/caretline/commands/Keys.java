package dev.caretline.commands;

import dev.caretline.Limit;
import dev.caretline.buffer.LimitExceeded;
import dev.caretline.engine.Action;
import dev.caretline.engine.Call;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.engine.Stroke;
import dev.caretline.keymap.Binding;
import dev.caretline.keymap.Macro;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The commands that work on keys rather than on the line. */
public final class Keys {
  private Keys() {}

  /** Reads the rest of a control sequence whose {@code ESC [} has come, and passes it on. */
  public static Step.Wait restOfSequence(Editor editor, Function<String, Step> then) {
    int limit = editor.options().limit(Limit.ESCAPE_SEQUENCE);
    StringBuilder rest = new StringBuilder();
    return new Step.AwaitKey() {
      @Override
      public Step onKey(int key) {
        if (rest.length() <= limit && rest.appendCodePoint(key).length() > limit) {
          editor.screen().ring();
          editor.report(
              LimitExceeded.message("an escape sequence", Limit.ESCAPE_SEQUENCE, limit), null);
        }
        return key >= ' ' && key < '@' ? this : then.apply(rest.toString());
      }

      @Override
      public Step.Wait inNextRead() {
        return restOfSequence(editor, dropped -> Step.DONE);
      }
    };
  }

  static Step otherCase(Editor editor, Call call, int key) {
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
  static Step behind(String prefix, Editor editor, Call call) {
    return (Step.AwaitKey) key -> run(editor, prefix + Character.toString(key), call);
  }

  static Step arrow(Editor editor, Call call) {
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
        if (stroke.runs(Miscellany.SKIP_CSI_SEQUENCE)) {
          return restOfSequence(editor, rest -> print(stroke.keys() + rest, null));
        }
        if (stroke.runs(Changing.BRACKETED_PASTE_BEGIN)) {
          return new Paste(editor, text -> print(stroke.keys(), stroke.binding()), this);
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

  private static Step run(Editor editor, String keys, Call call) {
    if (editor.keymaps().get(editor.mode()).at(keys).isPrefix()) {
      editor.input().pushBack(keys);
      return Step.DONE;
    }
    return new Step.Run(lookUp(editor, keys), new Call(keys, call.count(), call.counted()));
  }

  private static @Nullable Binding lookUp(Editor editor, String keys) {
    return editor.keymaps().get(editor.mode()).at(keys).binding();
  }
}
