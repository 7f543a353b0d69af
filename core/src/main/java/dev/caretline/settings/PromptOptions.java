package dev.caretline.settings;

import dev.caretline.Command;
import dev.caretline.Extension;
import dev.caretline.LineState;
import dev.caretline.Refusal;
import dev.caretline.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the application chose for one read: the inside of a {@code Prompt}, and as immutable. */
public final class PromptOptions implements Cloneable {
  public static final long NO_TIMEOUT = -1;

  /** A prompt that ignores the line, and so cannot quote what the user typed. */
  public interface Constant extends Function<LineState, String> {}

  private final Function<LineState, String> prompt;
  private @Nullable Function<LineState, String> right;
  private @Nullable Function<LineState, String> status;
  private String initialText = "";
  private @Nullable Command onStart;
  private long timeoutNanos = NO_TIMEOUT;
  private int acceptAfter = Integer.MAX_VALUE;
  private @Nullable String mask;
  private boolean standalone;
  private String placeholder = "";
  private @Nullable Function<LineState, String> transientPrompt;
  private @Nullable Integer exitStatus;
  private @Nullable Function<String, @Nullable Refusal> validator;
  private boolean alreadyShown;
  private boolean erasedWhenDone;
  private @Nullable Function<LineState, List<Span>> highlighter;
  private List<Extension> extensions = List.of();
  private List<Class<?>> absentKinds = List.of();

  public PromptOptions(Function<LineState, String> prompt) {
    this.prompt = prompt;
  }

  public Function<LineState, String> prompt() {
    return prompt;
  }

  public @Nullable Function<LineState, String> right() {
    return right;
  }

  public PromptOptions withRight(Function<LineState, String> value) {
    PromptOptions copy = copy();
    copy.right = value;
    return copy;
  }

  public @Nullable Function<LineState, String> status() {
    return status;
  }

  public PromptOptions withStatus(Function<LineState, String> value) {
    PromptOptions copy = copy();
    copy.status = value;
    return copy;
  }

  public String placeholder() {
    return placeholder;
  }

  public PromptOptions withPlaceholder(String value) {
    PromptOptions copy = copy();
    copy.placeholder = value;
    return copy;
  }

  public @Nullable Function<LineState, String> transientPrompt() {
    return transientPrompt;
  }

  public PromptOptions withTransientPrompt(Function<LineState, String> value) {
    PromptOptions copy = copy();
    copy.transientPrompt = value;
    return copy;
  }

  public @Nullable Integer exitStatus() {
    return exitStatus;
  }

  public PromptOptions withExitStatus(int value) {
    PromptOptions copy = copy();
    copy.exitStatus = value;
    return copy;
  }

  public @Nullable Function<String, @Nullable Refusal> validator() {
    return validator;
  }

  public PromptOptions withValidator(Function<String, @Nullable Refusal> value) {
    PromptOptions copy = copy();
    copy.validator = value;
    return copy;
  }

  public boolean isAlreadyShown() {
    return alreadyShown;
  }

  public PromptOptions alreadyShown() {
    PromptOptions copy = copy();
    copy.alreadyShown = true;
    return copy;
  }

  public boolean isErasedWhenDone() {
    return erasedWhenDone;
  }

  public PromptOptions erasedWhenDone() {
    PromptOptions copy = copy();
    copy.erasedWhenDone = true;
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

  public @Nullable Function<LineState, List<Span>> highlighter() {
    return highlighter;
  }

  public PromptOptions withHighlighter(Function<LineState, List<Span>> value) {
    PromptOptions copy = copy();
    copy.highlighter = value;
    return copy;
  }

  /** The extensions that stand in for the reader's own; of two of a kind, the later counts. */
  public List<Extension> extensions() {
    return extensions;
  }

  public PromptOptions withExtension(Extension extension) {
    PromptOptions copy = copy();
    copy.extensions = new ArrayList<>(extensions);
    copy.extensions.add(extension);
    return copy;
  }

  /** The kinds of the reader's own extensions that this read does without. */
  public List<Class<?>> absentKinds() {
    return absentKinds;
  }

  public PromptOptions withoutExtension(Class<?> kind) {
    PromptOptions copy = copy();
    copy.absentKinds = new ArrayList<>(absentKinds);
    copy.absentKinds.add(kind);
    copy.extensions = new ArrayList<>(extensions);
    copy.extensions.removeIf(kind::isInstance);
    return copy;
  }

  private PromptOptions copy() {
    try {
      return (PromptOptions) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
