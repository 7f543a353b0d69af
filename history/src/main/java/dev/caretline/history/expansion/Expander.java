package dev.caretline.history.expansion;

import dev.caretline.history.History;
import dev.caretline.history.store.Log;
import org.jspecify.annotations.Nullable;

/** Expands lines against a log, and remembers the last search and substitution between them. */
public final class Expander {
  final Log log;

  /** The text of the last {@code !?text?}, and the word in which it was found. */
  @Nullable String searched;

  @Nullable String searchedWord;

  /** The two sides of the last {@code :s}. */
  @Nullable String old;

  String replacement = "";

  public Expander(Log log) {
    this.log = log;
  }

  /** Expands a line, to at most so many characters. */
  public synchronized History.Expansion expand(String line, int longest) {
    Scanner in = new Scanner(line.startsWith("^") ? "!!:s" + line : line);
    StringBuilder out = new StringBuilder();
    boolean printOnly = false;
    boolean inQuotes = false;
    try {
      while (!in.atEnd()) {
        if (startsReference(in, inQuotes)) {
          Reference reference = new Reference(this, in, inQuotes ? '"' : 0, longest - out.length());
          out.append(reference.expand(out));
          printOnly |= reference.isPrintOnly();
          continue;
        }
        int start = in.offset();
        char c = in.next();
        if (c == '\\') {
          in.skip();
        } else if (c == '"') {
          inQuotes = !inQuotes;
        } else if (c == '\'' && !inQuotes) {
          in.until("'");
          in.skip();
        }
        out.append(in.since(start));
      }
    } catch (Refusal refusal) {
      return new History.Expansion(line, false, refusal.getMessage());
    }
    return new History.Expansion(out.toString(), printOnly, null);
  }

  private static boolean startsReference(Scanner in, boolean inQuotes) {
    char next = in.peek(1);
    return in.peek(0) == '!' && " \t\n\r=(\0".indexOf(next) < 0 && !(inQuotes && next == '"');
  }
}
