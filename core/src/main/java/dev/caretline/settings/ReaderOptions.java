package dev.caretline.settings;

import dev.caretline.Diagnostic;
import dev.caretline.Limit;
import dev.caretline.LineState;
import dev.caretline.Prompt;
import dev.caretline.Refusal;
import dev.caretline.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the application chose for all reads. The builder changes it, and a reader gets a copy. */
public final class ReaderOptions implements Cloneable {
  private final String name;
  private final Function<Prompt, PromptOptions> promptOptions;
  private Map<Limit, Integer> limits = new HashMap<>();
  private Set<Extra> extras = new HashSet<>();
  private @Nullable Consumer<Diagnostic> diagnostics;
  private @Nullable Function<LineState, List<Span>> highlighter;
  private @Nullable Function<String, @Nullable String> suggester;
  private @Nullable Predicate<String> isComplete;
  private @Nullable Predicate<String> lastLine;
  private @Nullable BiFunction<Integer, String, String> indentation;
  private @Nullable Function<String, @Nullable Refusal> validator;
  private String fileSuffix = ".txt";
  private String continuation = "";
  private @Nullable BiFunction<Integer, String, String> continuations;

  /** Takes the name that {@code $if} tests, and the way into a prompt, which the API keeps shut. */
  public ReaderOptions(String name, Function<Prompt, PromptOptions> promptOptions) {
    this.name = name;
    this.promptOptions = promptOptions;
  }

  public ReaderOptions copy() {
    try {
      ReaderOptions copy = (ReaderOptions) clone();
      copy.limits = new HashMap<>(limits);
      copy.extras = new HashSet<>(extras);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  public String name() {
    return name;
  }

  public PromptOptions of(Prompt prompt) {
    return promptOptions.apply(prompt);
  }

  public int limit(Limit limit) {
    Integer value = limits.get(limit);
    return value == null ? limit.byDefault() : value;
  }

  public void setLimit(Limit limit, int value) {
    if (value < 1) {
      throw new IllegalArgumentException("Limit." + limit + " must be at least 1, not " + value);
    }
    limits.put(limit, value);
  }

  public boolean has(Extra extra) {
    return extras.contains(extra);
  }

  public void switchOn(Extra extra) {
    extras.add(extra);
  }

  public @Nullable Consumer<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public void reportTo(Consumer<Diagnostic> listener) {
    diagnostics = listener;
  }

  public @Nullable Function<LineState, List<Span>> highlighter() {
    return highlighter;
  }

  public void highlightWith(Function<LineState, List<Span>> function) {
    highlighter = function;
  }

  public @Nullable Function<String, @Nullable String> suggester() {
    return suggester;
  }

  public void suggestWith(Function<String, @Nullable String> function) {
    suggester = function;
  }

  /** The test for complete input; null unless input may have several lines. */
  public @Nullable Predicate<String> isComplete() {
    return isComplete;
  }

  /** The test that a plain line must pass before {@link #isComplete} is asked; null for none. */
  public @Nullable Predicate<String> lastLine() {
    return lastLine;
  }

  public void testLastLineWith(Predicate<String> test) {
    lastLine = test;
  }

  public String continuation() {
    return continuation;
  }

  /** What gives each further line its own prompt; null if all have the fixed one. */
  public @Nullable BiFunction<Integer, String, String> continuations() {
    return continuations;
  }

  public void continueWith(BiFunction<Integer, String, String> function) {
    continuations = function;
  }

  public void takeSeveralLines(Predicate<String> test, String prompt) {
    isComplete = test;
    continuation = prompt;
  }

  /** What gives a new line the text that it starts with; null for none. */
  public @Nullable BiFunction<Integer, String, String> indentation() {
    return indentation;
  }

  public void indentWith(BiFunction<Integer, String, String> function) {
    indentation = function;
  }

  public @Nullable Function<String, @Nullable Refusal> validator() {
    return validator;
  }

  public void validateWith(Function<String, @Nullable Refusal> function) {
    validator = function;
  }

  /** How the name of the external editor's file ends. */
  public String fileSuffix() {
    return fileSuffix;
  }

  /** Takes only what no shell or file system can misread. */
  public void setFileSuffix(String suffix) {
    boolean plain = !suffix.isEmpty() && !suffix.endsWith(".");
    for (int i = 0; i < suffix.length(); i++) {
      char c = suffix.charAt(i);
      plain &= Character.isLetterOrDigit(c) ? c < 0x80 : ".-_+".indexOf(c) >= 0;
    }
    if (!plain) {
      throw new IllegalArgumentException("a file's suffix is spelt as .sql, not " + suffix);
    }
    fileSuffix = suffix.startsWith(".") ? suffix : "." + suffix;
  }

  /** Which of the extras that bring default keys are on. */
  public List<Boolean> extrasWithKeys() {
    return List.of(
        isComplete != null, has(Extra.EXTERNAL_EDITOR), has(Extra.SELECTION), has(Extra.CLIPBOARD));
  }
}
