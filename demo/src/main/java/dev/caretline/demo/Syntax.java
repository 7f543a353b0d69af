package dev.caretline.demo;

import dev.caretline.Span;
import dev.caretline.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the shell knows of a line before it runs: its colours, and whether it is complete. */
final class Syntax {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"?|[^\\s\"]+");

  // Colours of middling brightness can be read on black and on white.
  static final Style COMMAND = Style.color(28);
  private static final Style QUOTED = Style.color(133);
  private static final Style NUMBER = Style.color(166);
  private static final Style OPTION = Style.color(60, 120, 215);

  private Syntax() {}

  static List<Span> highlight(String line) {
    List<Span> spans = new ArrayList<>();
    Matcher token = TOKEN.matcher(line);
    if (token.find() && Builtin.of(line).isPresent()) {
      spans.add(new Span(token.start(), token.end(), Style.BOLD.and(COMMAND)));
    }
    for (token.reset(); token.find(); ) {
      char first = line.charAt(token.start());
      if (first == '"' || first == '-' || Character.isDigit(first)) {
        Style style = first == '"' ? QUOTED : first == '-' ? OPTION : NUMBER;
        spans.add(new Span(token.start(), token.end(), style));
      }
    }
    return spans;
  }

  static boolean isComplete(String text) {
    String unquoted = text.replaceAll("\"[^\"]*\"", "");
    return !isInQuote(text) && count(unquoted, '(') <= count(unquoted, ')');
  }

  static boolean isInQuote(String text) {
    return count(text, '"') % 2 == 1;
  }

  private static long count(String text, char wanted) {
    return text.chars().filter(c -> c == wanted).count();
  }
}
