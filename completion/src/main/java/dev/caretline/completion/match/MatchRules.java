package dev.caretline.completion.match;

import dev.caretline.engine.Editor;
import dev.caretline.host.Host;
import org.jspecify.annotations.Nullable;

/**
 * The settings that bear on which candidates match, and in what order.
 *
 * @param host null for a word that a test has made
 */
public record MatchRules(
    WordSyntax syntax,
    boolean fuzzy,
    boolean ownOrder,
    boolean duplicates,
    @Nullable Host host,
    boolean ignoresCase,
    boolean mapsCase,
    boolean matchesHidden,
    boolean expandsTilde) {

  /** The application's choices, with every variable at its default. */
  public static MatchRules of(
      WordSyntax syntax, boolean fuzzy, boolean ownOrder, boolean duplicates) {
    return new MatchRules(syntax, fuzzy, ownOrder, duplicates, null, false, false, true, false);
  }

  /** The same choices, with an editor's variables. */
  public MatchRules in(Editor editor) {
    return new MatchRules(
        syntax,
        fuzzy,
        ownOrder,
        duplicates,
        editor.host(),
        CompletionVariable.COMPLETION_IGNORE_CASE.isOn(editor),
        CompletionVariable.COMPLETION_MAP_CASE.isOn(editor),
        CompletionVariable.MATCH_HIDDEN_FILES.isOn(editor),
        CompletionVariable.EXPAND_TILDE.isOn(editor));
  }

  /** Whether a text starts with a prefix, as far as the case rules can tell. */
  public boolean startsWith(String whole, String prefix) {
    return ignoresCase ? shared(whole, prefix) == prefix.length() : whole.startsWith(prefix);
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
    if (!ignoresCase) {
      return c;
    }
    return mapsCase ? foldFully(c) : Character.toLowerCase(c);
  }

  /** The same for any two characters that some setting takes as the same. */
  public static char foldFully(char c) {
    if (c >= 0x80) {
      return Character.toLowerCase(c);
    }
    return c == '_' ? '-' : c >= 'A' && c <= 'Z' ? (char) (c + 'a' - 'A') : c;
  }
}
