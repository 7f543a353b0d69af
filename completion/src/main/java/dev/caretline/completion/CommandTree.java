package dev.caretline.completion;

import dev.caretline.CheckReturnValue;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** Made at first use, so that the trees on the way to this one cost nothing. */
  private volatile @Nullable Map<String, Entry> byName;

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
  @CheckReturnValue
  public CommandTree with(CharSequence name) {
    return add(name, null);
  }

  /** {@return this tree with a command and its arguments, or an option and its value} */
  @CheckReturnValue
  public CommandTree with(CharSequence name, Completer arguments) {
    return add(name, Objects.requireNonNull(arguments, "arguments"));
  }

  /**
   * {@return this tree with a completer for the words that are neither commands nor options} The
   * options are then offered only for a word that starts with {@code -}.
   */
  @CheckReturnValue
  public CommandTree withOperands(Completer completer) {
    return new CommandTree(latest, Objects.requireNonNull(completer, "completer"));
  }

  @Override
  public Collection<? extends CharSequence> complete(Word word) throws Exception {
    List<String> words = word.preceding();
    BitSet others = new BitSet();
    for (int i = 0; i < words.size(); i++) {
      String text = words.get(i);
      Entry entry = isOption(text) || others.isEmpty() ? find(text) : null;
      Completer arguments = entry == null ? null : entry.arguments;
      if (isOption(text)) {
        if (arguments != null && ++i == words.size()) {
          return arguments.complete(word.withPreceding(List.of()));
        }
      } else if (entry == null) {
        others.set(i);
      } else {
        Word rest = word.withPreceding(words.subList(i + 1, words.size()));
        return arguments == null ? List.of() : arguments.complete(rest);
      }
    }
    return offer(word.withPreceding(only(others, words)));
  }

  /** Some of the words, as a view: a pasted line may have millions. */
  private static List<String> only(BitSet kept, List<String> words) {
    if (kept.cardinality() == words.size()) {
      return words;
    }
    int[] indices = kept.stream().toArray();
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return words.get(indices[index]);
      }

      @Override
      public int size() {
        return indices.length;
      }
    };
  }

  private Collection<? extends CharSequence> offer(Word word) throws Exception {
    String lead = word.lead();
    if (isOption(lead) && lead.endsWith("=")) {
      Entry option = find(lead.substring(0, lead.length() - 1));
      Completer value = option == null ? null : option.arguments;
      return value == null ? List.of() : value.complete(word.withPreceding(List.of()));
    }
    boolean first = word.preceding().isEmpty();
    boolean options = isOption(word.text()) || (operands == null && first);
    List<CharSequence> offered = new ArrayList<>();
    for (Entry entry : entries().values()) {
      if (isOption(entry.name.toString()) ? options : first) {
        offered.add(entry.name);
      }
    }
    Completer names = unused -> offered;
    return (operands == null ? names : names.and(operands)).complete(word);
  }

  private CommandTree add(CharSequence name, @Nullable Completer arguments) {
    CharSequence fixed = name instanceof Candidate ? name : name.toString();
    return new CommandTree(new Entry(fixed, arguments, latest), operands);
  }

  private @Nullable Entry find(String name) {
    return entries().get(name);
  }

  /** The entries in the order in which they were added; of two with one name, the later. */
  private Map<String, Entry> entries() {
    Map<String, Entry> known = byName;
    if (known == null) {
      Deque<Entry> inOrder = new ArrayDeque<>();
      for (Entry entry = latest; entry != null; entry = entry.earlier) {
        inOrder.addFirst(entry);
      }
      known = new LinkedHashMap<>();
      for (Entry entry : inOrder) {
        known.put(entry.name.toString(), entry);
      }
      byName = known;
    }
    return known;
  }

  private static boolean isOption(String word) {
    return word.startsWith("-");
  }
}
