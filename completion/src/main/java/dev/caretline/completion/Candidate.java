package dev.caretline.completion;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A completion that is more than its text. It is immutable, and as a {@code CharSequence} it is
 * that text, so it can stand wherever a completer would give a string.
 */
public final class Candidate implements CharSequence {
  private final String text;
  private final String display;
  private final String description;
  private final @Nullable String suffix;
  private final boolean unfiltered;

  private Candidate(
      String text,
      String display,
      String description,
      @Nullable String suffix,
      boolean unfiltered) {
    this.text = Objects.requireNonNull(text, "text");
    this.display = Objects.requireNonNull(display, "display");
    this.description = Objects.requireNonNull(description, "description");
    this.suffix = suffix;
    this.unfiltered = unfiltered;
  }

  /** {@return a candidate that puts this text in place of the word} */
  public static Candidate of(String text) {
    return of(text, "");
  }

  /** {@return a candidate with a description, which listings and the menu show beside it} */
  public static Candidate of(String text, String description) {
    return new Candidate(text, text, description, null, false);
  }

  /** {@return this candidate with other text for listings and the menu} */
  public Candidate withDisplay(String display) {
    return new Candidate(text, display, description, suffix, unfiltered);
  }

  /** {@return this candidate with something else than a space after it, or nothing} */
  public Candidate withSuffix(String suffix) {
    Objects.requireNonNull(suffix, "suffix");
    return new Candidate(text, display, description, suffix, unfiltered);
  }

  /** {@return this candidate, matching whatever the word is: a correction or an expansion} */
  public Candidate unfiltered() {
    return new Candidate(text, display, description, suffix, true);
  }

  /** {@return what listings and the menu show} */
  public String display() {
    return display;
  }

  /** {@return the description; empty for none} */
  public String description() {
    return description;
  }

  /** {@return the suffix, if this candidate has its own} */
  public Optional<String> suffix() {
    return Optional.ofNullable(suffix);
  }

  /** {@return whether this matches any word} */
  public boolean isUnfiltered() {
    return unfiltered;
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    return text.charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Candidate that
        && text.equals(that.text)
        && display.equals(that.display)
        && description.equals(that.description)
        && Objects.equals(suffix, that.suffix)
        && unfiltered == that.unfiltered;
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** {@return the text that replaces the word} */
  @Override
  public String toString() {
    return text;
  }
}
