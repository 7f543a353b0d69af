package dev.caretline.completion.commands;

import dev.caretline.completion.Completer;
import dev.caretline.completion.Completion;
import dev.caretline.completion.match.CompletionVariable;
import dev.caretline.completion.match.Matches;
import dev.caretline.completion.match.Query;
import dev.caretline.completion.match.Syntax;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Plugin;
import dev.caretline.input.Keymap;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.Variable;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** What a {@link Completion} really is: the application's choices, and no editor's state. */
public final class CompletionPlugin implements Completion, Plugin {
  private static final List<Completing> COMMANDS = List.of(Completing.values());

  /** Null for file names on a local terminal. */
  private final @Nullable Completer completer;

  private final Syntax syntax;
  private final boolean fuzzy;
  final boolean menu;
  final @Nullable Executor background;

  /** The default, for {@link java.util.ServiceLoader}. */
  public CompletionPlugin() {
    this(null, Syntax.ofThisSystem(), false, false, null);
  }

  public CompletionPlugin(Completer completer) {
    this(Objects.requireNonNull(completer, "completer"), Syntax.ofThisSystem(), false, false, null);
  }

  private CompletionPlugin(
      @Nullable Completer completer,
      Syntax syntax,
      boolean fuzzy,
      boolean menu,
      @Nullable Executor background) {
    this.completer = completer;
    this.syntax = syntax;
    this.fuzzy = fuzzy;
    this.menu = menu;
    this.background = background;
  }

  public Completion with(Syntax other) {
    return new CompletionPlugin(completer, other, fuzzy, menu, background);
  }

  @Override
  public Completion withWordBreaks(String characters) {
    Objects.requireNonNull(characters, "characters");
    return with(new Syntax(characters, syntax.quoting(), syntax.windows()));
  }

  @Override
  public Completion withQuoting() {
    return with(new Syntax(syntax.breaks(), true, syntax.windows()));
  }

  @Override
  public Completion withMenu() {
    return new CompletionPlugin(completer, syntax, fuzzy, true, background);
  }

  @Override
  public Completion withFuzzyMatching() {
    return new CompletionPlugin(completer, syntax, true, menu, background);
  }

  @Override
  public Completion inBackground() {
    return inBackground(new Request.NewThread());
  }

  @Override
  public Completion inBackground(Executor executor) {
    Objects.requireNonNull(executor, "executor");
    return new CompletionPlugin(completer, syntax, fuzzy, menu, executor);
  }

  @Override
  public Class<Completion> kind() {
    return Completion.class;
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
      return keymap.bind("= * \\\\", Completing.VI_COMPLETE);
    }
    Keymap map = keymap.with("\t", Completing.COMPLETE);
    if (mode == EditingMode.VI_INSERT) {
      map = map.bind("\\C-n", Completing.MENU_COMPLETE);
      return map.bind("\\C-p", Completing.MENU_COMPLETE_BACKWARD);
    }
    map = map.bind("\\e\\e", Completing.COMPLETE);
    map = map.bind("\\e? \\e=", Completing.POSSIBLE_COMPLETIONS);
    return map.bind("\\e*", Completing.INSERT_COMPLETIONS);
  }

  @Override
  public void attach(Editor editor) {
    editor.stateOf(Completion.class).put(this);
  }

  static CompletionPlugin of(Editor editor) {
    return editor.stateOf(Completion.class).get(CompletionPlugin.class);
  }

  Query query(Editor editor) {
    return Query.at(editor, syntax, fuzzy);
  }

  /** Asks the completer and waits; null, with a diagnostic, if it failed. */
  @Nullable Matches answerNow(Editor editor, Query query) {
    try {
      return answer(query);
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
  Matches answer(Query query) throws Exception {
    if (completer != null) {
      return Matches.among(completer.complete(query), query);
    }
    boolean local = query.rules().host().isLocal();
    return Matches.among(local ? Completer.files().complete(query) : List.of(), query);
  }
}
