package dev.caretline.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.host.Home;
import dev.caretline.input.Stroke;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.EditingMode;
import dev.caretline.text.Escapes;

/** The commands that belong to no other group. */
public enum Miscellany implements Action {
  ABORT("Rings the bell, and drops an argument, a search or a macro."),
  DO_LOWERCASE_VERSION("Does what the same keys do with the last in lower case."),
  DO_UPPERCASE_VERSION("Does what the same keys do with the last in upper case."),
  PREFIX_META("Makes the next key a Meta key."),
  UNDO("Undoes the last change to this line."),
  REDO("Makes the change last undone again."),
  REVERT_LINE("Undoes every change to this line."),
  TILDE_EXPAND("Replaces the `~` or `~user` that starts the word with that home folder."),
  SET_MARK("Puts the mark at the cursor; with an argument, at that position."),
  EXCHANGE_POINT_AND_MARK("Swaps the cursor and the mark, and highlights what is between."),
  CHARACTER_SEARCH("Goes to the next place where the next key typed stands."),
  CHARACTER_SEARCH_BACKWARD("Goes to the previous place where the next key typed stands."),

  ARROW_KEY_PREFIX("Takes a following A, B, C or D as the up, down, right or left arrow."),
  INSERT_COMMENT("Comments each line out and accepts them; with an argument, toggles the comment."),
  DUMP_FUNCTIONS("Lists the commands and their keys; with an argument, as an init file."),
  DUMP_VARIABLES("Lists the variables; with an argument, as an init file."),
  DUMP_MACROS("Lists the macros; with an argument, as an init file."),
  DESCRIBE_KEY("Prints the next key's spelling and binding; with an argument, so many keys'."),
  EXECUTE_NAMED_COMMAND("Asks for a command's name, which TAB completes, and runs it."),
  EDIT_COMMAND_LINE("Opens the line in `$VISUAL` or `$EDITOR`, if the application allows it."),
  EDIT_AND_EXECUTE_COMMAND("Does `edit-command-line`, and accepts the result."),
  TTY_STATUS("Rings the bell."),
  EMACS_EDITING_MODE("Switches to emacs mode."),
  VI_EDITING_MODE("Switches to vi's insert mode.");

  private final String description;

  Miscellany(String description) {
    this.description = description;
  }

  /** Whether a stroke calls off a menu or the like. C-g does so also in vi, which would type it. */
  public static boolean callsOff(Stroke stroke) {
    return stroke.runs(ABORT)
        || (stroke.keys().equals("\007") && stroke.runs(Changing.SELF_INSERT));
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Step run(Editor editor, Invocation call) {
    Buffer buffer = editor.buffer();
    int count = call.count();
    return switch (this) {
      case ABORT -> Step.ABORT;
      case DO_LOWERCASE_VERSION ->
          KeyCommands.otherCase(editor, call, Character.toLowerCase(call.key()));
      case DO_UPPERCASE_VERSION ->
          KeyCommands.otherCase(editor, call, Character.toUpperCase(call.key()));
      case PREFIX_META -> KeyCommands.behind("\033", editor, call);
      case UNDO, REDO -> undo(buffer, count);
      case REVERT_LINE -> revert(editor);
      case TILDE_EXPAND -> expandTilde(editor);
      case SET_MARK -> setMark(buffer, call);
      case EXCHANGE_POINT_AND_MARK -> exchange(editor);
      case CHARACTER_SEARCH -> (Step.AwaitKey) key -> search(editor, key, count);
      case CHARACTER_SEARCH_BACKWARD -> (Step.AwaitKey) key -> search(editor, key, -count);

      case ARROW_KEY_PREFIX -> KeyCommands.arrow(editor, call);
      case INSERT_COMMENT -> comment(editor, call.counted());
      case DUMP_FUNCTIONS -> Dumps.functions(editor, call.counted());
      case DUMP_VARIABLES -> Dumps.variables(editor, call.counted());
      case DUMP_MACROS -> Dumps.macros(editor, call.counted());
      case DESCRIBE_KEY -> KeyCommands.describe(editor, count);
      case EXECUTE_NAMED_COMMAND -> editor.isSecret() ? Step.BELL : new NamedCommand(editor, call);
      case EDIT_COMMAND_LINE -> ExternalEditor.edit(editor, false);
      case EDIT_AND_EXECUTE_COMMAND -> ExternalEditor.edit(editor, true);
      case TTY_STATUS -> Step.BELL;
      case EMACS_EDITING_MODE, VI_EDITING_MODE -> {
        editor.setOverwriting(false);
        editor.setMode(this == VI_EDITING_MODE ? EditingMode.VI_INSERT : EditingMode.EMACS);
        yield Step.DONE;
      }
    };
  }

  private Step undo(Buffer buffer, int count) {
    for (int left = count; left > 0; left--) {
      if (!(this == UNDO ? buffer.undo() : buffer.redo())) {
        return Step.BELL;
      }
    }
    return Step.DONE;
  }

  private static Step revert(Editor editor) {
    Buffer buffer = editor.buffer();
    if (buffer.undoLog().isEmpty()) {
      return Step.BELL;
    }
    while (!buffer.undoLog().isEmpty()) {
      buffer.undo();
    }
    if (editor.mode() != EditingMode.EMACS) {
      buffer.moveTo(0);
      buffer.setMark(0);
    }
    return Step.DONE;
  }

  private static Step expandTilde(Editor editor) {
    Buffer buffer = editor.buffer();
    int start = buffer.point();
    while (start > 0 && !Lines.isBlank(editor, start - 1)) {
      start--;
    }
    // As in Readline, a tilde just typed counts even inside a word.
    if (buffer.point() > 0 && buffer.charAt(buffer.point() - 1) == '~') {
      start = buffer.point() - 1;
    }
    if (start < buffer.length() && buffer.charAt(start) == '~') {
      int end = start;
      while (end < buffer.length() && !Lines.isBlank(editor, end)) {
        end++;
      }
      buffer.replace(start, end, Home.expand(editor.host(), buffer.subSequence(start, end)));
    }
    return Step.DONE;
  }

  private static Step setMark(Buffer buffer, Invocation call) {
    int count = call.count();
    if (!call.counted()) {
      buffer.setMark(buffer.point());
    } else if (count == 0 || (count > 0 && buffer.step(0, count - 1) < buffer.length())) {
      buffer.setMark(buffer.step(0, count));
    }
    return Step.DONE;
  }

  private static Step exchange(Editor editor) {
    Buffer buffer = editor.buffer();
    int mark = buffer.mark();
    buffer.setMark(buffer.point());
    buffer.moveTo(mark);
    editor.region().activate();
    return Step.DONE;
  }

  /** A search that runs out rings, and stays at the last match that it found. */
  private static Step search(Editor editor, int key, int count) {
    if (key == Escapes.ESC) {
      // As in Readline, so that the rest of an arrow key's sequence is not typed.
      editor.input().pushBack("\033");
    }
    Buffer buffer = editor.buffer();
    int direction = Integer.signum(count);
    int at = buffer.point();
    for (int left = Math.abs(count); left > 0; ) {
      int next = buffer.step(at, direction);
      if (next == at || next == buffer.length()) {
        return Step.BELL;
      }
      at = next;
      if (Character.codePointAt(buffer, at) == key) {
        buffer.moveTo(at);
        left--;
      }
    }
    return Step.DONE;
  }

  private static Step comment(Editor editor, boolean toggles) {
    Buffer buffer = editor.buffer();
    String begin = editor.settings().text(CoreVariable.COMMENT_BEGIN);
    String text = buffer.toString();
    String[] lines = editor.isMultiLine() ? text.split("\n", -1) : new String[] {text};
    boolean removes = toggles && text.contains(begin);
    for (String line : lines) {
      removes &= line.isEmpty() || line.startsWith(begin);
    }
    buffer.requireRoom(removes ? 0 : (long) lines.length * begin.length());
    for (int i = 0; i < lines.length; i++) {
      lines[i] =
          removes
              ? lines[i].substring(Math.min(begin.length(), lines[i].length()))
              : begin + lines[i];
    }
    buffer.replace(0, buffer.length(), String.join("\n", lines));
    buffer.moveTo(removes ? 0 : begin.length());
    editor.accept();
    return Step.DONE;
  }
}
