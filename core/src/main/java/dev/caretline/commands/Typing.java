package dev.caretline.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.display.View;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.settings.CoreVariable;

/** Puts keys into the line. */
public final class Typing {
  private static final long BLINK_MILLIS = 500;

  /** How far back an opening bracket is looked for, so that a flood of closing ones stays cheap. */
  private static final int BLINK_REACH = 8192;

  private Typing() {}

  /** Inserts a character so many times. As in Readline, NUL inserts nothing. */
  public static Step insert(Buffer buffer, int key, int count) {
    if (count > 0 && key > 0) {
      buffer.requireRoom((long) count * Character.charCount(key));
      buffer.insert(Character.toString(key).repeat(count));
    }
    return Step.DONE;
  }

  static Step selfInsert(Editor editor, Invocation call) {
    Buffer buffer = editor.buffer();
    int key = call.key();
    if (editor.isOverwriting()) {
      buffer.beginGroup();
      int reach = buffer.step(buffer.point(), Math.max(0, call.count()));
      int covered = Math.min(reach, Lines.end(editor)) - buffer.point();
      insert(buffer, key, call.count());
      if (call.counted() && covered > 0) {
        // As in Readline, an argument makes a kill of what is typed over.
        editor.copy(buffer.point(), buffer.point() + covered);
      }
      buffer.delete(buffer.point(), buffer.point() + covered);
      buffer.endGroup();
    } else {
      insert(buffer, key, call.count());
    }
    boolean closes = (key == ')' || key == ']' || key == '}') && !call.counted();
    if (closes && !editor.isSecret() && editor.settings().isOn(CoreVariable.BLINK_MATCHING_PAREN)) {
      int opening = opening(buffer, (char) key);
      return opening < 0 ? Step.DONE : new Blink(editor, opening);
    }
    return Step.DONE;
  }

  static Step quoted(Editor editor, int count) {
    return new Step.AwaitKey() {
      private int left = -count;

      @Override
      public Step onKey(int key) {
        insert(editor.buffer(), key, count < 0 ? 1 : count);
        return --left > 0 ? this : Step.DONE;
      }

      @Override
      public boolean takesSignalKeys() {
        return true;
      }
    };
  }

  /** The bracket that the one before the point closes, outside quotes; or -1. */
  private static int opening(Buffer buffer, char closing) {
    char opening = "([{".charAt(")]}".indexOf(closing));
    int depth = 0;
    char quote = 0;
    for (int at = buffer.point() - 1; at >= Math.max(0, buffer.point() - BLINK_REACH); at--) {
      char c = buffer.charAt(at);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == closing) {
        depth++;
      } else if (c == opening && --depth == 0) {
        return at;
      }
    }
    return -1;
  }

  /** Shows the cursor on an opening bracket until the next key, or for a moment. */
  private record Blink(Editor editor, int opening) implements Step.AwaitKey {
    @Override
    public Step onKey(int key) {
      editor.input().pushBack(Character.toString(key));
      return Step.DONE;
    }

    @Override
    public void show(View view) {
      view.showCursorAt(opening);
    }

    @Override
    public long timeoutMillis() {
      return BLINK_MILLIS;
    }
  }
}
