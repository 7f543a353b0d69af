package dev.caretline.driver;

import dev.caretline.Limit;
import dev.caretline.engine.Editor;
import java.util.function.Predicate;

/**
 * Finds where a statement of several plain lines ends. Only the application's test can tell, and it
 * needs the whole text, so a statement that is too long to return is still followed for a while:
 * its later lines must not be taken for statements of their own.
 */
final class PlainStatement {
  /** What the end of a line means. */
  enum Verdict {
    COMPLETE,
    GOES_ON,
    /** The statement is past what can be followed, so no later line can be trusted. */
    LOST
  }

  /** How far past {@link Limit#LINE} a statement is followed. */
  private static final int MARGIN = 1 << 20;

  /** The test may be shown this many times the longest statement, over all of one's lines. */
  private static final int PASSES = 2048;

  /** Until the test has been shown this many characters, it is asked after every line. */
  private static final long ASKED_ALWAYS = 1 << 28;

  private static final int LONGEST_FIRST_LINE = 1024;

  private final Editor editor;
  private final long longest;
  private final StringBuilder text = new StringBuilder();
  private int lineStart;
  private int secondLineStart;
  private long shown;

  PlainStatement(Editor editor) {
    this.editor = editor;
    longest = (long) editor.options().limit(Limit.LINE) + MARGIN;
  }

  /** Returns false if the statement is now {@link Verdict#LOST}. */
  boolean add(int character) {
    text.appendCodePoint(character);
    return text.length() <= longest;
  }

  Verdict endLine() {
    if (text.length() > lineStart && text.charAt(text.length() - 1) == '\r') {
      text.setLength(text.length() - 1);
    }
    if (mayEnd()) {
      shown += text.length();
      if (editor.isComplete(text.toString())) {
        return Verdict.COMPLETE;
      }
    }
    boolean followed = add('\n') && shown <= PASSES * longest;
    secondLineStart = lineStart == 0 ? text.length() : secondLineStart;
    lineStart = text.length();
    return followed ? Verdict.GOES_ON : Verdict.LOST;
  }

  private boolean mayEnd() {
    Predicate<String> test = editor.options().lastLine();
    try {
      return test == null
          ? shown < ASKED_ALWAYS || looksLast(text.substring(lineStart))
          : test.test(text.substring(lineStart));
    } catch (Exception | StackOverflowError | LinkageError e) {
      editor.report("the test for a last line failed: " + e, e);
      return true;
    }
  }

  /** Stands in for the application's test of a last line, in a statement that has grown costly. */
  private boolean looksLast(String line) {
    if (line.isBlank() || closesSomething(line) || editor.isComplete(line)) {
      return true;
    }
    return secondLineStart <= LONGEST_FIRST_LINE
        && editor.isComplete(text.substring(0, secondLineStart) + line);
  }

  /** Whether a line may close a bracket, a quote or a comment that an earlier line opened. */
  private static boolean closesSomething(String line) {
    int depth = 0;
    int unpairedQuotes = 0;
    for (int i = 0; i < line.length() && depth >= 0; i++) {
      char c = line.charAt(i);
      int quote = "'\"`".indexOf(c);
      unpairedQuotes ^= quote < 0 ? 0 : 1 << quote;
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
    }
    return depth < 0 || unpairedQuotes != 0 || line.contains("*/");
  }

  void clear() {
    text.setLength(0);
    text.trimToSize();
    lineStart = 0;
    shown = 0;
  }
}
