package dev.caretline.completion.match;

import dev.caretline.completion.Candidate;

/** Refuses an answer whose matches would fill the heap, as soon as it has too many. */
public final class AnswerSize {
  private static final int MOST_MATCHES = 1_000_000;
  private static final int MOST_CHARACTERS = 32_000_000;

  private int matches;
  private long characters;

  /** Counts a match that is to be kept, and returns it. */
  public Candidate count(Candidate match) {
    String text = match.toString();
    characters += text.length() + match.description().length();
    characters += match.display().equals(text) ? 0 : match.display().length();
    if (++matches > MOST_MATCHES) {
      throw new IllegalStateException("more than " + MOST_MATCHES + " candidates match");
    }
    if (characters > MOST_CHARACTERS) {
      throw new IllegalStateException(
          "the matches have more than " + MOST_CHARACTERS + " characters");
    }
    return match;
  }
}
