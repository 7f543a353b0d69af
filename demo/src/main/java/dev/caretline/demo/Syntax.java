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
  private static final Style NUMBER = Style.color(208);
  private static final Style OPTION = Style.color(120, 170, 255);

  private Syntax() {}

  static List<Span> highlight(String line) {
    List<Span> spans = new ArrayList<>();
    Matcher token = TOKEN.matcher(line);
    if (token.find() && Builtin.of(line).isPresent()) {
      spans.add(new Span(token.start(), token.end(), Style.BOLD.and(Style.GREEN)));
    }
    for (token.reset(); token.find(); ) {
      char first = line.charAt(token.start());
      if (first == '"' || first == '-' || Character.isDigit(first)) {
        Style style = first == '"' ? Style.YELLOW : first == '-' ? OPTION : NUMBER;
        spans.add(new Span(token.start(), token.end(), style));
      }
    }
    return spans;
  }

  static boolean isComplete(String text) {
    return text.chars().filter(c -> c == '"').count() % 2 == 0;
  }
}
