package dev.caretline.engine;

import dev.caretline.buffer.Buffer;
import dev.caretline.settings.CoreVariable;
import org.jspecify.annotations.Nullable;

/**
 * A paste or an unknown sequence that has been read to its end, as a command to run.
 *
 * @param pasted the text of a paste; null for a sequence, or for a paste that was refused
 */
public record WholeSequence(@Nullable String pasted) implements Action {
  @Override
  public String name() {
    return declaration().name();
  }

  @Override
  public String description() {
    return declaration().description();
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    if (pasted == null) {
      return Step.DONE;
    }
    Buffer buffer = editor.buffer();
    int start = buffer.point();
    // A password is often copied with its line end, which nobody could see here.
    int end = pasted.length();
    while (editor.isSecret() && end > 0 && pasted.charAt(end - 1) == '\n') {
      end--;
    }
    buffer.insert(pasted.substring(0, end));
    buffer.setMark(start);
    if (editor.settings().isOn(CoreVariable.ENABLE_ACTIVE_REGION)) {
      editor.region().activate();
    }
    return Step.DONE;
  }

  private Sequences declaration() {
    return pasted == null ? Sequences.SKIP_CSI_SEQUENCE : Sequences.BRACKETED_PASTE_BEGIN;
  }
}
