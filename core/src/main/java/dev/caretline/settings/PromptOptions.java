package dev.caretline.settings;

import dev.caretline.Command;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the application chose for one read: the inside of a {@code Prompt}, and as immutable. */
public final class PromptOptions implements Cloneable {
  public static final long NO_TIMEOUT = -1;

  /** A prompt that ignores the line, so that a long line need not be copied for it. */
  public interface Constant extends UnaryOperator<String> {}

  private final UnaryOperator<String> prompt;
  private @Nullable UnaryOperator<String> right;
  private @Nullable UnaryOperator<String> status;
  private String initialText = "";
  private @Nullable Command onStart;
  private long timeoutNanos = NO_TIMEOUT;
  private int acceptAfter = Integer.MAX_VALUE;
  private @Nullable String mask;
  private boolean standalone;

  public PromptOptions(UnaryOperator<String> prompt) {
    this.prompt = prompt;
  }

  public UnaryOperator<String> prompt() {
    return prompt;
  }

  public @Nullable UnaryOperator<String> right() {
    return right;
  }

  public PromptOptions withRight(UnaryOperator<String> value) {
    PromptOptions copy = copy();
    copy.right = value;
    return copy;
  }

  public @Nullable UnaryOperator<String> status() {
    return status;
  }

  public PromptOptions withStatus(UnaryOperator<String> value) {
    PromptOptions copy = copy();
    copy.status = value;
    return copy;
  }

  public String initialText() {
    return initialText;
  }

  public PromptOptions withInitialText(String value) {
    PromptOptions copy = copy();
    copy.initialText = value;
    return copy;
  }

  public @Nullable Command onStart() {
    return onStart;
  }

  public PromptOptions withOnStart(Command value) {
    PromptOptions copy = copy();
    copy.onStart = value;
    return copy;
  }

  public long timeoutNanos() {
    return timeoutNanos;
  }

  public PromptOptions withTimeoutNanos(long value) {
    PromptOptions copy = copy();
    copy.timeoutNanos = value;
    return copy;
  }

  public int acceptAfter() {
    return acceptAfter;
  }

  public PromptOptions withAcceptAfter(int value) {
    PromptOptions copy = copy();
    copy.acceptAfter = value;
    return copy;
  }

  /** Not null for a secret. */
  public @Nullable String mask() {
    return mask;
  }

  public PromptOptions withMask(String value) {
    PromptOptions copy = copy();
    copy.mask = value;
    return copy;
  }

  /** Whether the read is apart from the application's usual input, as a secret always is. */
  public boolean isStandalone() {
    return standalone || mask != null;
  }

  public PromptOptions standalone() {
    PromptOptions copy = copy();
    copy.standalone = true;
    return copy;
  }

  /** These options for reading a secret, which is invisible unless a mask was given. */
  public PromptOptions secret() {
    return mask == null ? withMask("") : this;
  }

  private PromptOptions copy() {
    try {
      return (PromptOptions) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
