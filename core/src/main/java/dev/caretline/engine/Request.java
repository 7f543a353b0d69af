package dev.caretline.engine;

import dev.caretline.Command;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The inside of a {@code Prompt}, which alone sets its fields. */
public final class Request {
  public static final long NO_TIMEOUT = -1;

  /** A prompt that ignores the line, so that a long line need not be copied for it. */
  public interface Constant extends UnaryOperator<String> {}

  public final UnaryOperator<String> prompt;
  public @Nullable UnaryOperator<String> right;
  public @Nullable UnaryOperator<String> status;
  public String initialText = "";
  public @Nullable Command onStart;
  public long timeoutNanos = NO_TIMEOUT;
  public int acceptAfter = Integer.MAX_VALUE;

  public boolean standalone;

  /** Not null for a secret. */
  public @Nullable String mask;

  public Request(UnaryOperator<String> prompt) {
    this.prompt = prompt;
  }

  public Request copy() {
    Request copy = new Request(prompt);
    copy.right = right;
    copy.status = status;
    copy.initialText = initialText;
    copy.onStart = onStart;
    copy.timeoutNanos = timeoutNanos;
    copy.acceptAfter = acceptAfter;
    copy.standalone = standalone;
    copy.mask = mask;
    return copy;
  }
}
