package dev.caretline.agent.jline;

import dev.caretline.Line;
import java.util.Set;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Buffer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.Macro;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.reader.impl.LineReaderImpl;
import org.jspecify.annotations.Nullable;

/**
 * Runs the program's widgets during one read. A widget works on JLine's buffer, so the line is
 * copied there before it runs and back afterwards.
 */
final class WidgetRunner {
  private static final Set<String> DRAWING =
      Set.of(LineReader.CLEAR, LineReader.REDRAW_LINE, LineReader.REDISPLAY, LineReader.FRESH_LINE);

  private final LineReaderImpl reader;
  private final ProtectedMembers members;
  private final BridgedEditor editor;
  private final Thread readingThread = Thread.currentThread();

  /** The line while a widget runs. Only the reading thread may use it. */
  private @Nullable Line line;

  private int count = 1;
  private @Nullable RuntimeException thrown;
  private volatile boolean cleared;

  WidgetRunner(LineReaderImpl reader, ProtectedMembers members, BridgedEditor editor) {
    this.reader = reader;
    this.members = members;
    this.editor = editor;
  }

  /** Which of JLine's own widgets a name stands for, directly or as an alias, if any. */
  static @Nullable String builtIn(LineReaderImpl reader, String name) {
    Widget widget = reader.getWidgets().get(name);
    if (widget != null && widget == reader.getBuiltinWidgets().get(name)) {
      return name;
    }
    String target = widget == null ? name : String.valueOf(widget);
    return target.startsWith(".") && reader.getBuiltinWidgets().containsKey(target.substring(1))
        ? target.substring(1)
        : null;
  }

  void runKey(ProgramBindings.Key key, Line on, int repeats) {
    KeyMap<Binding> keymap = reader.getKeyMaps().get(key.keymap());
    Binding binding = keymap == null ? null : keymap.getBound(key.keys());
    if (binding instanceof Macro macro) {
      on.pushInput(macro.getSequence());
    } else if (binding instanceof Reference reference) {
      run(() -> apply(reference.name()), on, repeats);
    } else if (binding instanceof Widget widget) {
      run(widget, on, repeats);
    }
  }

  void runIfPresent(String name, Line on) {
    if (reader.getWidgets().containsKey(name)) {
      run(
          () -> {
            runIfPresent(name);
            return true;
          },
          on,
          1);
    }
  }

  /** Runs a callback, whose answer means nothing. */
  void runIfPresent(String name) {
    var unused = apply(name);
  }

  /** As in JLine, what a widget throws ends the read and reaches the caller of {@code readLine}. */
  private void run(Widget widget, Line on, int repeats) {
    line = on;
    count = repeats;
    members.beforeWidget(repeats);
    ActiveRead.mirror(reader.getBuffer(), on.text(), on.point());
    try {
      boolean worked = widget.apply();
      copyBack(on);
      switch (members.state()) {
        case "DONE" -> on.accept();
        case "EOF" -> throw new EndOfFileException();
        case "INTERRUPT" -> throw new UserInterruptException(on.text());
        default -> {
          if (!worked) {
            on.bell();
          }
        }
      }
    } catch (RuntimeException e) {
      thrown = e;
      on.accept();
    } finally {
      line = null;
    }
  }

  void rethrow() {
    if (thrown != null) {
      throw thrown;
    }
  }

  /** JLine's {@code callWidget}, from any thread. */
  void call(String name) {
    if (DRAWING.contains(name) || Thread.currentThread() == readingThread) {
      var unused = apply(name);
    } else {
      var unused = editor.lines().edit((on, repeats) -> run(() -> apply(name), on, repeats));
    }
  }

  private boolean apply(String name) {
    String builtIn = builtIn(reader, name);
    String command = ReadlineNames.commandFor(builtIn);
    String known = builtIn != null ? builtIn : name;
    if (DRAWING.contains(known)) {
      draw(known);
      return true;
    } else if (command == null) {
      Widget widget =
          (builtIn != null ? reader.getBuiltinWidgets() : reader.getWidgets()).get(known);
      return widget != null && widget.apply();
    }
    Line on = line;
    if (on != null) {
      copyBack(on);
      on.run(command.equals("complete") && indents(on) ? "tab-insert" : command, count);
      ActiveRead.mirror(reader.getBuffer(), on.text(), on.point());
    }
    return on != null;
  }

  /** A program may ask that TAB indent a row that is still blank. */
  private boolean indents(Line on) {
    String before = on.text().substring(0, on.point());
    return reader.isSet(LineReader.Option.INSERT_TAB)
        && on.keys().equals("\t")
        && before.substring(before.lastIndexOf('\n') + 1).isBlank();
  }

  /**
   * Programs print with {@code clear}, their own output, {@code redraw-line} and {@code redisplay}.
   */
  private void draw(String name) {
    if (name.equals(LineReader.CLEAR)) {
      cleared = true;
      editor.terminal().clearRow();
    } else if (name.equals(LineReader.REDRAW_LINE) || cleared) {
      cleared = false;
      editor.terminal().redrawAfresh();
    } else {
      editor.lines().refresh();
    }
  }

  /** JLine's {@code runMacro}, from any thread. */
  void type(String keys) {
    if (Thread.currentThread() == readingThread && line != null) {
      line.pushInput(keys);
    } else {
      editor.terminal().type(keys);
    }
  }

  /** The keys of the widget that is running, if one is. */
  @Nullable String keys() {
    return Thread.currentThread() == readingThread && line != null ? line.keys() : null;
  }

  /** Changes only what differs, so that the mark stays where it can. */
  private void copyBack(Line on) {
    Buffer buffer = reader.getBuffer();
    String old = on.text();
    String text = buffer.toString();
    if (!text.equals(old)) {
      int same = 0;
      while (same < Math.min(old.length(), text.length())
          && old.codePointAt(same) == text.codePointAt(same)) {
        same += Character.charCount(old.codePointAt(same));
      }
      on.replace(same, old.length(), text.substring(same));
    }
    int point = buffer.upToCursor().length();
    if (point != on.point()) {
      on.setPoint(point);
    }
  }
}
