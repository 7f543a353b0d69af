package dev.caretline.completion.commands;

import dev.caretline.commands.Changing;
import dev.caretline.commands.Miscellany;
import dev.caretline.completion.match.Insertion;
import dev.caretline.completion.match.Match;
import dev.caretline.completion.match.Matches;
import dev.caretline.completion.match.Query;
import dev.caretline.completion.show.Grid;
import dev.caretline.display.View;
import dev.caretline.engine.Action;
import dev.caretline.engine.Call;
import dev.caretline.engine.CoreVariable;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import dev.caretline.engine.Stroke;
import dev.caretline.keymap.Mode;
import dev.caretline.text.Escapes;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The menu under the line. Nothing is selected at first, nor after typing, so that Enter still
 * accepts the line for a user who pays it no heed. A key that it has no use for closes it and runs.
 */
final class Menu implements Step.AwaitBinding {
  private final Editor editor;
  private final CompletionPlugin completion;
  private Matches matches;
  private Grid grid;

  /** The completer's work on the word as it now is, while the menu shows the older answer. */
  private @Nullable Request request;

  /** Whether an ESC is known to start a sequence, and so is the keymap's. */
  private boolean inSequence;

  private Menu(Editor editor, Matches matches) {
    this.editor = editor;
    this.matches = matches;
    completion = CompletionPlugin.of(editor);
    grid = new Grid(editor, matches);
  }

  static Step open(Editor editor, Matches matches) {
    Menu menu = new Menu(editor, matches);
    menu.extend();
    return menu;
  }

  @Override
  public void show(View view) {
    grid.show(view);
  }

  @Override
  public @Nullable Step onFirstKey(int key) {
    boolean alone = key == Escapes.ESC && !inSequence && editor.mode() == Mode.EMACS;
    inSequence = false;
    return alone ? new Escape() : null;
  }

  @Override
  public Step onBinding(Stroke stroke) {
    if (stroke.runs(Completing.COMPLETE)) {
      return advance();
    }
    if (move(stroke)) {
      return this;
    }
    boolean edits = stroke.runs(Changing.SELF_INSERT) || stroke.runs(Changing.BACKWARD_DELETE_CHAR);
    Match selected = grid.selected();
    if (selected != null && (stroke.keys().equals("\r") || stroke.keys().equals("\n"))) {
      return take(selected);
    }
    if (selected != null && stroke.keys().equals(" ")) {
      take(selected);
      boolean spaced = editor.buffer().point() > 0 && charBeforePoint() == ' ';
      return spaced ? Step.DONE : new Step.HandBack(stroke);
    }
    cancel();
    if (edits && stroke.binding() instanceof Action action) {
      Step step = editor.run(action, new Call(stroke.keys(), 1, false));
      return step.equals(Step.DONE) ? narrow() : step;
    }
    return stroke.runs(Miscellany.ABORT) ? Step.DONE : new Step.HandBack(stroke);
  }

  @Override
  public Step onPosted() {
    Request finished = request;
    if (finished == null || !finished.isDone()) {
      return this;
    }
    request = null;
    Matches answer = finished.answer(editor);
    return answer == null ? Step.BELL : offer(answer);
  }

  @Override
  public void cancel() {
    if (request != null) {
      request.cancel(true);
      request = null;
    }
  }

  /** Takes the only match, or adds what all share, or else selects the next. */
  private Step advance() {
    if (matches.size() == 1) {
      return take(matches.all().get(0));
    }
    if (grid.selected() != null || request != null || !extend()) {
      grid.moveBy(1);
    }
    return this;
  }

  private boolean extend() {
    String stem = matches.stem();
    if (stem.equals(matches.query().text())) {
      return false;
    }
    Insertion.part(editor, matches.query(), stem);
    matches = new Matches(matches.query().extendedIn(editor), matches.all());
    grid = new Grid(editor, matches);
    return true;
  }

  /** Goes by the keys, not their commands: users bind the arrows to all kinds of history search. */
  private boolean move(Stroke stroke) {
    boolean sideways = grid.selected() != null && grid.hasColumns();
    String keys = stroke.keys().replace("\033O", "\033[");
    if (keys.equals("\033[B") || keys.equals("\016")) {
      grid.moveRows(1);
    } else if (keys.equals("\033[A") || keys.equals("\020")) {
      grid.moveRows(-1);
    } else if (sideways && keys.equals("\033[C")) {
      grid.moveBy(1);
    } else if ((sideways && keys.equals("\033[D")) || keys.equals("\033[Z")) {
      grid.moveBy(-1);
    } else if (keys.equals("\033[6~") || keys.equals("\033[5~")) {
      grid.movePages(keys.equals("\033[6~") ? 1 : -1);
    } else {
      return false;
    }
    return true;
  }

  private Step take(Match match) {
    cancel();
    Insertion.whole(editor, matches.query(), match);
    return Step.DONE;
  }

  private Step narrow() {
    Query query = completion.query(editor);
    if (query.start() != matches.query().start()) {
      return Step.DONE;
    }
    Executor background = completion.background;
    if (background != null) {
      Step step = offer(Matches.among(matches.all(), query));
      request = step.equals(this) ? new Request(editor, query, background) : null;
      return step;
    }
    Matches answer = completion.answerNow(editor, query);
    return answer == null ? Step.BELL : offer(answer);
  }

  private Step offer(Matches answer) {
    Match selected = answer.query().text().equals(matches.query().text()) ? grid.selected() : null;
    matches = answer;
    grid = new Grid(editor, answer);
    grid.select(selected);
    return answer.size() == 0 ? Step.DONE : this;
  }

  private char charBeforePoint() {
    return editor.buffer().charAt(editor.buffer().point() - 1);
  }

  /** Tells ESC, which closes the menu, from the start of an arrow key. */
  private final class Escape implements Step.AwaitKey {
    @Override
    public Step onKey(int key) {
      if (key == Escapes.ESC) {
        editor.input().pushBack("\033");
        return onTimeout();
      }
      inSequence = true;
      editor.input().pushBack("\033" + Character.toString(key));
      return Menu.this.onPosted();
    }

    @Override
    public long timeoutMillis() {
      int timeout = editor.settings().number(CoreVariable.KEYSEQ_TIMEOUT);
      return timeout > 0 ? timeout : FOREVER;
    }

    @Override
    public Step onTimeout() {
      cancel();
      return Step.DONE;
    }

    @Override
    public void show(View view) {
      Menu.this.show(view);
    }

    @Override
    public void cancel() {
      Menu.this.cancel();
    }
  }
}
