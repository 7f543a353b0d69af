package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Lines;
import dev.caretline.engine.Action;
import dev.caretline.engine.Call;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;

/** The commands of vi mode. */
public enum ViCommand implements Action {
  VI_MOVEMENT_MODE("Switches to command mode, one character back."),
  VI_INSERTION_MODE("Inserts before the cursor."),
  VI_APPEND_MODE("Inserts after the cursor."),
  VI_INSERT_BEG("Inserts at the start of the line."),
  VI_APPEND_EOL("Inserts at the end of the line."),
  VI_NEXT_WORD("Goes to the next word; on a capital key, the next blank-separated one."),
  VI_PREV_WORD("Goes back to a word's start; on a capital key, a blank-separated one's."),
  VI_END_WORD("Goes on to a word's end; on a capital key, a blank-separated one's.");

  private final String description;

  ViCommand(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Step run(Editor editor, Call call) {
    Buffer buffer = editor.buffer();
    int point = buffer.point();
    ViWords words = Character.isUpperCase(call.key()) ? ViWords.BIG : ViWords.SMALL;
    buffer.moveTo(
        switch (this) {
          case VI_INSERT_BEG -> Lines.start(editor);
          case VI_APPEND_EOL -> Lines.end(editor);
          case VI_NEXT_WORD -> words.next(buffer, point, call.count());
          case VI_PREV_WORD -> words.previous(buffer, point, call.count());
          case VI_END_WORD -> words.last(buffer, point, call.count());
          default -> point;
        });
    return switch (this) {
      case VI_MOVEMENT_MODE -> ViModes.command(editor);
      case VI_APPEND_MODE -> ViModes.append(editor);
      case VI_INSERTION_MODE, VI_INSERT_BEG, VI_APPEND_EOL -> ViModes.insert(editor);
      default -> Step.DONE;
    };
  }
}
