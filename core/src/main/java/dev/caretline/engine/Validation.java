package dev.caretline.engine;

import dev.caretline.Refusal;
import dev.caretline.buffer.Buffer;
import dev.caretline.display.View;
import dev.caretline.settings.ColorVariable;
import dev.caretline.spi.Size;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The application's refusal of a line, which shows until the text changes. */
final class Validation {
  private final String message;
  private final int offset;
  private final long version;

  private Validation(String message, int offset, long version) {
    this.message = message;
    this.offset = offset;
    this.version = version;
  }

  /** Asks the validator, and tells the user of a refusal. One that fails refuses nothing. */
  static boolean passes(Editor editor, Function<String, @Nullable Refusal> validator) {
    Buffer buffer = editor.buffer();
    Refusal refusal;
    try {
      refusal = validator.apply(buffer.toString());
    } catch (Exception | StackOverflowError | LinkageError e) {
      editor.reportFailure("the validator", e);
      return true;
    }
    if (refusal == null) {
      return true;
    }
    if (editor.host().isPlain()) {
      String lineEnd = editor.host().lineEnd();
      String rows = Printable.message(refusal.message(), false, lineEnd);
      editor.screen().display().send(editor.isSecret() ? lineEnd + rows : rows);
      editor.report("a line was refused, and is skipped: " + refusal.message(), null);
      buffer.reset(editor.isSecret());
      return false;
    }
    int offset = refusal.offset() < 0 ? -1 : Graphemes.floor(buffer, refusal.offset());
    if (editor.isLongEnough()) {
      // Each further key would be refused too.
      buffer.replace(0, buffer.length(), "");
    }
    buffer.moveTo(offset < 0 ? buffer.point() : offset);
    editor.lineState().put(new Validation(refusal.message(), offset, buffer.version()));
    editor.screen().ring();
    if (!editor.input().wasTyped()) {
      // A macro's further keys were meant for the next line.
      editor.input().abort();
    }
    return false;
  }

  static void decorate(Editor editor, View view) {
    view.startOnFreshRow();
    Validation shown = editor.lineState().find(Validation.class);
    Buffer buffer = editor.buffer();
    if (shown == null || shown.version != buffer.version()) {
      return;
    }
    List<String> rows = new ArrayList<>();
    Size size = editor.screen().size();
    for (String row : shown.rows(Math.max(1, size.columns() - 1), size.rows())) {
      rows.add(view.palette().paint(ColorVariable.ERROR_COLOR, row));
    }
    view.insertBelow(rows);
    if (shown.offset >= 0 && shown.offset < buffer.length() && !editor.isSecret()) {
      view.accent(shown.offset, buffer.step(shown.offset, 1), ColorVariable.ERROR_COLOR);
    }
  }

  /** The message, broken at blanks where it can be. */
  private List<String> rows(int columns, int most) {
    List<String> rows = new ArrayList<>();
    for (String line : message.split("\r?\n", 0)) {
      String text = Printable.of(line.replace('\t', ' '));
      int start = 0;
      do {
        int end = rowEnd(text, start, columns);
        rows.add(text.substring(start, end).stripTrailing());
        start = end;
      } while (start < text.length() && rows.size() < most);
    }
    return rows;
  }

  private static int rowEnd(String text, int start, int columns) {
    int afterBlank = start;
    int width = 0;
    for (int at = start, next; at < text.length(); at = next) {
      next = Graphemes.next(text, at);
      width += Graphemes.width(text, at, next);
      afterBlank = text.charAt(at) == ' ' ? next : afterBlank;
      if (width > columns && at > start) {
        return afterBlank > start ? afterBlank : at;
      }
    }
    return text.length();
  }
}
