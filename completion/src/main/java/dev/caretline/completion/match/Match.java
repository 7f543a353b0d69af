package dev.caretline.completion.match;

import dev.caretline.completion.Candidate;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A candidate of any kind, in one form. The file completer gives these as they are.
 *
 * @param suffix what follows it in the line; null for what its kind usually gets
 * @param file the file that it names, of which nothing is asked until it is shown or inserted
 */
public record Match(
    String text, String display, String description, @Nullable String suffix, @Nullable Path file)
    implements CharSequence {

  static Match of(CharSequence candidate) {
    if (candidate instanceof Match match) {
      return match;
    }
    String text = Objects.requireNonNull(candidate, "a candidate is null").toString();
    return candidate instanceof Candidate rich
        ? new Match(text, rich.display(), rich.description(), rich.suffix().orElse(null), null)
        : new Match(text, text, "", null, null);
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
  public String toString() {
    return text;
  }
}
