package dev.caretline.completion;

import dev.caretline.completion.match.Query;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Completes commands and then their arguments, which may be commands in turn. It is immutable.
 *
 * <p>A name that starts with {@code -} is an option. Any number may come before a command, each
 * with one value if it has a completer, as the next word or after {@code =}.
 */
public final class CommandTree implements Completer {
  private static final CommandTree EMPTY = new CommandTree(null, null);

  private record Entry(CharSequence name, @Nullable Completer arguments, @Nullable Entry earlier) {}

  private final @Nullable Entry latest;
  private final @Nullable Completer operands;

  private CommandTree(@Nullable Entry latest, @Nullable Completer operands) {
    this.latest = latest;
    this.operands = operands;
  }

  /** {@return a tree of commands or options that take nothing, each a string or a candidate} */
  public static CommandTree of(CharSequence... names) {
    CommandTree tree = EMPTY;
    for (CharSequence name : names) {
      tree = tree.with(name);
    }
    return tree;
  }

  /** {@return this tree with a command or an option that takes nothing} */
  public CommandTree with(CharSequence name) {
    return add(name, null);
  }

  /** {@return this tree with a command and its arguments, or an option and its value} */
  public CommandTree with(CharSequence name, Completer arguments) {
    return add(name, Objects.requireNonNull(arguments, "arguments"));
  }

  /**
   * {@return this tree with a completer for the words that are neither commands nor options} The
   * options are then offered only for a word that starts with {@code -}.
   */
  public CommandTree withOperands(Completer completer) {
    return new CommandTree(latest, Objects.requireNonNull(completer, "completer"));
  }

  @Override
  public Collection<? extends CharSequence> complete(Word word) throws Exception {
    Query query = (Query) word;
    List<String> words = word.preceding();
    List<String> others = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Entry entry = find(words.get(i));
      Completer arguments = entry == null ? null : entry.arguments;
      if (isOption(words.get(i))) {
        if (arguments != null && ++i == words.size()) {
          return arguments.complete(query.after(List.of()));
        }
      } else if (entry == null || !others.isEmpty()) {
        others.add(words.get(i));
      } else {
        Query rest = query.after(words.subList(i + 1, words.size()));
        return arguments == null ? List.of() : arguments.complete(rest);
      }
    }
    return offer(query.after(others));
  }

  private Collection<? extends CharSequence> offer(Query query) throws Exception {
    String lead = query.lead();
    if (isOption(lead) && lead.endsWith("=")) {
      Entry option = find(lead.substring(0, lead.length() - 1));
      Completer value = option == null ? null : option.arguments;
      return value == null ? List.of() : value.complete(query.after(List.of()));
    }
    boolean options = isOption(query.text()) || (operands == null && query.preceding().isEmpty());
    List<CharSequence> offered = new ArrayList<>();
    for (Entry entry = latest; entry != null; entry = entry.earlier) {
      if (isOption(entry.name.toString()) ? options : query.preceding().isEmpty()) {
        offered.add(entry.name);
      }
    }
    if (operands != null) {
      offered.addAll(operands.complete(query));
    }
    return offered;
  }

  private CommandTree add(CharSequence name, @Nullable Completer arguments) {
    CharSequence fixed = name instanceof Candidate ? name : name.toString();
    return new CommandTree(new Entry(fixed, arguments, latest), operands);
  }

  private @Nullable Entry find(String name) {
    Entry entry = latest;
    while (entry != null && !name.contentEquals(entry.name)) {
      entry = entry.earlier;
    }
    return entry;
  }

  private static boolean isOption(String word) {
    return word.startsWith("-");
  }
}
