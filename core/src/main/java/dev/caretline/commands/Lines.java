package dev.caretline.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.text.Words;
import java.util.Objects;
import java.util.function.BiFunction;

/** The lines of a multi-line input. Unless the application asks for that, all the text is one. */
public final class Lines {
  /**
   * The column that a run of vertical moves aims for, valid while the point is where it left it.
   */
  private record Goal(int characters, int point, long version) {}

  private Lines() {}

  /** The start of the line that the point is on. */
  public static int start(Editor editor) {
    return editor.isMultiLine() ? start(editor.buffer(), editor.buffer().point()) : 0;
  }

  /** The end of the line that the point is on. */
  public static int end(Editor editor) {
    Buffer buffer = editor.buffer();
    return editor.isMultiLine() ? end(buffer, buffer.point()) : buffer.length();
  }

  /** Whether an offset is at the end of its line. */
  public static boolean isEnd(Editor editor, int at) {
    Buffer buffer = editor.buffer();
    return at == buffer.length() || (editor.isMultiLine() && buffer.charAt(at) == '\n');
  }

  /** Whether the point is at the end of its line. */
  public static boolean atEnd(Editor editor) {
    return isEnd(editor, editor.buffer().point());
  }

  /** Whether the character at an offset is a blank, or the break between two lines. */
  public static boolean isBlank(Editor editor, int at) {
    return Words.isBlank(editor.buffer().charAt(at)) || isEnd(editor, at);
  }

  /** Moves down, or up for a negative count; false if there is no line in that direction. */
  public static boolean move(Editor editor, int count) {
    if (!editor.isMultiLine()) {
      return false;
    }
    Buffer buffer = editor.buffer();
    int first = start(editor);
    int start = first;
    for (int left = count; left < 0 && start > 0; left++) {
      start = start(buffer, start - 1);
    }
    for (int left = count; left > 0 && end(buffer, start) < buffer.length(); left--) {
      start = end(buffer, start) + 1;
    }
    if (start == first) {
      return false;
    }
    int characters = goal(editor, first);
    buffer.moveTo(Math.min(end(buffer, start), buffer.step(start, characters)));
    if (!editor.mode().types()) {
      keepOnCharacter(editor);
    }
    editor.lineState().put(new Goal(characters, buffer.point(), buffer.version()));
    return true;
  }

  /** Breaks the line at the point so many times, and indents the last of the new lines. */
  public static Step open(Editor editor, int count) {
    Buffer buffer = editor.buffer();
    if (count > 0) {
      buffer.requireRoom(count);
      String breaks = "\n".repeat(count);
      buffer.insert(breaks + indentation(editor, buffer.point(), breaks.substring(1)));
    }
    return Step.DONE;
  }

  /** Inserts a line above the point's, and goes there. */
  public static void openAbove(Editor editor) {
    Buffer buffer = editor.buffer();
    int start = start(editor);
    buffer.replace(start, start, (start == 0 ? "" : indentation(editor, start - 1, "")) + "\n");
    buffer.moveTo(buffer.point() - 1);
  }

  /** What a line starts with, whose newline follows the text up to an offset and some more. */
  private static String indentation(Editor editor, int end, String more) {
    BiFunction<Integer, String, String> function = editor.options().indentation();
    if (function == null || editor.isStandalone()) {
      return "";
    }
    String before = editor.buffer().subSequence(0, end) + more;
    int line = 2;
    for (int at = before.indexOf('\n'); at >= 0; at = before.indexOf('\n', at + 1)) {
      line++;
    }
    try {
      return Objects.requireNonNull(function.apply(line, before), "it gave null");
    } catch (Exception | StackOverflowError | LinkageError e) {
      editor.report("the indentation failed: " + e, e);
      return "";
    }
  }

  /** Takes the point off the end of its line, unless the line is empty. */
  public static void keepOnCharacter(Editor editor) {
    Buffer buffer = editor.buffer();
    int point = buffer.point();
    if (atEnd(editor) && point > 0 && !isEnd(editor, point - 1)) {
      buffer.moveTo(buffer.step(point, -1));
    }
  }

  private static int goal(Editor editor, int start) {
    Buffer buffer = editor.buffer();
    Goal goal = editor.lineState().find(Goal.class);
    if (goal != null && goal.point == buffer.point() && goal.version == buffer.version()) {
      return goal.characters;
    }
    int characters = 0;
    for (int at = start; at < buffer.point(); at = buffer.step(at, 1)) {
      characters++;
    }
    return characters;
  }

  private static int start(Buffer buffer, int from) {
    int at = from;
    while (at > 0 && buffer.charAt(at - 1) != '\n') {
      at--;
    }
    return at;
  }

  private static int end(Buffer buffer, int from) {
    int at = from;
    while (at < buffer.length() && buffer.charAt(at) != '\n') {
      at++;
    }
    return at;
  }
}
