package dev.caretline.completion.source;

import dev.caretline.completion.Completer;
import dev.caretline.completion.match.Matches;
import dev.caretline.completion.match.Query;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** Completers made of others. */
public final class Combinations {
  private Combinations() {}

  public static Completer both(Completer one, Completer other) {
    Objects.requireNonNull(other, "other");
    return word -> {
      List<CharSequence> all = new ArrayList<>(one.complete(word));
      all.addAll(other.complete(word));
      return all;
    };
  }

  public static Completer either(Completer one, Completer other) {
    Objects.requireNonNull(other, "other");
    return word -> {
      Collection<? extends CharSequence> first = one.complete(word);
      return Matches.among(first, (Query) word).size() > 0 ? first : other.complete(word);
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
