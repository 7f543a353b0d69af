package dev.caretline.example.sql;

import dev.caretline.Span;
import dev.caretline.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the shell knows of SQL text without asking the database. */
final class Syntax {
  static final Set<String> KEYWORDS =
      Set.of(
          """
      add all alter and as asc begin between bigint boolean by cascade case check column commit \
      constraint create cross date decimal default delete desc distinct drop else end except \
      exists explain false fetch foreign from full grant group having if in index inner insert int \
      intersect into is join key left like limit merge not null offset on or order outer primary \
      references right rollback select set show table then timestamp true truncate union unique \
      update using values varchar view when where with"""
              .split(" ", 0));

  // Colours of middling brightness can be read on black and on white.
  private static final Style KEYWORD = Style.color(32).and(Style.BOLD);
  private static final Style STRING = Style.color(28);
  private static final Style NUMBER = Style.color(166);
  private static final Style COMMENT = Style.color(244);

  private Syntax() {}

  static List<Span> highlight(String text) {
    if (ShellCommand.startsIn(text)) {
      return List.of(
          new Span(0, text.indexOf('\\') + ShellCommand.words(text).get(0).length(), KEYWORD));
    }
    List<Span> spans = new ArrayList<>();
    for (Token token : Token.allIn(text)) {
      Style style = styleOf(token);
      if (style != null) {
        spans.add(new Span(token.start(), token.end(), style));
      }
    }
    return spans;
  }

  private static @Nullable Style styleOf(Token token) {
    return switch (token.kind()) {
      case WORD -> KEYWORDS.contains(token.name()) ? KEYWORD : null;
      case STRING -> STRING;
      case NUMBER -> NUMBER;
      case COMMENT -> COMMENT;
      case QUOTED_NAME, SYMBOL -> null;
    };
  }

  /** Whether Enter should run the text, rather than add a line to it. */
  static boolean isComplete(String text) {
    List<Token> code = Token.codeIn(text);
    return ShellCommand.startsIn(text)
        || (openQuote(text).isEmpty() && (code.isEmpty() || last(code).is(";")));
  }

  /** A quick look at one line, so that a long statement in a script is not split up at each. */
  static boolean mayEndStatement(String line) {
    return line.contains(";") || line.contains("*/") || isComplete(line);
  }

  /** The statements in the text, without their semicolons and leading comments. */
  static List<String> statements(String text) {
    List<String> statements = new ArrayList<>();
    int start = -1;
    for (Token token : Token.codeIn(text)) {
      if (!token.is(";")) {
        start = start < 0 ? token.start() : start;
      } else if (start >= 0) {
        statements.add(text.substring(start, token.start()));
        start = -1;
      }
    }
    if (start >= 0) {
      statements.add(text.substring(start));
    }
    return statements;
  }

  /** Whether a statement starts as one that only reads. */
  static boolean isQuery(String statement) {
    return Set.of("select", "with").contains(Token.codeIn(statement).get(0).name());
  }

  static boolean mayChangeSchema(String statement) {
    return !Set.of("select", "with", "insert", "update", "delete")
        .contains(Token.codeIn(statement).get(0).name());
  }

  /** Whether a statement drops or empties a table, a column or anything else. */
  static boolean destroys(String statement) {
    List<Token> code = Token.codeIn(statement);
    return code.get(0).is("truncate") || code.stream().anyMatch(token -> token.is("drop"));
  }

  /** What the text has left open, as psql shows it: a quote, {@code *}, a bracket, or a dash. */
  static String unfinished(String text) {
    String quote = openQuote(text);
    return !quote.isEmpty() ? quote : openBrackets(text).isEmpty() ? "-" : "(";
  }

  /** The indentation of the line that follows the text. In a quote it would change the value. */
  static String indentation(String text) {
    return openQuote(text).isEmpty() ? "  ".repeat(openBrackets(text).size()) : "";
  }

  /** The offset of a bracket that has no partner, or -1. */
  static int loneBracket(String text) {
    int depth = 0;
    for (Token token : Token.codeIn(text)) {
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (depth < 0) {
        return token.start();
      }
    }
    return depth == 0 ? -1 : last(openBrackets(text)).start();
  }

  private static List<Token> openBrackets(String text) {
    List<Token> open = new ArrayList<>();
    for (Token token : Token.codeIn(text)) {
      if (token.is("(")) {
        open.add(token);
      } else if (token.is(")") && !open.isEmpty()) {
        open.remove(open.size() - 1);
      }
    }
    return open;
  }

  private static String openQuote(String text) {
    List<Token> tokens = Token.allIn(text);
    return tokens.isEmpty() || !last(tokens).isOpen()
        ? ""
        : last(tokens).text().substring(0, 1).replace('/', '*');
  }

  private static Token last(List<Token> tokens) {
    return tokens.get(tokens.size() - 1);
  }
}
