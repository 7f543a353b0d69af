package dev.caretline.completion.commands;

import static dev.caretline.completion.match.CompletionVariable.SHOW_ALL_IF_AMBIGUOUS;
import static dev.caretline.completion.match.CompletionVariable.SHOW_ALL_IF_UNMODIFIED;

import dev.caretline.completion.Completion;
import dev.caretline.completion.match.Insertion;
import dev.caretline.completion.match.Match;
import dev.caretline.completion.match.Matches;
import dev.caretline.completion.match.Query;
import dev.caretline.completion.show.Listing;
import dev.caretline.display.ScreenEffects;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.settings.EditingMode;
import dev.caretline.text.Printable;
import dev.caretline.vi.ViModes;
import java.util.concurrent.Executor;

/** One run of a completion command: it asks the completer, and acts on the answer. */
final class Attempt {
  final Editor editor;
  final Completing command;

  private final Invocation call;

  /** Whether this follows a {@code complete} that found matches and had nothing to add. */
  private final boolean insists;

  /** Whether the latest attempt, on this line or an earlier one, found nothing. */
  private boolean missed;

  private boolean impatient;
  private boolean stuck;

  Attempt(Editor editor, Completing command, Invocation call) {
    this.editor = editor;
    this.command = command;
    this.call = call;
    Attempt last = editor.stateOf(Completion.class).find(Attempt.class);
    insists = last != null && last.stuck && Completing.COMPLETE.equals(editor.previous());
    missed = last != null && last.missed;
    editor.stateOf(Completion.class).put(this);
  }

  Step start() {
    CompletionPlugin completion = CompletionPlugin.of(editor);
    Query query = completion.query(editor);
    Executor background = completion.background;
    if (background != null) {
      return new Pending(this, new Request(editor, query, background));
    }
    Matches matches = completion.answerNow(editor, query);
    return matches == null ? Step.BELL : use(matches);
  }

  Step use(Matches matches) {
    if (command == Completing.EXPORT_COMPLETIONS) {
      return export(matches);
    }
    if (command.isCycling()) {
      return matches.size() == 0 ? Step.BELL : new Cycle(editor, matches).start(command, call);
    }
    // As in Readline, a listing of one match after a miss completes instead: z TAB DEL ta M-?.
    boolean recovers = missed && matches.size() == 1;
    missed = matches.size() == 0;
    if (missed) {
      editor.screen().ring();
      return finish();
    }
    if (command == Completing.INSERT_COMPLETIONS || isVi('*')) {
      Insertion.all(editor, matches);
      return finish();
    }
    boolean completes = command == Completing.COMPLETE || command == Completing.VI_COMPLETE;
    stuck = command == Completing.COMPLETE && insists && !hasMenu();
    boolean lists = stuck || !completes || isVi('=');
    return lists && !recovers ? Listing.of(editor, matches, this::finish) : complete(matches);
  }

  /** Notes that the key was pressed again before the answer came, which asks for the list. */
  void insist() {
    impatient = true;
  }

  private Step complete(Matches matches) {
    Query query = matches.query();
    if (matches.size() == 1) {
      Insertion.whole(editor, query, matches.all().get(0));
      return finishInserting(query);
    }
    if (hasMenu()) {
      return Menu.open(editor, matches);
    }
    String stem = matches.stem();
    boolean always = impatient || (SHOW_ALL_IF_AMBIGUOUS.isOn(editor) && !isVi('\\'));
    boolean ifUnmodified = SHOW_ALL_IF_UNMODIFIED.isOn(editor) && !isVi('\\');
    if (always || (ifUnmodified && stem.equals(query.text()))) {
      return Listing.of(editor, matches, () -> insertStem(query, stem));
    }
    if (!ifUnmodified && editor.mode() == EditingMode.EMACS) {
      editor.screen().ring();
    }
    return insertStem(query, stem);
  }

  private Step insertStem(Query query, String stem) {
    Insertion.stem(editor, query, stem);
    return finishInserting(query);
  }

  private Step finishInserting(Query query) {
    stuck = query.line().contentEquals(editor.buffer());
    return finish();
  }

  private Step finish() {
    return isVi('*') || isVi('\\') ? ViModes.insert(editor, command, call) : Step.DONE;
  }

  private Step export(Matches matches) {
    Query query = matches.query();
    ScreenEffects screen = editor.screen();
    boolean several = matches.size() > 1;
    screen.leave();
    screen.print(Integer.toString(several ? matches.size() + 1 : matches.size()));
    screen.print(Printable.of(query.text()));
    screen.print(query.start() + ":" + query.point());
    if (several) {
      screen.print(Printable.of(matches.shared()));
    }
    for (Match match : matches.all()) {
      screen.print(Printable.of(match.text()));
    }
    return Step.DONE;
  }

  private boolean hasMenu() {
    return command == Completing.COMPLETE && CompletionPlugin.of(editor).menu;
  }

  private boolean isVi(char key) {
    return command == Completing.VI_COMPLETE && call.key() == key;
  }
}
