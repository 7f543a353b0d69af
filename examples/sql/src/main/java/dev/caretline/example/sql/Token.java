package dev.caretline.example.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A piece of SQL text. A quote or a comment that is still open runs to the end of the text. */
record Token(Kind kind, int start, String text, boolean isOpen) {
  enum Kind {
    WORD,
    NUMBER,
    STRING,
    QUOTED_NAME,
    COMMENT,
    SYMBOL
  }

  /** Splits any text, however unfinished, and leaves out the blanks. */
  static List<Token> allIn(String sql) {
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < sql.length(); ) {
      if (Character.isWhitespace(sql.charAt(at))) {
        at++;
      } else {
        Token token = startingAt(sql, at);
        tokens.add(token);
        at = token.end();
      }
    }
    return tokens;
  }

  /** The tokens that are not comments. */
  static List<Token> codeIn(String sql) {
    return allIn(sql).stream().filter(token -> token.kind != Kind.COMMENT).toList();
  }

  private static Token startingAt(String sql, int start) {
    char first = sql.charAt(start);
    if (sql.startsWith("--", start)) {
      int end = sql.indexOf('\n', start);
      return new Token(
          Kind.COMMENT, start, sql.substring(start, end < 0 ? sql.length() : end), false);
    } else if (sql.startsWith("/*", start)) {
      return enclosed(Kind.COMMENT, sql, start, "*/");
    } else if (sql.startsWith("$$", start)) {
      return enclosed(Kind.STRING, sql, start, "$$");
    } else if (first == '\'' || first == '"') {
      return enclosed(
          first == '"' ? Kind.QUOTED_NAME : Kind.STRING, sql, start, String.valueOf(first));
    }
    boolean isNumber = Character.isDigit(first);
    int end = start;
    while (end < sql.length()
        && (isWordPart(sql.charAt(end)) || (isNumber && sql.charAt(end) == '.'))) {
      end++;
    }
    return end == start
        ? new Token(Kind.SYMBOL, start, String.valueOf(first), false)
        : new Token(isNumber ? Kind.NUMBER : Kind.WORD, start, sql.substring(start, end), false);
  }

  /** A doubled quote needs no care: it makes two tokens of one kind, side by side. */
  private static Token enclosed(Kind kind, String sql, int start, String closer) {
    int close = sql.indexOf(closer, start + closer.length());
    return new Token(
        kind,
        start,
        sql.substring(start, close < 0 ? sql.length() : close + closer.length()),
        close < 0);
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || Character.isSurrogate(c) || c == '_' || c == '$';
  }

  int end() {
    return start + text.length();
  }

  /** The text as SQL compares it: in one case, unless it is quoted. */
  String name() {
    return kind == Kind.WORD ? text.toLowerCase(Locale.ROOT) : text;
  }

  boolean is(String name) {
    return name().equals(name);
  }
}
