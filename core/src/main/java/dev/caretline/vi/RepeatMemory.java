package dev.caretline.vi;

import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.PluginState;
import dev.caretline.engine.Step;
import dev.caretline.settings.EditingMode;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What vi mode remembers from line to line. A secret line has its own, which goes with it. */
final class RepeatMemory {
  final CharacterSearch search = new CharacterSearch();

  /** The text that {@code .} inserts. */
  String inserted = "";

  /** The latest kill, if it was of whole lines in a multi-line input. */
  @Nullable String killedLines;

  private @Nullable IntFunction<Step> change;
  private int count = 1;

  private RepeatMemory() {}

  static RepeatMemory of(Editor editor) {
    // A change is remembered with its editor, and a nested read has another.
    PluginState kept = editor.isSecret() || editor.isNested() ? editor.lineState() : editor.state();
    RepeatMemory memory = kept.find(RepeatMemory.class);
    return memory == null ? kept.put(new RepeatMemory()) : memory;
  }

  /** Makes a change the one that {@code .} repeats, with this count unless it is given another. */
  void remember(int usualCount, IntFunction<Step> repetition) {
    count = usualCount;
    change = repetition;
  }

  /** Has {@code .} run a command again, unless it is only a part of an insertion. */
  void remember(Editor editor, Action action, Invocation call) {
    if (editor.mode() == EditingMode.VI_COMMAND) {
      remember(call.count(), times -> editor.run(action, call.withCount(times)));
    }
  }

  /** Before any other change there is the insertion that every line starts with. */
  Step repeat(Editor editor, Invocation call) {
    int times = call.counted() ? call.count() : count;
    return change == null ? InsertionPoint.AT_CURSOR.repeat(editor, times) : change.apply(times);
  }
}
