package dev.caretline.history.expansion;

import dev.caretline.history.ExpansionRules;
import dev.caretline.history.History;
import dev.caretline.history.list.EntryLog;
import java.util.function.LongConsumer;

/** Expands lines against a log, and remembers the last search and substitution between them. */
public final class Expander {
  private final EntryLog log;
  private volatile LastUsed lastUsed = new LastUsed();

  public Expander(EntryLog log) {
    this.log = log;
  }

  /**
   * Expands a line, to at most so many characters. It takes no lock, as the rules may hold the
   * application's code.
   *
   * @param work told how many characters of the log each reference has read
   */
  public History.Expansion expand(
      String line, ExpansionRules rules, int longest, LongConsumer work) {
    if (rules.event() == 0) {
      return new History.Expansion(line, false, null);
    }
    char quote = rules.openQuote();
    boolean isQuick =
        rules.quickSubstitution() != 0
            && line.startsWith("" + rules.quickSubstitution())
            && !(quote == '\'' && rules.quotesProtect());
    LineScanner in =
        new LineScanner(isQuick ? "" + rules.event() + rules.event() + ":s" + line : line);
    LastUsed last = lastUsed.copy();
    StringBuilder out = new StringBuilder();
    boolean printOnly = false;
    try {
      while (!in.atEnd()) {
        boolean isOwnStart = isQuick && in.offset() == 0;
        int offset = in.offset() - (isQuick ? "!!:s".length() : 0);
        if (isOwnStart
            || (startsReference(in, rules, quote) && !rules.exception().test(line, offset))) {
          Reference reference = new Reference(log, rules, last, in, quote, longest - out.length());
          out.append(reference.expand(out, work));
          printOnly |= reference.isPrintOnly();
        } else {
          int start = in.offset();
          quote = skipPlainText(in, rules, quote);
          out.append(in.since(start));
        }
      }
    } catch (ExpansionFailure failure) {
      return new History.Expansion(line, false, failure.getMessage());
    } finally {
      lastUsed = last;
    }
    return new History.Expansion(out.toString(), printOnly, null);
  }

  private static boolean startsReference(LineScanner in, ExpansionRules rules, char quote) {
    char next = in.peek(1);
    return in.peek(0) == rules.event()
        && !(quote == '\'' && rules.quotesProtect())
        && next != 0
        && next != quote
        && rules.plainBefore().indexOf(next) < 0;
  }

  /**
   * Goes over one character, or more if it protects them, and gives the quote that is open then.
   */
  private static char skipPlainText(LineScanner in, ExpansionRules rules, char quote) {
    boolean startsWord = in.offset() == 0 || rules.wordDelimiters().indexOf(in.peek(-1)) >= 0;
    char c = in.next();
    if (c == '\\' && !(quote == '\'' && rules.quotesProtect())) {
      in.skip();
    } else if (c == quote) {
      return 0;
    } else if (quote == 0 && (c == '"' || c == '\'')) {
      return c;
    } else if (quote == 0 && c != 0 && c == rules.comment() && startsWord) {
      in.until("\n");
    }
    return quote;
  }
}
