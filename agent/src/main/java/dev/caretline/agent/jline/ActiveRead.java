package dev.caretline.agent.jline;

import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.agent.program.PrintedText;
import java.util.Objects;
import org.jline.reader.Buffer;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.MaskingCallback;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.SyntaxError;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.LineReaderImpl;
import org.jspecify.annotations.Nullable;

/** One call of JLine's {@code readLine}, from its prompt to its result or its exception. */
final class ActiveRead {
  private final LineReaderImpl reader;
  private final ProtectedMembers members;
  private final BridgedEditor editor;
  private final WidgetRunner widgets;

  /** The text that the reader's parsed line is of. */
  private @Nullable String parsed;

  ActiveRead(LineReaderImpl reader, ProtectedMembers members, BridgedEditor editor) {
    this.reader = reader;
    this.members = members;
    this.editor = editor;
    widgets = new WidgetRunner(reader, members, editor);
  }

  LineReaderImpl reader() {
    return reader;
  }

  ProtectedMembers members() {
    return members;
  }

  WidgetRunner widgets() {
    return widgets;
  }

  String run(
      @Nullable String left,
      @Nullable String right,
      @Nullable MaskingCallback mask,
      @Nullable String initial) {
    reader.setPrompt(left);
    reader.setRightPrompt(right);
    reader.getBuffer().clear();
    reader.getHistory().attach(reader);
    members.setMask(mask);
    members.setParsedLine(null);
    members.setReading(true);
    try {
      Prompt prompt = prompt().initialText(Objects.requireNonNullElse(initial, ""));
      prompt = reader.isSet(Option.ERASE_LINE_ON_FINISH) ? prompt.eraseWhenDone() : prompt;
      if (mask != null) {
        prompt = prompt.mask(mask.display("x"));
      } else {
        prompt =
            prompt.onStart((line, count) -> widgets.runIfPresent(LineReader.CALLBACK_INIT, line));
      }
      ReadResult result = editor.read(this, prompt);
      widgets.rethrow();
      return outcome(result, mask != null);
    } finally {
      members.setReading(false);
      reader.getHistory().moveToEnd();
      if (mask != null) {
        reader.getBuffer().clear();
      }
    }
  }

  /** It follows {@code setPrompt}, unless it has sequences that only a fixed prompt may have. */
  private Prompt prompt() {
    String first = members.prompt().toAnsi();
    Prompt prompt =
        PrintedText.isPlain(first)
            ? Prompt.of(line -> members.prompt().toAnsi())
            : Prompt.of(first);
    // With no prompt to show, the line goes on after whatever the program has printed as one.
    return first.isEmpty() && members.rightPrompt().length() == 0
        ? prompt.alreadyShown()
        : prompt.right(line -> members.rightPrompt().toAnsi());
  }

  private String outcome(ReadResult result, boolean isSecret) {
    if (result instanceof ReadResult.Accepted line) {
      String text = isSecret ? line.text() : expand(line.text());
      if (!isSecret) {
        var unused = text.equals(parsed) || isComplete(text);
        mirror(text, text.length());
        widgets.runIfPresent(LineReader.CALLBACK_FINISH);
      }
      return members.finish(text);
    } else if (result instanceof ReadResult.Interrupted line) {
      var unused = Thread.interrupted(); // the exception takes the place of the flag
      throw new UserInterruptException(line.text());
    }
    throw new EndOfFileException();
  }

  /** Replaces {@code !} references by the program's rules, and shows the result as bash does. */
  private String expand(String text) {
    if (reader.isSet(Option.DISABLE_EVENT_EXPANSION)) {
      return text;
    }
    try {
      String expanded = reader.getExpander().expandHistory(reader.getHistory(), text);
      if (!expanded.equals(text)) {
        editor.lines().printAbove(expanded);
      }
      return expanded;
    } catch (IllegalArgumentException noSuchEvent) {
      return text;
    }
  }

  /** Asks the program's parser whether Enter should accept the text. */
  boolean isComplete(String text) {
    parsed = text;
    members.setParsedLine(null);
    try {
      mirror(text, text.length());
      members.setParsedLine(
          reader.getParser().parse(text, text.length(), ParseContext.ACCEPT_LINE));
    } catch (EOFError incomplete) {
      return false;
    } catch (SyntaxError forTheProgramToReport) {
      // It is complete, though wrong.
    }
    return true;
  }

  /** Copies the line into JLine's buffer, where the program's callbacks may look for it. */
  void mirror(String text, int point) {
    mirror(reader.getBuffer(), text, point);
  }

  static void mirror(Buffer buffer, String text, int point) {
    buffer.clear();
    buffer.write(text);
    buffer.cursor(text.codePointCount(0, point));
  }

  /** JLine adds a line end only where the text has none, colours aside. */
  void printAbove(String printed) {
    StringBuilder text = new StringBuilder(PrintedText.visible(printed));
    int end = text.lastIndexOf("\n");
    if (end >= 0 && PrintedText.withoutColours(text.substring(end + 1)).isEmpty()) {
      text.deleteCharAt(end);
    }
    editor.lines().printAbove(text.toString());
  }
}
