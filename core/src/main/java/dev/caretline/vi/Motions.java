package dev.caretline.vi;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Lines;
import dev.caretline.commands.Moving;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.input.Binding;
import dev.caretline.text.Words;
import dev.caretline.vi.Motion.Kind;
import dev.caretline.vi.Motion.Target;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Knows which commands are motions, whatever keys they are bound to. */
final class Motions {
  static final Motion RIGHT = (editor, count, pastLast) -> characters(editor, count, pastLast);
  static final Motion LEFT = (editor, count, pastLast) -> characters(editor, -count, pastLast);
  static final Motion LINE_END = (editor, count, pastLast) -> Target.at(Lines.end(editor));

  /** The motion of {@code dd}: this line, and with a count those below. */
  static final Motion WHOLE_LINES = (editor, count, pastLast) -> lines(editor, count - 1);

  private Motions() {}

  /** Passes a command's motion on, once it has read any key that it needs; null if it is none. */
  static @Nullable Step read(
      Editor editor, @Nullable Binding binding, Invocation call, Function<Motion, Step> then) {
    int key = call.key();
    if (binding == ViMoving.VI_LAST_LINE || isFetchInLines(editor, binding)) {
      return then.apply(
          (on, count, pastLast) -> line(on, call.counted() ? count : Integer.MAX_VALUE));
    }
    if (binding == ViMoving.VI_CHAR_SEARCH) {
      return RepeatMemory.of(editor).search.read(editor, key, then);
    }
    if (binding == ViMoving.VI_GOTO_MARK) {
      return new NextCharacter(editor, name -> then.apply(Marks.motion(name)));
    }
    Motion motion = null;
    if (binding instanceof ViMoving command) {
      motion = of(command, Character.isUpperCase(key));
    } else if (binding instanceof Moving command) {
      motion = of(command);
    } else if (editor.isMultiLine() && verticalDirection(binding) != 0) {
      motion = vertical(verticalDirection(binding));
    }
    return motion == null ? null : then.apply(motion);
  }

  /** The history module takes over {@code G}, which in a text of several lines means a line. */
  static boolean isFetchInLines(Editor editor, @Nullable Binding binding) {
    return editor.isMultiLine()
        && binding instanceof Action action
        && action.answersTo("vi-fetch-history")
        && (Lines.start(editor) > 0 || Lines.end(editor) < editor.buffer().length());
  }

  /** Which way a command moves through lines: 1 down, -1 up, or 0 if it is not for that. */
  static int verticalDirection(@Nullable Binding binding) {
    // The history module takes over j and k, which still mean lines here.
    return switch (binding instanceof Action action ? action.id() : "") {
      case "next-line", "next-history" -> 1;
      case "previous-line", "previous-history" -> -1;
      default -> 0;
    };
  }

  /** Where the line's text starts, after any blanks. */
  static int firstPrinting(Editor editor) {
    return Math.min(ViWords.of(editor, true).skipBlanks(Lines.start(editor)), Lines.end(editor));
  }

  /** The offset so many characters on, or back if negative, as far as the cursor's line goes. */
  static int stepInLine(Editor editor, int count) {
    Buffer buffer = editor.buffer();
    int at = buffer.point();
    for (int left = Math.abs(count); left > 0; left--) {
      int next = buffer.step(at, Integer.signum(count));
      if (next == at || Lines.isEnd(editor, Math.min(at, next))) {
        break;
      }
      at = next;
    }
    return at;
  }

  private static @Nullable Motion of(ViMoving command, boolean capital) {
    return switch (command) {
      case VI_NEXT_WORD -> (editor, count, pastLast) -> words(editor, capital, count, pastLast);
      case VI_PREV_WORD -> (editor, count, pastLast) -> words(editor, capital, -count, pastLast);
      case VI_FORWARD_WORD -> (editor, count, pastLast) -> nextWord(editor, false, count);
      case VI_FORWARD_BIGWORD, VI_FWORD ->
          (editor, count, pastLast) -> nextWord(editor, true, count);
      case VI_BACKWARD_WORD -> (editor, count, pastLast) -> previousWord(editor, false, count);
      case VI_BACKWARD_BIGWORD, VI_BWORD ->
          (editor, count, pastLast) -> previousWord(editor, true, count);
      case VI_END_WORD -> (editor, count, pastLast) -> wordEnd(editor, capital, count, pastLast);
      case VI_END_BIGWORD, VI_EWORD ->
          (editor, count, pastLast) -> wordEnd(editor, true, count, pastLast);
      case VI_FIRST_PRINT, VI_BACK_TO_INDENT ->
          (editor, count, pastLast) -> Target.at(firstPrinting(editor));
      case VI_COLUMN -> (editor, count, pastLast) -> column(editor, count);
      case VI_MATCH -> (editor, count, pastLast) -> Brackets.match(editor, pastLast);
      case VI_FIRST_LINE -> (editor, count, pastLast) -> line(editor, count);
      case VI_LAST_LINE, VI_CHAR_SEARCH, VI_GOTO_MARK, VI_SET_MARK -> null;
    };
  }

  private static @Nullable Motion of(Moving command) {
    return switch (command) {
      case FORWARD_CHAR, FORWARD_BYTE -> RIGHT;
      case BACKWARD_CHAR, BACKWARD_BYTE -> LEFT;
      case BEGINNING_OF_LINE -> (editor, count, pastLast) -> Target.at(Lines.start(editor));
      case END_OF_LINE -> LINE_END;
      case FORWARD_WORD -> over(Words.PLAIN, 1);
      case BACKWARD_WORD -> over(Words.PLAIN, -1);
      case SHELL_FORWARD_WORD -> over(Words.SHELL, 1);
      case SHELL_BACKWARD_WORD -> over(Words.SHELL, -1);
      case NEXT_LINE -> vertical(1);
      case PREVIOUS_LINE -> vertical(-1);
      default -> null;
    };
  }

  /** The start of the text on the line with a number, or on the last. */
  private static Target line(Editor editor, int number) {
    Buffer buffer = editor.buffer();
    int start = 0;
    for (int at = 0, left = number - 1; left > 0 && at < buffer.length(); at++) {
      if (Lines.isEnd(editor, at)) {
        start = at + 1;
        left--;
      }
    }
    while (start < buffer.length() && Words.isBlank(buffer.charAt(start))) {
      start++;
    }
    return new Target(start, Kind.LINES, 0);
  }

  private static Motion over(Words words, int direction) {
    return (editor, count, pastLast) ->
        Target.at(words.move(editor.buffer(), editor.buffer().point(), direction * count));
  }

  private static Motion vertical(int direction) {
    return (editor, count, pastLast) -> {
      Target target = lines(editor, direction * count);
      int point = editor.buffer().point();
      return target.offset() == point ? Target.through(point).ringingIf(true) : target;
    };
  }

  /** Some place so many lines down, or up if negative; the point if there is no other line. */
  private static Target lines(Editor editor, int count) {
    Buffer buffer = editor.buffer();
    int reached = buffer.point();
    int left = editor.isMultiLine() ? Math.abs(count) : 0;
    for (int at = reached; left > 0 && (count < 0 ? at > 0 : at < buffer.length()); ) {
      if (buffer.charAt(count < 0 ? --at : at++) == '\n') {
        reached = at;
        left--;
      }
    }
    return new Target(reached, Kind.LINES, 0);
  }

  /** Running into the start rings; running into the end rings only if there was no room at all. */
  private static Target characters(Editor editor, int count, boolean pastLast) {
    Buffer buffer = editor.buffer();
    int to = stepInLine(editor, count);
    if (count < 0) {
      return Target.at(to).ringingIf(to == stepInLine(editor, count + 1));
    }
    if (!pastLast && Lines.isEnd(editor, to)) {
      to = to > buffer.point() ? buffer.step(to, -1) : stepInLine(editor, -1);
    }
    return Target.at(to).ringingIf(count > 0 && to == buffer.point());
  }

  private static Target words(Editor editor, boolean big, int count, boolean pastLast) {
    Buffer buffer = editor.buffer();
    int point = buffer.point();
    if (count < 0) {
      return previousWord(editor, big, -count).ringingIf(point == 0);
    }
    // As in Readline, the last character counts as the end only if it is a single byte.
    boolean onLast = !pastLast && point == buffer.length() - 1 && buffer.charAt(point) < 0x80;
    return buffer.atEnd() || onLast
        ? Target.at(point).ringingIf(true)
        : nextWord(editor, big, count);
  }

  private static Target nextWord(Editor editor, boolean big, int count) {
    return new Target(
        ViWords.of(editor, big).next(editor.buffer().point(), count), Kind.NEXT_WORD, 0);
  }

  private static Target previousWord(Editor editor, boolean big, int count) {
    return Target.at(ViWords.of(editor, big).previous(editor.buffer().point(), count));
  }

  private static Target wordEnd(Editor editor, boolean big, int count, boolean pastLast) {
    Buffer buffer = editor.buffer();
    int point = buffer.point();
    boolean stays = !pastLast && buffer.step(point, 1) == buffer.length();
    return Target.through(stays ? point : ViWords.of(editor, big).last(point, count))
        .ringingIf(count < 0);
  }

  private static Target column(Editor editor, int column) {
    int to = editor.buffer().step(Lines.start(editor), Math.max(0, column - 1));
    return Target.at(Math.min(to, Lines.end(editor)));
  }
}
