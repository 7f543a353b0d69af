package dev.caretline.completion.source;

import dev.caretline.completion.Candidate;
import dev.caretline.completion.Completer;
import dev.caretline.completion.Word;
import dev.caretline.completion.match.Query;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Fixed words, chained by their first character so that a TAB visits only those that may match. */
public final class WordList implements Completer {
  private static final int CHAINS = 64;

  /** The chain of the words that must be visited whatever was typed. */
  private static final int ALWAYS = CHAINS;

  private final CharSequence[] words;
  private final int[] first = new int[CHAINS + 1];
  private final int[] next;

  public WordList(Collection<? extends CharSequence> given) {
    words = given.toArray(new CharSequence[0]);
    next = new int[words.length];
    Arrays.fill(first, -1);
    for (int i = words.length - 1; i >= 0; i--) {
      CharSequence word = Objects.requireNonNull(words[i], "a word is null");
      String text = word.toString();
      words[i] = word instanceof Candidate ? word : text;
      int chain = word instanceof Candidate rich && rich.isUnfiltered() ? ALWAYS : chainOf(text);
      next[i] = first[chain];
      first[chain] = i;
    }
  }

  @Override
  public Collection<? extends CharSequence> complete(Word word) {
    if (word.text().isEmpty() || ((Query) word).rules().fuzzy()) {
      return Collections.unmodifiableList(Arrays.asList(words));
    }
    List<CharSequence> found = new ArrayList<>();
    for (int chain : new int[] {chainOf(word.text()), ALWAYS}) {
      for (int i = first[chain]; i >= 0; i = next[i]) {
        found.add(words[i]);
      }
    }
    return found;
  }

  private static int chainOf(String text) {
    return text.isEmpty() ? 0 : Query.foldFully(text.charAt(0)) % CHAINS;
  }
}
