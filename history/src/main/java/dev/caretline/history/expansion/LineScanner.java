package dev.caretline.history.expansion;

/** A place in a line that is being read. Past the end every character is NUL. */
final class LineScanner {
  private final String line;
  private int at;

  LineScanner(String line) {
    this.line = line;
  }

  int offset() {
    return at;
  }

  boolean atEnd() {
    return at >= line.length();
  }

  char peek(int ahead) {
    return at + ahead < line.length() ? line.charAt(at + ahead) : 0;
  }

  boolean seesDigit(int ahead) {
    return peek(ahead) >= '0' && peek(ahead) <= '9';
  }

  char next() {
    char next = peek(0);
    skip();
    return next;
  }

  void skip() {
    at = Math.min(line.length(), at + 1);
  }

  void backTo(int offset) {
    at = offset;
  }

  /** Goes over a character if it is the next. */
  boolean take(char wanted) {
    boolean there = !atEnd() && peek(0) == wanted;
    at += there ? 1 : 0;
    return there;
  }

  /** Reads digits; a huge number is read as the largest. */
  int number() {
    long number = 0;
    while (seesDigit(0)) {
      number = Math.min(Integer.MAX_VALUE - 2, number * 10 + next() - '0');
    }
    return (int) number;
  }

  /** Reads up to one of some characters, or to the end. */
  String until(String stops) {
    int start = at;
    while (!atEnd() && stops.indexOf(peek(0)) < 0) {
      at++;
    }
    return since(start);
  }

  String since(int start) {
    return line.substring(start, at);
  }
}
