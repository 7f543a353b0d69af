package dev.caretline.history.expansion;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line's words as a shell sees them: quotes hold one together, and an operator is one too. */
public final class ShellWords {
  private static final String BLANKS = " \t\n";
  private static final String DELIMITERS = " \t\n;&()|<>";
  private static final String QUOTES = "\"'`";

  private final String line;
  private final String delimiters;

  /** Where each word starts; a long line may have millions. */
  private final BitSet starts = new BitSet();

  private final int size;

  public ShellWords(String line) {
    this(line, DELIMITERS);
  }

  /** A delimiter that is no blank is a word of its own. */
  ShellWords(String line, String delimiters) {
    this.line = line;
    this.delimiters = delimiters;
    for (int at = skipBlanks(0); at < line.length(); at = skipBlanks(end(at))) {
      starts.set(at);
    }
    size = starts.cardinality();
  }

  public int size() {
    return size;
  }

  /** The length of the line. */
  public int length() {
    return line.length();
  }

  public List<String> toList() {
    return starts.stream().mapToObj(start -> line.substring(start, end(start))).toList();
  }

  public String get(int index) {
    return join(index, index + 1);
  }

  /** Some words with a space between each two. */
  String join(int from, int to) {
    StringBuilder words = new StringBuilder();
    for (int i = 0, at = starts.nextSetBit(0); i < to; i++, at = starts.nextSetBit(at + 1)) {
      if (i >= from) {
        words.append(i > from ? " " : "").append(line, at, end(at));
      }
    }
    return words.toString();
  }

  /** The word that an offset is in, or null. */
  @Nullable String around(int offset) {
    int start = starts.previousSetBit(offset);
    return start < 0 || end(start) <= offset ? null : line.substring(start, end(start));
  }

  /** The first start of a word at or after an offset, or -1. */
  int nextStart(int offset) {
    return starts.nextSetBit(offset);
  }

  /** The end of the word that starts at an offset. */
  int end(int start) {
    int at = start;
    if (isAt(at, delimiters) && !isAt(at, "<>;&|")) {
      return at + 1;
    }
    at = skipDigits(at);
    if (isAt(at, delimiters) && (isAt(at, "<>") || (at == start && isAt(at, ";&|")))) {
      return endOfOperator(at);
    }
    return endOfText(at, 0);
  }

  private int endOfOperator(int at) {
    char first = line.charAt(at);
    char second = at + 1 < line.length() ? line.charAt(at + 1) : 0;
    boolean redirects = first == '<' || first == '>';
    if (second == first) {
      return first == '<' && isAt(at + 2, "-<") ? at + 3 : at + 2;
    } else if (redirects && second == '&') {
      int end = skipDigits(at + 2);
      return isAt(end, "-") ? end + 1 : end;
    } else if ((first == '&' && second == '>') || (first == '>' && second == '|')) {
      return at + 2;
    }
    return redirects && second == '(' ? endOfText(at + 2, 1) : at + 1;
  }

  /** Goes over text that starts inside so many parentheses. */
  private int endOfText(int from, int nesting) {
    int depth = nesting;
    char quote = 0;
    int at = from;
    for (; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '\\' && (quote != '\'' || isAt(at + 1, "\n"))) {
        at++;
      } else if (depth > 0) {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      } else if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (isAt(at, "<>$!@?+*") && isAt(at + 1, "(")) {
        at += 2;
        depth = 1;
      } else if (isAt(at, delimiters)) {
        break;
      } else if (isAt(at, QUOTES)) {
        quote = c;
      }
    }
    return Math.min(at, line.length());
  }

  private int skipBlanks(int from) {
    int at = from;
    while (isAt(at, BLANKS)) {
      at++;
    }
    return at;
  }

  private int skipDigits(int from) {
    int at = from;
    while (isAt(at, "0123456789")) {
      at++;
    }
    return at;
  }

  private boolean isAt(int at, String characters) {
    return at < line.length() && characters.indexOf(line.charAt(at)) >= 0;
  }
}
