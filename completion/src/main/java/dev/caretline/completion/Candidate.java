package dev.caretline.completion;

import dev.caretline.CheckReturnValue;
import dev.caretline.Style;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A completion that is more than its text. It is immutable, and as a {@code CharSequence} it is
 * that text, so it can stand wherever a completer would give a string.
 */
public final class Candidate implements CharSequence {
  private static final int WORD = -1;
  private static final Look PLAIN = new Look("", "", null);
  private static final Placing USUAL = new Placing(null, WORD, WORD, false, false);

  // What few candidates have is kept apart and shared, since an answer may hold a million.
  private record Look(String description, String group, @Nullable Style style) {}

  private record Placing(
      @Nullable String suffix, int start, int end, boolean unfiltered, boolean verbatim) {}

  private final String text;
  private final String display;
  private final @Nullable Path file;
  private final Look look;
  private final Placing placing;

  private Candidate(String text, String display, @Nullable Path file, Look look, Placing placing) {
    this.text = Objects.requireNonNull(text, "text");
    this.display = Objects.requireNonNull(display, "display");
    this.file = file;
    this.look = look;
    this.placing = placing;
  }

  /** {@return a candidate that puts this text in place of the word} */
  public static Candidate of(String text) {
    return new Candidate(text, text, null, PLAIN, USUAL);
  }

  /** {@return a candidate with a description, which listings and the menu show beside it} */
  public static Candidate of(String text, String description) {
    return of(text).with(new Look(Objects.requireNonNull(description, "description"), "", null));
  }

  /** {@return this candidate with other text for listings and the menu} */
  @CheckReturnValue
  public Candidate withDisplay(String display) {
    return new Candidate(text, display, file, look, placing);
  }

  /** {@return this candidate with something else than a space after it, or nothing} */
  @CheckReturnValue
  public Candidate withSuffix(String suffix) {
    Objects.requireNonNull(suffix, "suffix");
    return with(new Placing(suffix, placing.start, placing.end, isUnfiltered(), isVerbatim()));
  }

  /** {@return this candidate, matching whatever the word is: a correction or an expansion} */
  @CheckReturnValue
  public Candidate unfiltered() {
    return with(new Placing(placing.suffix, placing.start, placing.end, true, isVerbatim()));
  }

  /** {@return this candidate, going into the line as it is although the completion quotes} */
  @CheckReturnValue
  public Candidate verbatim() {
    return with(new Placing(placing.suffix, placing.start, placing.end, isUnfiltered(), true));
  }

  /**
   * {@return this candidate, in place of a range of {@link Word#line} and not of the word} It
   * matches if it starts with the part of that range before the point. The range must not start
   * after the point, or end after the line.
   *
   * @throws IllegalArgumentException unless {@code 0 <= start <= end}
   */
  @CheckReturnValue
  public Candidate replacing(int start, int end) {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("no range goes from " + start + " to " + end);
    }
    return with(new Placing(placing.suffix, start, end, isUnfiltered(), isVerbatim()));
  }

  /** {@return this candidate under a heading} Groups show in the order in which they are given. */
  @CheckReturnValue
  public Candidate inGroup(String heading) {
    return with(new Look(look.description, Objects.requireNonNull(heading, "heading"), look.style));
  }

  /** {@return this candidate with a style in listings and the menu} */
  @CheckReturnValue
  public Candidate withStyle(Style style) {
    return with(new Look(look.description, look.group, Objects.requireNonNull(style, "style")));
  }

  /**
   * {@return this candidate as the name of a file} It is then marked and coloured by the file's
   * type, and a folder gets a slash in place of the space.
   */
  @CheckReturnValue
  public Candidate withFile(Path file) {
    return new Candidate(text, display, Objects.requireNonNull(file, "file"), look, placing);
  }

  /** {@return what listings and the menu show} */
  public String display() {
    return display;
  }

  /** {@return the description; empty for none} */
  public String description() {
    return look.description;
  }

  /** {@return the heading of this candidate's group; empty for none} */
  public String group() {
    return look.group;
  }

  /** {@return the style, if this candidate has one} */
  public Optional<Style> style() {
    return Optional.ofNullable(look.style);
  }

  /** {@return the file that this candidate names, if any} */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** {@return the suffix, if this candidate has its own} */
  public Optional<String> suffix() {
    return Optional.ofNullable(placing.suffix);
  }

  /** {@return the start of the range that this candidate replaces, if it has its own} */
  public OptionalInt start() {
    return placing.start == WORD ? OptionalInt.empty() : OptionalInt.of(placing.start);
  }

  /** {@return the end of the range that this candidate replaces, if it has its own} */
  public OptionalInt end() {
    return placing.end == WORD ? OptionalInt.empty() : OptionalInt.of(placing.end);
  }

  /** {@return whether this matches any word} */
  public boolean isUnfiltered() {
    return placing.unfiltered;
  }

  /** {@return whether this is never quoted} */
  public boolean isVerbatim() {
    return placing.verbatim;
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
        && Objects.equals(file, that.file)
        && look.equals(that.look)
        && placing.equals(that.placing);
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

  private Candidate with(Look other) {
    return new Candidate(text, display, file, other, placing);
  }

  private Candidate with(Placing other) {
    return new Candidate(text, display, file, look, other);
  }
}
