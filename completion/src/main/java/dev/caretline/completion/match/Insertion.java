package dev.caretline.completion.match;

import static dev.caretline.completion.match.CompletionVariable.MARK_DIRECTORIES;
import static dev.caretline.completion.match.CompletionVariable.MARK_SYMLINKED_DIRECTORIES;
import static dev.caretline.completion.match.CompletionVariable.SKIP_COMPLETED_TEXT;
import static dev.caretline.text.QuotedWords.NO_QUOTE;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Lines;
import dev.caretline.completion.Candidate;
import dev.caretline.engine.Editor;
import dev.caretline.text.Graphemes;
import java.nio.file.Files;
import java.nio.file.Path;

/** Puts matches in the line, in place of all from the word's start to the point. */
public final class Insertion {
  private Insertion() {}

  /** Inserts what several matches share, if anything. */
  public static void stem(Editor editor, Matches matches, String stem) {
    if (!stem.isEmpty()) {
      part(editor, matches, stem);
    }
  }

  /** Inserts text that may go on, as one step of undo: in Readline, even if it equals the word. */
  public static void part(Editor editor, Matches matches, String text) {
    TypedWord word = matches.stemWord();
    boolean verbatim = matches.get(0).isVerbatim() && !text.equals(word.text());
    String spelt = verbatim ? text : spell(word, text, false);
    replace(editor, word.start(), editor.buffer().point(), spelt);
  }

  /** Inserts a match and then its suffix, which Readline undoes by itself. */
  public static void whole(Editor editor, Matches matches, Candidate match) {
    insert(editor, matches, match, true);
  }

  /** Inserts a match with no blank after it, since the user's next key may be something else. */
  public static void unspaced(Editor editor, Matches matches, Candidate match) {
    insert(editor, matches, match, false);
  }

  /** Inserts every match, with a space after each, in place of all that any of them replaces. */
  public static void all(Editor editor, Matches matches) {
    WordSyntax syntax = matches.word().rules().syntax();
    Buffer buffer = editor.buffer();
    int start = buffer.point();
    int end = 0;
    for (Candidate match : matches.all()) {
      start = Math.min(start, match.start().orElse(matches.word().start()));
      end = Math.max(end, buffer.point() + matches.reach(match));
    }
    StringBuilder text = new StringBuilder();
    for (Candidate match : matches.all()) {
      char quote = syntax.quoteFor(match.toString(), NO_QUOTE);
      if (match.isVerbatim()) {
        text.append(match.toString());
      } else {
        text.append(syntax.spell(match.toString(), quote, true)).append(syntax.closing(quote));
      }
      buffer.requireRoom(text.append(' ').length() - (end - start));
    }
    buffer.beginGroup();
    buffer.replace(start, end, text.toString());
    buffer.endGroup();
  }

  /** Makes the line and the point what they were when a word was taken from them. */
  public static void restore(Editor editor, TypedWord word) {
    Buffer buffer = editor.buffer();
    String line = word.line();
    int most = Math.min(line.length(), buffer.length());
    int head = 0;
    while (head < most && line.charAt(head) == buffer.charAt(head)) {
      head++;
    }
    buffer.replace(head, buffer.length(), line.substring(head));
    buffer.moveTo(word.point());
  }

  private static void insert(Editor editor, Matches matches, Candidate match, boolean spaced) {
    TypedWord word = matches.wordFor(match);
    WordSyntax syntax = word.rules().syntax();
    Buffer buffer = editor.buffer();
    String text = match.toString();
    Path file = match.file().orElse(null);
    boolean folder = file != null && Files.isDirectory(file);
    String spelt = match.isVerbatim() ? text : spell(word, text, !folder);
    int end = Math.max(word.start(), buffer.point() + matches.reach(match));
    boolean closesOwnQuote = syntax.ownQuoting() != null && spelt.endsWith(word.quote());
    if (closesOwnQuote && match.end().isEmpty() && follows(buffer, word.quote())) {
      end += word.quote().length();
    }
    replace(editor, word.start(), end, spelt);
    String suffix = match.suffix().orElse(syntax.suffix());
    suffix = spaced ? suffix : suffix.stripTrailing();
    if (match.suffix().isPresent()) {
      addOrSkip(buffer, suffix);
    } else if (file != null && folder) {
      markFolder(editor, word, text, file);
    } else if (syntax.quoting()) {
      char quote = match.isVerbatim() ? NO_QUOTE : syntax.quoteFor(text, word.openQuote());
      addOrSkip(buffer, syntax.closing(quote));
      buffer.insert(Lines.atEnd(editor) ? suffix : "");
    } else if (Lines.atEnd(editor)) {
      boolean quoted = word.openQuote() != NO_QUOTE && !word.text().isEmpty();
      buffer.insert(quoted && !match.isVerbatim() ? word.quote() : suffix);
    }
  }

  private static void markFolder(Editor editor, TypedWord word, String text, Path folder) {
    // A link gets its slash only when there was nothing else to add.
    boolean waits =
        !MARK_SYMLINKED_DIRECTORIES.isOn(editor)
            && !text.equals(word.text())
            && Files.isSymbolicLink(folder);
    String separator = String.valueOf(word.rules().syntax().separatorAfter(text));
    if (MARK_DIRECTORIES.isOn(editor) && !waits && !follows(editor.buffer(), separator)) {
      editor.buffer().insert(separator);
    }
  }

  /** Text as it goes in the line: as the user spelt it, if it is only what was typed. */
  private static String spell(TypedWord word, String text, boolean whole) {
    WordSyntax syntax = word.rules().syntax();
    char quote = syntax.quoteFor(text, word.openQuote());
    boolean asTyped =
        text.equals(word.text())
            && quote == word.openQuote()
            && !(whole && syntax.ownQuoting() != null);
    return asTyped
        ? word.line().substring(word.start(), word.point())
        : syntax.spell(text, quote, whole);
  }

  private static void replace(Editor editor, int start, int typedEnd, String spelt) {
    Buffer buffer = editor.buffer();
    int end = typedEnd;
    if (SKIP_COMPLETED_TEXT.isOn(editor)) {
      int same = 0;
      int most = Math.min(spelt.length(), buffer.length() - start);
      while (same < most && spelt.charAt(same) == buffer.charAt(start + same)) {
        same++;
      }
      end = Math.max(end, Graphemes.floor(buffer, start + same));
      if (same == spelt.length() && end == start + same) {
        buffer.moveTo(end);
        return;
      }
    }
    buffer.requireRoom((long) spelt.length() - (end - start));
    buffer.beginGroup();
    buffer.replace(start, end, spelt);
    buffer.endGroup();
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
