package dev.caretline.completion.source;

import dev.caretline.completion.Candidate;
import dev.caretline.completion.Completer;
import dev.caretline.completion.Word;
import dev.caretline.completion.match.MatchRules;
import dev.caretline.completion.match.TypedWord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Fixed words. They have no index, which would cost every launch more than it saves a TAB: most
 * words are ruled out by one character, the last that was typed, even if all start alike.
 */
public final class WordList implements Completer {
  /** A new JVM compiles a short loop that is often called long before one long loop. */
  private static final int RUN = 32;

  /** Drops the bit by which the two cases of an ASCII letter differ. */
  private static final int BLUR = ~0x20;

  private final CharSequence[] words;

  public WordList(Collection<? extends CharSequence> given) {
    words = given.toArray(new CharSequence[0]);
    for (int from = 0; from < words.length; from += RUN) {
      makeImmutable(from, Math.min(words.length, from + RUN));
    }
  }

  @Override
  public Collection<? extends CharSequence> complete(Word word) {
    if (word.text().isEmpty() || TypedWord.of(word).rules().fuzzy()) {
      return Collections.unmodifiableList(Arrays.asList(words));
    }
    char[] typed = word.text().toCharArray();
    for (int i = 0; i < typed.length; i++) {
      typed[i] = MatchRules.foldFully(typed[i]);
    }
    List<CharSequence> found = new ArrayList<>();
    for (int from = 0; from < words.length; from += RUN) {
      gather(typed, from, Math.min(words.length, from + RUN), found);
    }
    return found;
  }

  private void makeImmutable(int from, int to) {
    for (int i = from; i < to; i++) {
      if (!(words[i] instanceof String || words[i] instanceof Candidate)) {
        words[i] = Objects.requireNonNull(words[i], "a word is null").toString();
      }
    }
  }

  /** Adds the words that could match under any setting. */
  private void gather(char[] typed, int from, int to, List<CharSequence> found) {
    int last = typed.length - 1;
    int blurred = typed[last] & BLUR;
    for (int i = from; i < to; i++) {
      CharSequence word = words[i];
      // No call of ours is made for most words, since a new JVM has compiled none of them yet.
      if (word instanceof String text && text.length() > last) {
        char c = text.charAt(last);
        if ((c & BLUR) != blurred && c < 0x80 && c != '_') {
          continue;
        }
      }
      if (mayMatch(word, typed)) {
        found.add(word);
      }
    }
  }

  private static boolean mayMatch(CharSequence word, char[] typed) {
    return starts(word.toString(), typed)
        || (word instanceof Candidate rich && (rich.isUnfiltered() || rich.start().isPresent()));
  }

  private static boolean starts(String text, char[] typed) {
    int left = typed.length;
    if (text.length() < left) {
      return false;
    }
    while (left > 0 && MatchRules.foldFully(text.charAt(left - 1)) == typed[left - 1]) {
      left--;
    }
    return left == 0;
  }
}
