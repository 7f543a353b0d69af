package dev.caretline.history.commands;

import dev.caretline.history.list.Needle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A shell pattern to find in a line, with {@code *}, {@code ?}, {@code [...]} and backslashes. */
final class Glob {
  /** The runs between stars, each a test for every character of the run. */
  private final List<List<IntPredicate>> runs = new ArrayList<>();

  private final boolean anchored;
  private final boolean ignoreCase;
  private String longestLiteral = "";

  Glob(String text, boolean anchored, boolean ignoreCase) {
    this.anchored = anchored;
    this.ignoreCase = ignoreCase;
    int[] pattern = characters(text);
    List<IntPredicate> run = new ArrayList<>();
    runs.add(run);
    StringBuilder literal = new StringBuilder();
    for (int at = 0; at < pattern.length; at++) {
      int c = pattern[at];
      int setEnd = c == '[' ? setEnd(pattern, at) : -1;
      if (c == '*') {
        run = new ArrayList<>();
        runs.add(run);
      } else if (c == '?') {
        run.add(any -> true);
      } else if (setEnd > 0) {
        run.add(set(Arrays.copyOfRange(pattern, at + 1, setEnd)));
        at = setEnd;
      } else {
        int wanted = c != '\\' ? c : ++at < pattern.length ? pattern[at] : -1;
        run.add(other -> other == wanted);
        literal.appendCodePoint(wanted < 0 ? c : wanted);
        longestLiteral =
            literal.length() > longestLiteral.length() ? literal.toString() : longestLiteral;
        continue;
      }
      literal.setLength(0);
    }
  }

  /** A text that every matching line has. */
  String longestLiteral() {
    return longestLiteral;
  }

  /** Each run takes its first match, which leaves the most for the rest: there is no going back. */
  boolean isIn(String text) {
    int[] line = characters(text);
    int at = 0;
    boolean floats = !anchored;
    for (List<IntPredicate> run : runs) {
      while (!isAt(run, line, at)) {
        if (!floats || ++at > line.length) {
          return false;
        }
      }
      at += run.size();
      floats = true;
    }
    return true;
  }

  private int[] characters(String text) {
    return (ignoreCase ? Needle.fold(text) : text).codePoints().toArray();
  }

  private static boolean isAt(List<IntPredicate> run, int[] line, int at) {
    for (int i = 0; i < run.size(); i++) {
      if (at + i >= line.length || !run.get(i).test(line[at + i])) {
        return false;
      }
    }
    return true;
  }

  /** The bracket that closes a set, in which a first one is an ordinary member; or -1. */
  private static int setEnd(int[] pattern, int start) {
    int first =
        start + 1 < pattern.length && isNegation(pattern[start + 1]) ? start + 2 : start + 1;
    for (int at = first + 1; at < pattern.length; at++) {
      if (pattern[at] == ']') {
        return at;
      }
    }
    return -1;
  }

  private static IntPredicate set(int[] members) {
    boolean negated = isNegation(members[0]);
    return c -> {
      for (int at = negated ? 1 : 0; at < members.length; at++) {
        int low = members[at];
        at += at + 2 < members.length && members[at + 1] == '-' ? 2 : 0;
        if (c >= low && c <= members[at]) {
          return !negated;
        }
      }
      return negated;
    };
  }

  private static boolean isNegation(int c) {
    return c == '!' || c == '^';
  }
}
