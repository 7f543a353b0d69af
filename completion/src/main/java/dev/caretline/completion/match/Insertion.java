package dev.caretline.completion.match;

import static dev.caretline.completion.match.CompletionVariable.MARK_DIRECTORIES;
import static dev.caretline.completion.match.CompletionVariable.MARK_SYMLINKED_DIRECTORIES;
import static dev.caretline.completion.match.CompletionVariable.SKIP_COMPLETED_TEXT;

import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Editor;
import dev.caretline.text.Graphemes;
import java.nio.file.Files;
import java.nio.file.Path;

/** Puts matches in the line, in place of all from the word's start to the point. */
public final class Insertion {
  private Insertion() {}

  /** Inserts what several matches share, if anything. */
  public static void stem(Editor editor, Query query, String stem) {
    if (!stem.isEmpty()) {
      part(editor, query, stem);
    }
  }

  /** Inserts text that may go on, as one step of undo: in Readline, even if it equals the word. */
  public static void part(Editor editor, Query query, String text) {
    Syntax syntax = query.rules().syntax();
    Buffer buffer = editor.buffer();
    char quote = syntax.quoteFor(text, query.quote());
    String spelt =
        text.equals(query.text()) && quote == query.quote()
            ? query.line().substring(query.start(), query.point())
            : syntax.spell(text, quote);
    int end = buffer.point();
    if (SKIP_COMPLETED_TEXT.isOn(editor)) {
      int same = 0;
      int most = Math.min(spelt.length(), buffer.length() - query.start());
      while (same < most && spelt.charAt(same) == buffer.charAt(query.start() + same)) {
        same++;
      }
      end = Math.max(end, Graphemes.floor(buffer, query.start() + same));
      if (same == spelt.length() && end == query.start() + same) {
        buffer.moveTo(end);
        return;
      }
    }
    buffer.beginGroup();
    buffer.replace(query.start(), end, spelt);
    buffer.endGroup();
  }

  /** Inserts a match and then its suffix, which Readline undoes by itself. */
  public static void whole(Editor editor, Query query, Match match) {
    part(editor, query, match.text());
    Syntax syntax = query.rules().syntax();
    Buffer buffer = editor.buffer();
    String suffix = match.suffix();
    Path file = match.file();
    if (suffix != null) {
      addOrSkip(buffer, suffix);
    } else if (file != null && Files.isDirectory(file)) {
      // A link gets its slash only when there was nothing else to add.
      boolean waits =
          !MARK_SYMLINKED_DIRECTORIES.isOn(editor)
              && !match.text().equals(query.text())
              && Files.isSymbolicLink(file);
      String separator = String.valueOf(syntax.separatorAfter(match.text()));
      if (MARK_DIRECTORIES.isOn(editor) && !waits && !follows(buffer, separator)) {
        buffer.insert(separator);
      }
    } else if (syntax.quoting()) {
      addOrSkip(buffer, closing(syntax.quoteFor(match.text(), query.quote())));
      buffer.insert(buffer.atEnd() ? " " : "");
    } else if (buffer.atEnd()) {
      buffer.insert(query.quote() == Syntax.NO_QUOTE ? " " : closing(query.quote()));
    }
  }

  /** Inserts every match, with a space after each. */
  public static void all(Editor editor, Matches matches) {
    Query query = matches.query();
    Syntax syntax = query.rules().syntax();
    StringBuilder text = new StringBuilder();
    for (Match match : matches.all()) {
      char quote = syntax.quoteFor(match.text(), Syntax.NO_QUOTE);
      text.append(syntax.spell(match.text(), quote)).append(closing(quote)).append(' ');
    }
    Buffer buffer = editor.buffer();
    buffer.beginGroup();
    buffer.replace(query.start(), buffer.point(), text.toString());
    buffer.endGroup();
  }

  private static String closing(char quote) {
    return quote == Syntax.NO_QUOTE ? "" : String.valueOf(quote);
  }

  private static void addOrSkip(Buffer buffer, String text) {
    if (follows(buffer, text)) {
      buffer.moveTo(buffer.point() + text.length());
    } else {
      buffer.insert(text);
    }
  }

  private static boolean follows(Buffer buffer, String text) {
    int end = Math.min(buffer.length(), buffer.point() + text.length());
    return buffer.subSequence(buffer.point(), end).equals(text);
  }
}
