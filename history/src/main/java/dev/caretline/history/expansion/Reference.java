package dev.caretline.history.expansion;

import dev.caretline.history.store.Log;
import dev.caretline.history.store.Needle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One {@code !}: an event, perhaps some of its words, and perhaps modifiers. */
final class Reference {
  private static final int LAST = Integer.MAX_VALUE;
  private static final int BEFORE_LAST = Integer.MAX_VALUE - 1;

  private final Expander memory;
  private final Scanner in;
  private final char quote;
  private final Modifiers modifiers;

  /** For a reference that is inside a quote, or 0, and may give so many characters. */
  Reference(Expander memory, Scanner in, char quote, int room) {
    this.memory = memory;
    this.in = in;
    this.quote = quote;
    modifiers = new Modifiers(memory, in, room);
  }

  /** Reads the reference, and gives what it stands for. */
  String expand(CharSequence lineSoFar) throws Refusal {
    int start = in.offset();
    in.skip();
    String event = in.take('#') ? lineSoFar.toString() : event();
    if (event == null) {
      throw new Refusal(in.since(start), "event not found");
    }
    return modifiers.apply(words(event));
  }

  boolean isPrintOnly() {
    return modifiers.isPrintOnly();
  }

  private @Nullable String event() {
    Log log = memory.log;
    if (in.take('!') || ":$*%^".indexOf(in.peek(0)) >= 0) {
      return log.text(log.before(Log.END));
    } else if (in.seesDigit(0)) {
      return log.text(log.withNumber(in.number()));
    } else if (in.peek(0) == '-' && in.seesDigit(1)) {
      in.skip();
      return log.text(log.withNumber((long) log.number(Log.END) - in.number()));
    } else if (in.take('?')) {
      return search();
    }
    String dash = in.take('-') ? "-" : "";
    String prefix = dash + in.until(" \t\n:^$*%-" + (quote == 0 ? "" : quote));
    return log.text(log.findBefore(Log.END, new Needle(prefix, true, false)));
  }

  private @Nullable String search() {
    String typed = in.until("?\n");
    in.take('?');
    String text = typed.isEmpty() ? memory.searched : typed;
    if (text == null) {
      return null;
    }
    String event = memory.log.text(memory.log.findBefore(Log.END, new Needle(text, false, false)));
    if (event != null) {
      memory.searched = text;
      memory.searchedWord = new ShellWords(event).around(event.lastIndexOf(text));
    }
    return event;
  }

  private String words(String event) throws Refusal {
    int start = in.offset();
    boolean colon = in.take(':');
    if (in.take('%')) {
      return Objects.requireNonNullElse(memory.searchedWord, "");
    }
    int first;
    int last;
    if (in.take('*')) {
      ShellWords words = new ShellWords(event);
      return words.join(1, words.size());
    } else if (in.take('$')) {
      ShellWords words = new ShellWords(event);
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
    ShellWords words = new ShellWords(event);
    int end = last == LAST ? words.size() : last == BEFORE_LAST ? words.size() - 1 : last + 1;
    if (last < first || first >= words.size() || end > words.size() || first > end) {
      throw new Refusal(in.since(start), "bad word specifier");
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
