package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.text.Graphemes;
import dev.caretline.vi.Motion.Target;
import java.util.HashMap;
import java.util.Map;

/** The marks {@code a} to {@code z} of one line: offsets, which edits do not move. */
final class Marks {
  private final Map<Integer, Integer> offsets = new HashMap<>();

  private Marks() {}

  static Step set(Editor editor, int name) {
    if (name < 'a' || name > 'z') {
      return Step.BELL;
    }
    Marks marks = editor.lineState().find(Marks.class);
    marks = marks == null ? editor.lineState().put(new Marks()) : marks;
    marks.offsets.put(name, editor.buffer().point());
    return Step.DONE;
  }

  /** The motion to a mark; a backquote names the mark of emacs mode. */
  static Motion motion(int name) {
    return (editor, count, pastLast) -> {
      Buffer buffer = editor.buffer();
      if (name == '`') {
        return Target.at(buffer.mark());
      }
      Marks marks = editor.lineState().find(Marks.class);
      Integer offset = marks == null ? null : marks.offsets.get(name);
      return offset == null
          ? Target.through(buffer.point()).ringingIf(true)
          : Target.at(Graphemes.floor(buffer, Math.min(offset, buffer.length())));
    };
  }
}
