package dev.caretline;

import dev.caretline.settings.PromptOptions;
import dev.caretline.text.Graphemes;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A prompt, and the options of one read. It is immutable: each method returns a changed copy.
 *
 * <p>Prompt text may hold newlines and escape sequences, with or without Readline's {@code \1} and
 * {@code \2} around them. A function of the line is asked again whenever the screen is drawn. Since
 * its text may quote the user's, only colours work in that, and other sequences are shown as text.
 */
public final class Prompt {
  /** The way in, for the readers that the builder makes. */
  static final Function<Prompt, PromptOptions> OPTIONS =
      new Function<>() {
        @Override
        public PromptOptions apply(Prompt prompt) {
          return prompt.options;
        }
      };

  private final PromptOptions options;

  private Prompt(PromptOptions options) {
    this.options = options;
  }

  /** {@return a prompt with fixed text} */
  public static Prompt of(String text) {
    return live(new Fixed(text));
  }

  /** {@return a prompt whose text is a function of the line} */
  public static Prompt of(UnaryOperator<String> text) {
    return live(new OfText<>(Objects.requireNonNull(text, "text")));
  }

  /** {@return a prompt whose text is a function of the line, the cursor and the mode} */
  public static Prompt live(Function<LineState, String> text) {
    return new Prompt(new PromptOptions(Objects.requireNonNull(text, "text")));
  }

  /** {@return a copy that shows text at the right edge while the line leaves room for it} */
  @CheckReturnValue
  public Prompt right(String text) {
    return liveRight(new Fixed(text));
  }

  /** {@return a copy whose text at the right edge is a function of the line} */
  @CheckReturnValue
  public Prompt right(UnaryOperator<String> text) {
    return liveRight(new OfText<>(Objects.requireNonNull(text, "text")));
  }

  /**
   * {@return a copy whose text at the right edge is a function of the line, the cursor and the
   * mode}
   */
  @CheckReturnValue
  public Prompt liveRight(Function<LineState, String> text) {
    return new Prompt(options.withRight(Objects.requireNonNull(text, "text")));
  }

  /** {@return a copy that shows text below the line until the read ends} */
  @CheckReturnValue
  public Prompt status(String text) {
    return liveStatus(new Fixed(text));
  }

  /** {@return a copy whose text below the line is a function of the line} */
  @CheckReturnValue
  public Prompt status(UnaryOperator<String> text) {
    return liveStatus(new OfText<>(Objects.requireNonNull(text, "text")));
  }

  /**
   * {@return a copy whose text below the line is a function of the line, the cursor and the mode}
   */
  @CheckReturnValue
  public Prompt liveStatus(Function<LineState, String> text) {
    return new Prompt(options.withStatus(Objects.requireNonNull(text, "text")));
  }

  /** {@return a copy that shows a hint while the line is empty} It is shown as plain text. */
  @CheckReturnValue
  public Prompt placeholder(String text) {
    return new Prompt(options.withPlaceholder(Objects.requireNonNull(text, "text")));
  }

  /** {@return a copy whose prompt turns into this one when the read ends, however it ends} */
  @CheckReturnValue
  public Prompt transientPrompt(String text) {
    return new Prompt(options.withTransientPrompt(new Fixed(text)));
  }

  /** {@return a copy whose prompt turns into a function of the line when the read ends} */
  @CheckReturnValue
  public Prompt transientPrompt(UnaryOperator<String> text) {
    return new Prompt(
        options.withTransientPrompt(new OfText<>(Objects.requireNonNull(text, "text"))));
  }

  /** {@return a copy that leaves neither prompt nor line on the screen, as a pager's should} */
  @CheckReturnValue
  public Prompt eraseWhenDone() {
    return new Prompt(options.erasedWhenDone());
  }

  /**
   * {@return a copy that tells the terminal how the last line's command went} This needs {@link
   * LineReader.Builder#promptMarks}.
   *
   * @param status 0 for success
   */
  @CheckReturnValue
  public Prompt exitStatus(int status) {
    return new Prompt(options.withExitStatus(status));
  }

  /**
   * {@return a copy for a prompt that the application has just printed itself} It is not printed
   * again until the line has to be redrawn.
   */
  @CheckReturnValue
  public Prompt alreadyShown() {
    return new Prompt(options.alreadyShown());
  }

  /** {@return a copy that starts with this text in the line} */
  @CheckReturnValue
  public Prompt initialText(String text) {
    return new Prompt(options.withInitialText(Objects.requireNonNull(text, "text")));
  }

  /** {@return a copy that runs a command before the first key} */
  @CheckReturnValue
  public Prompt onStart(Command command) {
    return new Prompt(options.withOnStart(Objects.requireNonNull(command, "command")));
  }

  /** {@return a copy whose read ends as {@link ReadResult.TimedOut} this long after it began} */
  @CheckReturnValue
  public Prompt timeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("a timeout cannot be negative: " + timeout);
    }
    return new Prompt(
        options.withTimeoutNanos(
            timeout.toDays() > 36_500 ? PromptOptions.NO_TIMEOUT : timeout.toNanos()));
  }

  /**
   * {@return a copy with a {@linkplain LineReader.Builder#validator validator} in place of the
   * reader's} It is asked in a standalone read too, and so sees a secret.
   */
  @CheckReturnValue
  public Prompt validator(Function<String, @Nullable Refusal> validator) {
    return new Prompt(options.withValidator(Objects.requireNonNull(validator, "validator")));
  }

  /** {@return a copy that accepts the line as soon as it has this many characters} */
  @CheckReturnValue
  public Prompt acceptAfter(int characters) {
    if (characters < 1) {
      throw new IllegalArgumentException("accept after 1 character or more, not " + characters);
    }
    return new Prompt(options.withAcceptAfter(characters));
  }

  /**
   * {@return a copy for a question on the side, such as "Are you sure?"} Its read has no history,
   * completion, highlighting, suggestion or multi-line input.
   */
  @CheckReturnValue
  public Prompt standalone() {
    return new Prompt(options.standalone());
  }

  /**
   * {@return a copy whose read has another history or completion} This holds for a standalone read
   * too, but not for a secret.
   *
   * @throws IllegalArgumentException from the read, for any other kind of extension
   */
  @CheckReturnValue
  public Prompt with(Extension extension) {
    return new Prompt(options.withExtension(Objects.requireNonNull(extension, "extension")));
  }

  /** {@return a copy whose read has no extension of a kind, such as {@code History.class}} */
  @CheckReturnValue
  public Prompt without(Class<? extends Extension> kind) {
    return new Prompt(options.withoutExtension(Objects.requireNonNull(kind, "kind")));
  }

  /** {@return a copy whose read has another highlighter, even if it is standalone} */
  @CheckReturnValue
  public Prompt highlighter(Function<String, List<Span>> highlighter) {
    return liveHighlighter(new OfText<>(Objects.requireNonNull(highlighter, "highlighter")));
  }

  /** {@return a copy with another highlighter, which also sees the cursor and the mode} */
  @CheckReturnValue
  public Prompt liveHighlighter(Function<LineState, List<Span>> highlighter) {
    return new Prompt(options.withHighlighter(Objects.requireNonNull(highlighter, "highlighter")));
  }

  /**
   * {@return a copy that reads a secret} It reaches no history, kill ring, macro, completer,
   * highlighter or suggestion.
   *
   * @param mask the character to show for each one typed, or {@code ""} to show nothing
   */
  @CheckReturnValue
  public Prompt mask(String mask) {
    if (Graphemes.next(mask, 0) < mask.length()) {
      throw new IllegalArgumentException("a mask is one character or none, not " + mask);
    }
    return new Prompt(options.withMask(mask));
  }

  /** Not a lambda, since the first one costs a starting JVM tens of milliseconds. */
  private record Fixed(String text) implements PromptOptions.Constant {
    Fixed {
      Objects.requireNonNull(text, "text");
    }

    @Override
    public String apply(LineState line) {
      return text;
    }
  }
}
