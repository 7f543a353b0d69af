package dev.caretline.completion.match;

import dev.caretline.completion.Candidate;
import dev.caretline.completion.Word;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a completer is asked: a copy of all that it needs, so that any thread may answer. */
public final class TypedWord implements Word {
  private final MatchRules rules;
  private final Kind kind;
  private final String line;
  private final int start;
  private final int point;
  private final String text;
  private final char quote;

  /** Found at first use, since most completers never ask. */
  private volatile @Nullable List<String> preceding;

  private TypedWord(MatchRules rules, Kind kind, String line, int start, int point) {
    this.rules = rules;
    this.kind = kind;
    this.line = line;
    this.start = start;
    this.point = point;
    WordSyntax syntax = rules.syntax();
    text = syntax.quoting() ? syntax.unquote(line, start, point) : line.substring(start, point);
    quote = syntax.openQuote(line, start, point);
  }

  private TypedWord(TypedWord like, String text, @Nullable List<String> preceding) {
    rules = like.rules;
    line = like.line;
    start = like.start;
    point = like.point;
    quote = like.quote;
    kind = like.kind;
    this.text = text;
    this.preceding = preceding;
  }

  /** The word before an offset. */
  public static TypedWord at(String line, int point, MatchRules rules, Kind kind) {
    Objects.checkFromToIndex(0, point, line.length());
    return new TypedWord(rules, kind, line, rules.syntax().wordStart(line, point), point);
  }

  /** A word as our own completers need it, even if it is a test's mock or a wrapper. */
  public static TypedWord of(Word word) {
    if (word instanceof TypedWord typed) {
      return typed;
    }
    MatchRules rules = MatchRules.of(WordSyntax.ofThisSystem(), false, false, false);
    TypedWord found = new TypedWord(rules, word.kind(), word.line(), word.start(), word.point());
    return new TypedWord(found, word.text(), word.preceding());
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
    List<String> known = preceding;
    if (known == null) {
      known = new ArgumentList(line, start, rules.syntax());
      preceding = known;
    }
    return known;
  }

  @Override
  public String quote() {
    return WordSyntax.asText(quote);
  }

  @Override
  public Kind kind() {
    return kind;
  }

  public MatchRules rules() {
    return rules;
  }

  @Override
  public String lead() {
    WordSyntax syntax = rules.syntax();
    return syntax.unquote(
        line, syntax.words().startOfLast(line, start, ArgumentList.BLANKS), start);
  }

  @Override
  public Word withPreceding(List<String> arguments) {
    return new TypedWord(this, text, Objects.requireNonNull(arguments, "arguments"));
  }

  /** Another stretch of a line as the word, breaks and all. */
  public TypedWord over(String otherLine, int from, int to) {
    return new TypedWord(rules, kind, otherLine, Math.min(from, to), to);
  }

  /** The part of the word that a match answers: for a file, the name without its folder. */
  public String partFor(Candidate match) {
    return showsNameOnly(match) ? text.substring(rules.syntax().nameStart(text)) : text;
  }

  /** Whether a match is a file's, and is shown without the folder that its text starts with. */
  boolean showsNameOnly(Candidate match) {
    return match.file().isPresent()
        && rules.syntax().nameStart(match.toString()) == match.length() - match.display().length();
  }

  /** Whether matching file names start with a home folder where the word has a tilde. */
  boolean expandsTilde() {
    return rules.expandsTilde() && text.startsWith("~");
  }

  char openQuote() {
    return quote;
  }

  @Override
  public String toString() {
    return text;
  }
}
