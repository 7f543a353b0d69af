package dev.caretline.history.expansion;

import dev.caretline.history.ExpansionRules;

/** The modifiers after one reference, each behind a colon. */
final class Modifiers {
  private final ExpansionRules rules;
  private final LastUsed memory;
  private final LineScanner in;
  private final int room;
  private boolean printOnly;

  Modifiers(ExpansionRules rules, LastUsed memory, LineScanner in, int room) {
    this.rules = rules;
    this.memory = memory;
    this.in = in;
    this.room = room;
  }

  boolean isPrintOnly() {
    return printOnly;
  }

  String apply(String words) throws ExpansionFailure {
    String text = words;
    char quoting = 0;
    int start = in.offset();
    while (in.take(':')) {
      char scope = "gaG".indexOf(in.peek(0)) >= 0 ? in.next() : 0;
      int letter = in.offset();
      char modifier = in.next();
      int slash = text.lastIndexOf('/');
      int dot = text.lastIndexOf('.');
      switch (modifier) {
        case 'h' -> text = slash < 0 ? text : text.substring(0, slash);
        case 't' -> text = text.substring(slash + 1);
        case 'r' -> text = dot < 0 ? text : text.substring(0, dot);
        case 'e' -> text = text.substring(Math.max(0, dot));
        case 'p' -> printOnly = true;
        case 'q', 'x' -> quoting = modifier;
        case 's' -> text = readSubstitution() ? substitute(text, scope, start) : text;
        case '&' -> text = substitute(text, scope, start);
        default -> throw new ExpansionFailure(in.since(letter), "unrecognized history modifier");
      }
    }
    text = quoting == 0 ? text : quote(text, quoting == 'x');
    requireRoom(text.length());
    return text;
  }

  private boolean readSubstitution() {
    if (in.atEnd()) {
      return false;
    }
    char first = in.next();
    String delimiter = Character.isHighSurrogate(first) ? "" + first + in.next() : "" + first;
    String old = side(delimiter);
    memory.old = !old.isEmpty() ? old : memory.old != null ? memory.old : memory.searched;
    memory.replacement = side(delimiter);
    return true;
  }

  /** Reads up to a delimiter and over it. A backslash makes it an ordinary character. */
  private String side(String delimiter) {
    StringBuilder side = new StringBuilder();
    while (!in.atEnd() && !takeAll(delimiter)) {
      if (takeAll("\\" + delimiter)) {
        side.append(delimiter);
      } else {
        side.append(in.next());
      }
    }
    return side.toString();
  }

  private boolean takeAll(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (in.peek(i) != text.charAt(i)) {
        return false;
      }
    }
    in.backTo(in.offset() + text.length());
    return true;
  }

  private String substitute(String text, char scope, int start) throws ExpansionFailure {
    String old = memory.old;
    if (old == null) {
      throw new ExpansionFailure(in.since(start), "no previous substitution");
    }
    int match = text.indexOf(old);
    if (match < 0) {
      throw new ExpansionFailure(in.since(start), "substitution failed");
    }
    String replacement = replacement(old);
    ShellWords words = scope == 'G' ? new ShellWords(text, rules.wordDelimiters()) : null;
    StringBuilder result = new StringBuilder();
    int copied = 0;
    while (match >= 0) {
      requireRoom((long) result.length() + replacement.length());
      result.append(text, copied, match).append(replacement);
      copied = match + old.length();
      int from = scope == 0 ? -1 : words == null ? copied : words.nextStart(copied);
      match = from < 0 ? -1 : text.indexOf(old, from);
    }
    return result.append(text, copied, text.length()).toString();
  }

  /** The new text, with the old in place of each {@code &} that has no backslash. */
  private String replacement(String old) throws ExpansionFailure {
    LineScanner side = new LineScanner(memory.replacement);
    StringBuilder replacement = new StringBuilder();
    while (!side.atEnd()) {
      char c = side.next();
      if (c == '&') {
        requireRoom((long) replacement.length() + old.length());
        replacement.append(old);
      } else {
        replacement.append(c == '\\' && side.take('&') ? '&' : c);
      }
    }
    return replacement.toString();
  }

  private String quote(String text, boolean eachWord) throws ExpansionFailure {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\'') {
        quoted.append("'\\''");
      } else if (eachWord && " \t\n".indexOf(c) >= 0) {
        quoted.append('\'').append(c).append('\'');
      } else {
        quoted.append(c);
      }
      requireRoom(quoted.length());
    }
    return quoted.append('\'').toString();
  }

  private void requireRoom(long length) throws ExpansionFailure {
    if (length > room) {
      throw new ExpansionFailure("!", "the expansion is longer than a line may be");
    }
  }
}
