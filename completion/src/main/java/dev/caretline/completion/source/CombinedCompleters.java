package dev.caretline.completion.source;

import dev.caretline.completion.Completer;
import dev.caretline.completion.match.Matches;
import dev.caretline.completion.match.TypedWord;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Completers made of others. */
public final class CombinedCompleters {
  private CombinedCompleters() {}

  public static Completer both(Completer one, Completer other) {
    Objects.requireNonNull(other, "other");
    return word -> join(one.complete(word), other.complete(word));
  }

  /** Two answers as one. Neither is copied, since either may be made as it is read. */
  private static Collection<CharSequence> join(
      Collection<? extends CharSequence> one, Collection<? extends CharSequence> other) {
    Objects.requireNonNull(one, "the candidates are null");
    Objects.requireNonNull(other, "the candidates are null");
    return new AbstractCollection<>() {
      @Override
      public int size() {
        return (int) Math.min(Integer.MAX_VALUE, (long) one.size() + other.size());
      }

      @Override
      public Iterator<CharSequence> iterator() {
        return Stream.<CharSequence>concat(one.stream(), other.stream()).iterator();
      }
    };
  }

  public static Completer either(Completer one, Completer other) {
    Objects.requireNonNull(other, "other");
    return word -> {
      Collection<? extends CharSequence> first = one.complete(word);
      return Matches.existAmong(first, TypedWord.of(word)) ? first : other.complete(word);
    };
  }

  public static Completer inOrder(List<Completer> completers) {
    if (completers.isEmpty()) {
      throw new IllegalArgumentException("inOrder needs at least one completer");
    }
    return word ->
        completers.get(Math.min(word.preceding().size(), completers.size() - 1)).complete(word);
  }
}
