package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Lines;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.vi.Motion.Target;
import java.util.function.Function;

/** The latest search with {@code f}, {@code F}, {@code t} or {@code T}. */
final class CharacterSearch {
  private static final int NONE = -1;

  private int wanted = NONE;
  private int style = NONE;

  /** Passes on the motion of one of the search keys, {@code ;} or {@code ,}. */
  Step read(Editor editor, int key, Function<Motion, Step> then) {
    if (key == ';' || key == ',') {
      return then.apply((on, count, pastLast) -> aim(on, key == ',' ? -count : count));
    }
    return new NextCharacter(
        editor,
        character -> {
          wanted = character;
          // As in Readline, `.` looks for the latest character: `dfa fb .` deletes through a b.
          return then.apply(
              (on, count, pastLast) -> {
                style = "fFtT".indexOf(key) >= 0 ? key : style;
                return aim(on, count);
              });
        });
  }

  /** A search that runs out rings, and stays at the last match that it found. */
  private Target aim(Editor editor, int count) {
    Buffer buffer = editor.buffer();
    int reached = buffer.point();
    int direction = Integer.signum(Character.isUpperCase(style) ? -count : count);
    boolean stopsShort = style == 't' || style == 'T';
    int left = style == NONE ? 0 : Math.abs(count);
    for (int at = reached; left > 0; ) {
      int next = buffer.step(at, direction);
      if (next == at || Lines.isEnd(editor, next) || (direction > 0 && Lines.isEnd(editor, at))) {
        break;
      }
      if (Character.codePointAt(buffer, next) == wanted) {
        reached = stopsShort ? at : next;
        left--;
      }
      at = next;
    }
    return (direction < 0 ? Target.at(reached) : Target.through(reached)).ringingIf(left > 0);
  }
}
