package dev.caretline.completion.match;

import dev.caretline.completion.Word;
import dev.caretline.engine.Editor;
import dev.caretline.host.Host;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a completer is asked: a copy of all that it needs, so that any thread may answer. */
public final class Query implements Word {
  private static final String BLANKS = " \t\n";

  /** The settings that bear on which candidates match, and in what order. */
  public record Rules(
      Syntax syntax,
      Host host,
      boolean fuzzy,
      boolean ignoresCase,
      boolean mapsCase,
      boolean matchesHidden,
      boolean expandsTilde) {}

  private final Rules rules;
  private final String line;
  private final int start;
  private final int point;
  private final String text;
  private final char quote;
  private final @Nullable List<String> preceding;

  private Query(Rules rules, String line, int start, int point, @Nullable List<String> preceding) {
    this.rules = rules;
    this.line = line;
    this.start = start;
    this.point = point;
    this.preceding = preceding;
    if (rules.syntax.quoting()) {
      Syntax.Split split = rules.syntax.split(line, start, point, "");
      text = split.last.toString();
      quote = split.quote;
    } else {
      text = line.substring(start, point);
      // Readline closes a quote that is just before the word, even one that closed another.
      boolean quoted = start > 0 && start < point && rules.syntax.isQuote(line.charAt(start - 1));
      quote = quoted ? line.charAt(start - 1) : Syntax.NO_QUOTE;
    }
  }

  /** The word before the point. */
  public static Query at(Editor editor, Syntax syntax, boolean fuzzy) {
    Rules rules =
        new Rules(
            syntax,
            editor.host(),
            fuzzy,
            CompletionVariable.COMPLETION_IGNORE_CASE.isOn(editor),
            CompletionVariable.COMPLETION_MAP_CASE.isOn(editor),
            CompletionVariable.MATCH_HIDDEN_FILES.isOn(editor),
            CompletionVariable.EXPAND_TILDE.isOn(editor));
    String line = editor.buffer().toString();
    int point = editor.buffer().point();
    return new Query(rules, line, syntax.wordStart(line, point), point, null);
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public String line() {
    return line;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int point() {
    return point;
  }

  @Override
  public List<String> preceding() {
    return List.copyOf(
        preceding != null ? preceding : rules.syntax.split(line, 0, start, BLANKS).before);
  }

  /** What stands before the word in the same argument, such as {@code --file=}. */
  public String lead() {
    return rules.syntax.split(line, 0, start, BLANKS).last.toString();
  }

  /** The same word, as if only these arguments came before it. */
  public Query after(List<String> arguments) {
    return new Query(rules, line, start, point, arguments);
  }

  /** The word from the same start, now that more of it is in the line, breaks and all. */
  public Query extendedIn(Editor editor) {
    return new Query(rules, editor.buffer().toString(), start, editor.buffer().point(), null);
  }

  /** The part of the word that a match answers: for a file, the name without its folder. */
  public String partFor(Match match) {
    return match.file() == null ? text : text.substring(rules.syntax.nameStart(text));
  }

  public Rules rules() {
    return rules;
  }

  /** Whether matching file names start with a home folder where the word has a tilde. */
  boolean expandsTilde() {
    return rules.expandsTilde && text.startsWith("~");
  }

  /** The quote that the word is in, if any. */
  char quote() {
    return quote;
  }

  /** Whether a text starts with a prefix, as far as the case rules can tell. */
  public boolean startsWith(String whole, String prefix) {
    return rules.ignoresCase ? shared(whole, prefix) == prefix.length() : whole.startsWith(prefix);
  }

  /** The length of the start that two texts share under the case rules. */
  int shared(String one, String other) {
    int most = Math.min(one.length(), other.length());
    int at = 0;
    while (at < most && fold(one.charAt(at)) == fold(other.charAt(at))) {
      at++;
    }
    return at;
  }

  private char fold(char c) {
    if (!rules.ignoresCase) {
      return c;
    }
    return rules.mapsCase ? foldFully(c) : Character.toLowerCase(c);
  }

  /** The same for any two characters that some setting takes as the same. */
  public static char foldFully(char c) {
    return c == '_' ? '-' : Character.toLowerCase(c);
  }

  @Override
  public String toString() {
    return text;
  }
}
