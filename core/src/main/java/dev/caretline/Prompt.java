package dev.caretline;

import dev.caretline.engine.Request;
import dev.caretline.text.Graphemes;
import java.time.Duration;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * A prompt, and the options of one read. It is immutable: each method returns a changed copy.
 *
 * <p>Prompt text may hold newlines and escape sequences, with or without Readline's {@code \1} and
 * {@code \2} around them. A function of the line is asked again whenever the screen is drawn. Since
 * its text may quote the user's, only colours work in that, and other sequences are shown as text.
 */
public final class Prompt {
  final Request request;

  private Prompt(Request request) {
    this.request = request;
  }

  /** {@return a prompt with fixed text} */
  public static Prompt of(String text) {
    return of(new Fixed(text));
  }

  /** {@return a prompt whose text is a function of the line} */
  public static Prompt of(UnaryOperator<String> text) {
    return new Prompt(new Request(Objects.requireNonNull(text, "text")));
  }

  /** {@return a copy that shows text at the right edge while the line leaves room for it} */
  public Prompt right(String text) {
    return right(new Fixed(text));
  }

  /** {@return a copy whose text at the right edge is a function of the line} */
  public Prompt right(UnaryOperator<String> text) {
    Prompt copy = copy();
    copy.request.right = Objects.requireNonNull(text, "text");
    return copy;
  }

  /** {@return a copy that shows text below the line until the read ends} */
  public Prompt status(String text) {
    return status(new Fixed(text));
  }

  /** {@return a copy whose text below the line is a function of the line} */
  public Prompt status(UnaryOperator<String> text) {
    Prompt copy = copy();
    copy.request.status = Objects.requireNonNull(text, "text");
    return copy;
  }

  /** {@return a copy that starts with this text in the line} */
  public Prompt initialText(String text) {
    Prompt copy = copy();
    copy.request.initialText = Objects.requireNonNull(text, "text");
    return copy;
  }

  /** {@return a copy that runs a command before the first key} */
  public Prompt onStart(Command command) {
    Prompt copy = copy();
    copy.request.onStart = Objects.requireNonNull(command, "command");
    return copy;
  }

  /** {@return a copy whose read ends as {@link ReadResult.TimedOut} this long after it began} */
  public Prompt timeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("a timeout cannot be negative: " + timeout);
    }
    Prompt copy = copy();
    copy.request.timeoutNanos = timeout.toDays() > 36_500 ? Request.NO_TIMEOUT : timeout.toNanos();
    return copy;
  }

  /** {@return a copy that accepts the line as soon as it has this many characters} */
  public Prompt acceptAfter(int characters) {
    if (characters < 1) {
      throw new IllegalArgumentException("accept after 1 character or more, not " + characters);
    }
    Prompt copy = copy();
    copy.request.acceptAfter = characters;
    return copy;
  }

  /**
   * {@return a copy for a question on the side, such as "Are you sure?"} Its read has no history,
   * completion, highlighting, suggestion or multi-line input.
   */
  public Prompt standalone() {
    Prompt copy = copy();
    copy.request.standalone = true;
    return copy;
  }

  /**
   * {@return a copy that reads a secret} It reaches no history, kill ring, macro, completer,
   * highlighter or suggestion.
   *
   * @param mask the character to show for each one typed, or {@code ""} to show nothing
   */
  public Prompt mask(String mask) {
    if (Graphemes.next(mask, 0) < mask.length()) {
      throw new IllegalArgumentException("a mask is one character or none, not " + mask);
    }
    Prompt copy = copy();
    copy.request.mask = mask;
    return copy;
  }

  /** The request for reading a secret, which is invisible unless a mask was given. */
  Request secret() {
    return request.mask == null ? mask("").request : request;
  }

  private Prompt copy() {
    return new Prompt(request.copy());
  }

  /** Not a lambda, since the first one costs a starting JVM tens of milliseconds. */
  private record Fixed(String text) implements Request.Constant {
    Fixed {
      Objects.requireNonNull(text, "text");
    }

    @Override
    public String apply(String line) {
      return text;
    }
  }
}
