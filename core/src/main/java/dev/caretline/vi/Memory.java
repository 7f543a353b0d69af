package dev.caretline.vi;

import dev.caretline.engine.Action;
import dev.caretline.engine.Call;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Kept;
import dev.caretline.engine.Step;
import dev.caretline.keymap.Mode;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What vi mode remembers from line to line. A secret line has its own, which goes with it. */
final class Memory {
  final CharacterSearch search = new CharacterSearch();

  /** The text that {@code .} inserts. */
  String inserted = "";

  /** The latest kill, if it was of whole lines in a multi-line input. */
  @Nullable String killedLines;

  private @Nullable IntFunction<Step> change;
  private int count = 1;

  private Memory() {}

  static Memory of(Editor editor) {
    Kept kept = editor.isSecret() ? editor.keptForLine() : editor.kept();
    Memory memory = kept.find(Memory.class);
    return memory == null ? kept.put(new Memory()) : memory;
  }

  /** Makes a change the one that {@code .} repeats, with this count unless it is given another. */
  void remember(int usualCount, IntFunction<Step> repetition) {
    count = usualCount;
    change = repetition;
  }

  /** Has {@code .} run a command again, unless it is only a part of an insertion. */
  void remember(Editor editor, Action action, Call call) {
    if (editor.mode() == Mode.VI_COMMAND) {
      remember(call.count(), times -> editor.run(action, call.withCount(times)));
    }
  }

  /** Before any other change there is the insertion that every line starts with. */
  Step repeat(Editor editor, Call call) {
    int times = call.counted() ? call.count() : count;
    return change == null ? Inserting.AT_CURSOR.repeat(editor, times) : change.apply(times);
  }
}
