package dev.caretline.completion.commands;

import static dev.caretline.completion.match.CompletionVariable.SHOW_ALL_IF_AMBIGUOUS;
import static dev.caretline.completion.match.CompletionVariable.SHOW_ALL_IF_UNMODIFIED;

import dev.caretline.completion.Completion;
import dev.caretline.completion.Word;
import dev.caretline.completion.match.Insertion;
import dev.caretline.completion.match.Matches;
import dev.caretline.completion.match.TypedWord;
import dev.caretline.completion.show.Listing;
import dev.caretline.display.ScreenEffects;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.input.Stroke;
import dev.caretline.settings.EditingMode;
import dev.caretline.text.Printable;
import dev.caretline.vi.ViModes;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** One run of a completion command: it asks the completer, and acts on the answer. */
final class CompletionAttempt {
  private final Editor editor;
  private final CompletionPlugin completion;
  private final CompletionCommand command;
  private final Invocation call;

  /** Whether this follows a {@code complete} that found matches and had nothing to add. */
  private final boolean insists;

  /** Whether the latest attempt, on this line or an earlier one, found nothing. */
  private boolean missed;

  /** Whether the user has seen the matches while typing. */
  private boolean previewed;

  /** Whether the key was pressed again before the answer came, which asks for the list. */
  private boolean impatient;

  private boolean stuck;

  CompletionAttempt(Editor editor, CompletionCommand command, Invocation call) {
    this.editor = editor;
    this.command = command;
    this.call = call;
    completion = CompletionPlugin.of(editor);
    CompletionAttempt last = editor.stateOf(Completion.class).find(CompletionAttempt.class);
    insists = last != null && last.stuck && CompletionCommand.COMPLETE.equals(editor.previous());
    missed = last != null && last.missed;
    editor.stateOf(Completion.class).put(this);
  }

  Step start() {
    TypedWord word = completion.word(editor, kind());
    previewed = completion.has(CompletionPlugin.AS_YOU_TYPE) && TypingPreview.isDue(editor, word);
    Executor background = completion.background();
    return background == null
        ? use(completion.answerNow(editor, word))
        : new Waiting(BackgroundCall.start(editor, word, background)).onPosted();
  }

  private Word.Kind kind() {
    if (command.isCycling()) {
      return Word.Kind.CYCLE;
    }
    if (command == CompletionCommand.INSERT_COMPLETIONS || isVi('*')) {
      return Word.Kind.INSERT_ALL;
    }
    boolean completes =
        command == CompletionCommand.COMPLETE
            ? !insists || hasMenu()
            : command == CompletionCommand.VI_COMPLETE && !isVi('=');
    return completes ? Word.Kind.COMPLETE : Word.Kind.LIST;
  }

  private Step use(@Nullable Matches matches) {
    if (matches == null) {
      return Step.BELL;
    }
    if (command == CompletionCommand.EXPORT_COMPLETIONS) {
      return export(matches);
    }
    if (command.isCycling()) {
      return matches.size() == 0
          ? Step.BELL
          : new InlineCycle(editor, matches).start(command, call);
    }
    // As in Readline, a listing of one match after a miss completes instead: z TAB DEL ta M-?.
    boolean recovers = missed && matches.size() == 1;
    missed = matches.size() == 0;
    if (missed) {
      editor.screen().ring();
      return finish();
    }
    if (kind() == Word.Kind.INSERT_ALL) {
      Insertion.all(editor, matches);
      return finish();
    }
    boolean lists = kind() == Word.Kind.LIST;
    stuck = lists && command == CompletionCommand.COMPLETE;
    return lists && !recovers ? completion.list(editor, matches, this::finish) : complete(matches);
  }

  private Step complete(Matches matches) {
    if (matches.size() == 1) {
      Insertion.whole(editor, matches, matches.get(0));
      return finishInserting(matches.word());
    }
    if (hasMenu()) {
      return previewed ? Menu.openAtFirst(editor, matches) : Menu.open(editor, matches);
    }
    String stem = matches.stem();
    boolean always = impatient || (SHOW_ALL_IF_AMBIGUOUS.isOn(editor) && !isVi('\\'));
    boolean ifUnmodified = SHOW_ALL_IF_UNMODIFIED.isOn(editor) && !isVi('\\');
    if (always || (ifUnmodified && stem.equals(matches.stemWord().text()))) {
      return completion.list(editor, matches, () -> insertStem(matches, stem));
    }
    if (!ifUnmodified && editor.mode() == EditingMode.EMACS) {
      editor.screen().ring();
    }
    return insertStem(matches, stem);
  }

  private Step insertStem(Matches matches, String stem) {
    Insertion.stem(editor, matches, stem);
    return finishInserting(matches.word());
  }

  private Step finishInserting(TypedWord word) {
    stuck = word.line().contentEquals(editor.buffer());
    return finish();
  }

  private Step finish() {
    return isVi('*') || isVi('\\') ? ViModes.insert(editor, command, call) : Step.DONE;
  }

  private Step export(Matches matches) {
    TypedWord word = matches.word();
    ScreenEffects screen = editor.screen();
    boolean several = matches.size() > 1;
    screen.leave();
    screen.print(Integer.toString(several ? matches.size() + 1 : matches.size()));
    screen.print(Printable.of(word.text()));
    screen.print(word.start() + ":" + word.point());
    if (several) {
      screen.print(Printable.of(matches.shared()));
    }
    for (int i = 0; i < matches.size(); i++) {
      Listing.print(editor, Printable.of(matches.get(i)), i);
    }
    return Step.DONE;
  }

  private boolean hasMenu() {
    return command == CompletionCommand.COMPLETE && completion.has(CompletionPlugin.MENU);
  }

  private boolean isVi(char key) {
    return command == CompletionCommand.VI_COMPLETE && call.key() == key;
  }

  /** The wait for this attempt's answer. The same command again asks for the list. */
  final class Waiting extends AnswerWait {
    Waiting(BackgroundCall awaited) {
      super(editor, awaited);
    }

    @Override
    Step answered(@Nullable Matches matches) {
      return use(matches);
    }

    @Override
    public Step onBinding(Stroke stroke) {
      impatient |= stroke.runs(command);
      return stroke.runs(command) ? onPosted() : super.onBinding(stroke);
    }
  }
}
