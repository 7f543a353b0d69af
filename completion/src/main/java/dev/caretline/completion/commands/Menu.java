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
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.input.Binding;
import dev.caretline.input.Stroke;
import dev.caretline.settings.CoreVariable;
import dev.caretline.text.Escapes;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The menu under the line. Nothing is selected at first, nor after typing, so that Enter still
 * accepts the line for a user who pays it no heed. A key that it has no use for closes it and runs.
 *
 * <p>It moves by keys, not by their commands: users bind the arrows to all kinds of history search.
 */
final class Menu implements Step.AwaitBinding {
  /** The pause in typing after which a slow completer is asked again. */
  private static final long LULL_MILLIS = 50;

  private final Editor editor;
  private final CompletionPlugin completion;
  private Matches matches;
  private Grid grid;

  /** Whether the matches are only what is left of a slow completer's answer for another word. */
  private boolean stale;

  private @Nullable Request request;

  /** Whether the next ESC starts a sequence that is not the menu's, and so goes to the keymap. */
  private boolean passesEscape;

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
    if (key == Escapes.ESC && !passesEscape) {
      return new Sequence();
    }
    passesEscape = false;
    Match selected = grid.selected();
    if (selected != null && (key == '\r' || key == '\n' || key == ' ')) {
      take(selected);
      boolean spaced = editor.buffer().subSequence(0, editor.buffer().point()).endsWith(" ");
      editor.input().pushBack(key == ' ' && !spaced ? " " : "");
      return Step.DONE;
    }
    return move(Character.toString(key)) ? this : null;
  }

  @Override
  public Step onBinding(Stroke stroke) {
    if (stroke.runs(Completing.COMPLETE) && matches.size() > 0) {
      return advance();
    }
    cancel();
    boolean edits = stroke.runs(Changing.SELF_INSERT) || stroke.runs(Changing.BACKWARD_DELETE_CHAR);
    if (edits && stroke.binding() instanceof Action action) {
      Step step = editor.run(action, new Invocation(stroke.keys(), 1, false));
      return step.equals(Step.DONE) ? narrow() : step;
    }
    return stroke.runs(Miscellany.ABORT) ? Step.DONE : new Step.HandBack(stroke);
  }

  @Override
  public long timeoutMillis() {
    return stale && request == null ? LULL_MILLIS : FOREVER;
  }

  @Override
  public Step onTimeout() {
    Executor background = completion.background;
    request = background == null ? null : new Request(editor, matches.query(), background);
    return this;
  }

  @Override
  public Step onPosted() {
    Request finished = request;
    if (finished == null || !finished.isDone()) {
      return this;
    }
    request = null;
    stale = false;
    Match selected = grid.selected();
    Step step = offer(finished.answer(editor));
    grid.select(selected);
    return step;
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
      take(matches.all().get(0));
      return Step.DONE;
    }
    if (grid.selected() != null || stale || !extend()) {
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
    offer(new Matches(matches.query().extendedIn(editor), matches.all()));
    return true;
  }

  private boolean move(String keys) {
    boolean sideways = keys.equals("\033[C") || keys.equals("\033[D");
    if (matches.size() == 0 || (sideways && (grid.selected() == null || !grid.hasColumns()))) {
      return false;
    }
    switch (keys) {
      case "\033[B", "\016" -> grid.moveRows(1);
      case "\033[A", "\020" -> grid.moveRows(-1);
      case "\033[C" -> grid.moveBy(1);
      case "\033[D", "\033[Z" -> grid.moveBy(-1);
      case "\033[6~" -> grid.movePages(1);
      case "\033[5~" -> grid.movePages(-1);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void take(Match match) {
    cancel();
    Insertion.whole(editor, matches.query(), match);
  }

  private Step narrow() {
    Query query = completion.query(editor);
    if (query.start() != matches.query().start()) {
      return Step.DONE;
    }
    stale = completion.background != null;
    return offer(stale ? Matches.among(matches.all(), query) : completion.answerNow(editor, query));
  }

  private Step offer(@Nullable Matches answer) {
    if (answer == null) {
      return Step.BELL;
    }
    matches = answer;
    grid = new Grid(editor, answer);
    return answer.size() > 0 || stale ? this : Step.DONE;
  }

  /** Reads on after an ESC, which closes the menu if it comes alone. */
  private final class Sequence implements Step.AwaitKey {
    private final StringBuilder keys = new StringBuilder("\033");

    @Override
    public Step onKey(int key) {
      String read = keys.appendCodePoint(key).toString().replace("\033O", "\033[");
      if (read.equals("\033[") || read.equals("\033[5") || read.equals("\033[6")) {
        return this;
      }
      if (!move(read)) {
        passesEscape = true;
        editor.input().pushBack(keys.toString());
      }
      return Menu.this.onPosted();
    }

    @Override
    public long timeoutMillis() {
      int timeout = editor.settings().number(CoreVariable.KEYSEQ_TIMEOUT);
      return timeout > 0 && keys.length() == 1 ? timeout : FOREVER;
    }

    @Override
    public Step onTimeout() {
      cancel();
      Binding own = editor.keymaps().get(editor.mode()).child(Escapes.ESC).binding();
      return own == null ? Step.DONE : new Step.HandBack(new Stroke(keys.toString(), own));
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
