package dev.caretline.completion.commands;

import dev.caretline.completion.Completer;
import dev.caretline.completion.Completion;
import dev.caretline.completion.MatchDisplay;
import dev.caretline.completion.Word;
import dev.caretline.completion.match.CompletionVariable;
import dev.caretline.completion.match.MatchRules;
import dev.caretline.completion.match.Matches;
import dev.caretline.completion.match.TypedWord;
import dev.caretline.completion.match.WordSyntax;
import dev.caretline.completion.show.Listing;
import dev.caretline.display.View;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Plugin;
import dev.caretline.engine.Step;
import dev.caretline.host.Host;
import dev.caretline.input.Keymap;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.Variable;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a {@link Completion} really is: the application's choices, and no editor's state. */
public final class CompletionPlugin implements Completion, Plugin {
  // Bits, since an enum and its set would be three more classes to load at every launch.
  public static final int MENU = 1;
  public static final int FUZZY = 2;
  public static final int OWN_ORDER = 4;
  public static final int DUPLICATES = 8;
  public static final int AS_YOU_TYPE = 16;

  private static final List<CompletionCommand> COMMANDS = List.of(CompletionCommand.values());

  /** Null for file names on a local terminal. */
  private final @Nullable Completer completer;

  private final WordSyntax syntax;
  private final int features;
  private final @Nullable Executor executor;
  private final @Nullable MatchDisplay display;

  /** The default, for {@link java.util.ServiceLoader}. */
  public CompletionPlugin() {
    this(null, WordSyntax.ofThisSystem(), 0, null, null);
  }

  public CompletionPlugin(Completer completer) {
    this(Objects.requireNonNull(completer, "completer"), WordSyntax.ofThisSystem(), 0, null, null);
  }

  private CompletionPlugin(
      @Nullable Completer completer,
      WordSyntax syntax,
      int features,
      @Nullable Executor executor,
      @Nullable MatchDisplay display) {
    this.completer = completer;
    this.syntax = syntax;
    this.features = features;
    this.executor = executor;
    this.display = display;
  }

  public static CompletionPlugin of(Completion completion) {
    if (completion instanceof CompletionPlugin plugin) {
      return plugin;
    }
    throw new UnsupportedOperationException("only Caretline implements Completion");
  }

  /** The completion of the read that is under way. */
  static CompletionPlugin of(Editor editor) {
    return editor.stateOf(Completion.class).get(CompletionPlugin.class);
  }

  public WordSyntax syntax() {
    return syntax;
  }

  public Completion with(WordSyntax other) {
    return new CompletionPlugin(completer, other, features, executor, display);
  }

  public Completion with(int moreFeatures) {
    return new CompletionPlugin(completer, syntax, features | moreFeatures, executor, display);
  }

  public Completion with(MatchDisplay other) {
    return new CompletionPlugin(completer, syntax, features, executor, other);
  }

  @Override
  public Completion withWordBreaks(String characters) {
    return with(syntax.withBreaks(Objects.requireNonNull(characters, "characters")));
  }

  @Override
  public Completion withQuoting() {
    return with(syntax.withQuoting(null));
  }

  @Override
  public Completion withMenu() {
    return with(MENU);
  }

  @Override
  public Completion withFuzzyMatching() {
    return with(FUZZY);
  }

  @Override
  public Completion inBackground() {
    return inBackground(BackgroundCall.onNewThreads());
  }

  @Override
  public Completion inBackground(Executor other) {
    Objects.requireNonNull(other, "executor");
    return new CompletionPlugin(completer, syntax, features, other, display);
  }

  @Override
  public Class<Completion> kind() {
    return Completion.class;
  }

  @Override
  public boolean servesOneRead() {
    return true;
  }

  @Override
  public List<? extends Action> commands() {
    return COMMANDS;
  }

  @Override
  public List<? extends Variable> variables() {
    return List.of(CompletionVariable.values());
  }

  @Override
  public Keymap bindDefaults(EditingMode mode, Keymap keymap) {
    if (mode == EditingMode.VI_COMMAND) {
      return keymap.bind("= * \\\\", CompletionCommand.VI_COMPLETE);
    }
    Keymap map = keymap.with("\t", CompletionCommand.COMPLETE);
    if (mode == EditingMode.VI_INSERT) {
      map = map.bind("\\C-n", CompletionCommand.MENU_COMPLETE);
      return map.bind("\\C-p", CompletionCommand.MENU_COMPLETE_BACKWARD);
    }
    map = map.bind("\\e\\e", CompletionCommand.COMPLETE);
    map = map.bind("\\e? \\e=", CompletionCommand.POSSIBLE_COMPLETIONS);
    return map.bind("\\e*", CompletionCommand.INSERT_COMPLETIONS);
  }

  @Override
  public void attach(Editor editor) {
    editor.stateOf(Completion.class).put(this);
  }

  @Override
  public void decorate(Editor editor, View view) {
    if (has(MENU)) {
      view.startOnFreshRow();
    }
    if (has(AS_YOU_TYPE)) {
      TypingPreview.of(editor).decorate(this, view);
    }
  }

  @Override
  public void detach(Editor editor) {
    if (has(AS_YOU_TYPE)) {
      TypingPreview.of(editor).close();
    }
  }

  public TypedWord wordOutsideEditor(String line, int point, Word.Kind kind) {
    return TypedWord.at(line, point, rules(), Objects.requireNonNull(kind, "kind"));
  }

  boolean has(int feature) {
    return (features & feature) != 0;
  }

  /** Where the completer runs; null for the thread that reads. */
  @Nullable Executor background() {
    return executor == null && has(AS_YOU_TYPE) ? BackgroundCall.onNewThreads() : executor;
  }

  /** The word before the point. */
  TypedWord word(Editor editor, Word.Kind kind) {
    String line = editor.buffer().toString();
    return TypedWord.at(line, editor.buffer().point(), rules().in(editor), kind);
  }

  /** Lists matches, and then goes on with the command unless the user aborted it. */
  Step list(Editor editor, Matches matches, Supplier<Step> afterwards) {
    return display == null
        ? Listing.of(editor, matches, afterwards)
        : Listing.by(display, editor, matches, afterwards);
  }

  /** Asks the completer and waits; null, with a diagnostic, if it failed. */
  @Nullable Matches answerNow(Editor editor, TypedWord word) {
    try {
      return answer(word);
    } catch (Exception | StackOverflowError | LinkageError e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      reportFailure(editor, e);
      return null;
    }
  }

  static void reportFailure(Editor editor, Throwable cause) {
    editor.report("the completer failed: " + cause, cause);
  }

  /** Asks the completer, on whichever thread calls. */
  public Matches answer(TypedWord word) throws Exception {
    if (completer != null) {
      return Matches.among(completer.complete(word), word);
    }
    Host host = word.rules().host();
    boolean local = host != null && host.isLocal();
    return Matches.among(local ? Completer.files().complete(word) : List.of(), word);
  }

  private MatchRules rules() {
    return MatchRules.of(syntax, has(FUZZY), has(OWN_ORDER), has(DUPLICATES));
  }
}
