package dev.caretline.agent.jline;

import java.util.Objects;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.SyntaxError;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.ReaderUtils;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;

/** The prompt and the indentation of the rows after the first, by the program's settings. */
final class ContinuationPattern {
  private ContinuationPattern() {}

  /**
   * Fills in JLine's {@code secondary-prompt-pattern}.
   *
   * @param row 1 for the first continuation
   * @param above the rows before it
   */
  static String prompt(ActiveRead read, int row, String above) {
    LineReaderImpl reader = read.reader();
    String pattern =
        ReaderUtils.getString(
            reader,
            LineReader.SECONDARY_PROMPT_PATTERN,
            LineReaderImpl.DEFAULT_SECONDARY_PROMPT_PATTERN);
    EOFError error =
        pattern.contains("%M") ? unfinished(reader, above, ParseContext.SECONDARY_PROMPT) : null;
    String first = read.members().prompt().toString();
    return fill(
        pattern,
        row + ReaderUtils.getInt(reader, LineReader.LINE_OFFSET, 0),
        error == null ? "" : Objects.requireNonNullElse(error.getMissing(), ""),
        width(first.substring(first.lastIndexOf('\n') + 1)));
  }

  /** So many blanks for each bracket that is open, if the program has set {@code indentation}. */
  static String indentation(ActiveRead read, String above) {
    int step = ReaderUtils.getInt(read.reader(), LineReader.INDENTATION, 0);
    EOFError error = step > 0 ? unfinished(read.reader(), above, ParseContext.ACCEPT_LINE) : null;
    return error == null ? "" : " ".repeat(step * Math.max(0, error.getOpenBrackets()));
  }

  private static @Nullable EOFError unfinished(LineReader reader, String text, ParseContext why) {
    try {
      var unused = reader.getParser().parse(text, text.length(), why);
      return null;
    } catch (SyntaxError e) {
      return e instanceof EOFError unfinished ? unfinished : null;
    }
  }

  private static String fill(String pattern, int number, String missing, int promptWidth) {
    StringBuilder filled = new StringBuilder();
    String padding = "";
    int padAt = 0;
    int padTo = 0;
    for (int at = 0; at < pattern.length(); ) {
      char c = pattern.charAt(at++);
      int digits = at;
      while (c == '%'
          && at < pattern.length()
          && at < digits + 3
          && Character.isDigit(pattern.charAt(at))) {
        at++;
      }
      if (c != '%' || at == pattern.length()) {
        filled.append(c);
        continue;
      }
      int given = at > digits ? Integer.parseInt(pattern, digits, at, 10) : -1;
      switch (pattern.charAt(at++)) {
        case '%' -> filled.append('%');
        case 'N' -> filled.append(number);
        case 'M' -> filled.append(missing);
        case 'P' -> {
          padding = at < pattern.length() ? String.valueOf(pattern.charAt(at++)) : "";
          padAt = filled.length();
          padTo = given >= 0 ? given : promptWidth;
        }
        default -> {} // among them %{ and %}, since Caretline knows an escape sequence by itself
      }
    }
    int lacking = Math.max(0, padTo - width(filled.toString()));
    return filled.insert(padAt, padding.repeat(lacking)).toString();
  }

  private static int width(String text) {
    return AttributedString.fromAnsi(text).columnLength();
  }
}
