package dev.caretline.history.expansion;

import dev.caretline.history.ExpansionRules;
import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.Needle;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One {@code !}: an event, perhaps some of its words, and perhaps modifiers. */
final class Reference {
  private static final int LAST = Integer.MAX_VALUE;
  private static final int BEFORE_LAST = Integer.MAX_VALUE - 1;

  private final EntryLog log;
  private final ExpansionRules rules;
  private final LastUsed memory;
  private final LineScanner in;
  private final char quote;
  private final Modifiers modifiers;

  /** How far back a search has gone. */
  private long place = EntryLog.END;

  /** For a reference that is inside a quote, or 0, and may give so many characters. */
  Reference(
      EntryLog log, ExpansionRules rules, LastUsed memory, LineScanner in, char quote, int room) {
    this.log = log;
    this.rules = rules;
    this.memory = memory;
    this.in = in;
    this.quote = quote;
    modifiers = new Modifiers(rules, memory, in, room);
  }

  /** Reads the reference, and gives what it stands for. */
  String expand(CharSequence lineSoFar, LongConsumer work) throws ExpansionFailure {
    int start = in.offset();
    in.skip();
    String event = in.take('#') ? lineSoFar.toString() : event();
    work.accept(log.distance(place, EntryLog.END) + (event == null ? 0 : event.length()));
    if (event == null) {
      throw new ExpansionFailure(in.since(start), "event not found");
    }
    return modifiers.apply(words(event));
  }

  boolean isPrintOnly() {
    return modifiers.isPrintOnly();
  }

  private @Nullable String event() {
    if (in.take(rules.event()) || ":$*%^".indexOf(in.peek(0)) >= 0) {
      return log.text(log.before(EntryLog.END));
    } else if (in.seesDigit(0)) {
      return log.text(log.withNumber(in.number()));
    } else if (in.peek(0) == '-' && in.seesDigit(1)) {
      in.skip();
      return log.text(log.withNumber((long) log.number(EntryLog.END) - in.number()));
    } else if (in.take('?')) {
      return search();
    }
    String dash = in.take('-') ? "-" : "";
    String prefix =
        dash + in.until(" \t\n:^$*%-" + rules.prefixDelimiters() + (quote == 0 ? "" : quote));
    return find(new Needle(prefix, true, false));
  }

  private @Nullable String search() {
    String typed = in.until("?\n");
    in.take('?');
    String text = typed.isEmpty() ? memory.searched : typed;
    if (text == null) {
      return null;
    }
    String event = find(new Needle(text, false, false));
    if (event != null) {
      memory.searched = text;
      memory.searchedWord =
          new ShellWords(event, rules.wordDelimiters()).around(event.lastIndexOf(text));
    }
    return event;
  }

  private @Nullable String find(Needle needle) {
    place = log.findBefore(EntryLog.END, needle);
    return log.text(place);
  }

  private String words(String event) throws ExpansionFailure {
    int start = in.offset();
    boolean colon = in.take(':');
    if (in.take('%')) {
      return Objects.requireNonNullElse(memory.searchedWord, "");
    }
    int first;
    int last;
    if (in.take('*')) {
      ShellWords words = new ShellWords(event, rules.wordDelimiters());
      return words.join(1, words.size());
    } else if (in.take('$')) {
      ShellWords words = new ShellWords(event, rules.wordDelimiters());
      return words.size() == 0 ? event : words.get(words.size() - 1);
    } else if (in.peek(0) == '-') {
      first = 0;
    } else if (in.take('^')) {
      first = 1;
    } else if (colon && in.seesDigit(0)) {
      first = in.number();
    } else {
      in.backTo(start);
      return event;
    }
    last = last(first);
    ShellWords words = new ShellWords(event, rules.wordDelimiters());
    int end = last == LAST ? words.size() : last == BEFORE_LAST ? words.size() - 1 : last + 1;
    if (last < first || first >= words.size() || end > words.size() || first > end) {
      throw new ExpansionFailure(in.since(start), "bad word specifier");
    }
    return words.join(first, end);
  }

  private int last(int first) {
    if (in.take('^')) {
      return 1;
    } else if (in.take('*')) {
      return LAST;
    } else if (!in.take('-')) {
      return first;
    } else if (in.seesDigit(0)) {
      return in.number();
    }
    return in.take('$') ? LAST : in.take('^') ? 1 : BEFORE_LAST;
  }
}
