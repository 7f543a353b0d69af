package dev.caretline.completion.commands;

import dev.caretline.buffer.Buffer;
import dev.caretline.commands.Changing;
import dev.caretline.commands.Miscellany;
import dev.caretline.completion.Candidate;
import dev.caretline.completion.Word;
import dev.caretline.completion.match.Insertion;
import dev.caretline.completion.match.Matches;
import dev.caretline.completion.match.TypedWord;
import dev.caretline.completion.show.MenuGrid;
import dev.caretline.display.View;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.LoneEscape;
import dev.caretline.engine.Step;
import dev.caretline.input.Binding;
import dev.caretline.input.Stroke;
import dev.caretline.text.Escapes;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The menu under the line. Nothing is selected at first, nor after typing, so that Enter still
 * accepts the line for a user who pays it no heed. The selected match is in the line itself, so a
 * key that the menu has no use for simply closes it and runs.
 *
 * <p>It moves by keys, not by their commands: users bind the arrows to all kinds of history search.
 */
final class Menu implements Step.AwaitBinding {
  /** The pause in typing after which a background completer is asked again. */
  private static final long LULL_MILLIS = 50;

  /** A longer word closes the menu, since each key that narrows it costs the line's length. */
  private static final int LONGEST_WORD = 4096;

  private static final String ESCAPE = "\033";

  private final Editor editor;
  private final CompletionPlugin completion;
  private Matches matches;
  private MenuGrid grid;

  /** The word as the user left it, if the menu has since added what the matches share. */
  private @Nullable TypedWord typed;

  /** Whether the matches are only what is left of a background answer for another word. */
  private boolean stale;

  private @Nullable BackgroundCall call;

  /** The line as the menu left it. If anything else changes it, the menu closes. */
  private long version;

  private int point;

  /** Whether the next ESC starts a sequence that is not the menu's, and so goes to the keymap. */
  private boolean passesEscape;

  private Menu(Editor editor, Matches matches) {
    this.editor = editor;
    this.matches = matches;
    completion = CompletionPlugin.of(editor);
    grid = MenuGrid.of(editor, matches);
    // A paste's highlight lasts until the next command ends, and would grow with each match.
    editor.region().deactivate();
    noteLine();
  }

  /** Adds what the matches share, and shows them. */
  static Step open(Editor editor, Matches matches) {
    Menu menu = new Menu(editor, matches);
    menu.extend();
    return menu;
  }

  /** Shows matches that the user has already seen, with the first selected. */
  static Step openAtFirst(Editor editor, Matches matches) {
    return new Menu(editor, matches).move(MenuMove.NEXT);
  }

  @Override
  public void show(View view) {
    grid.show(view);
  }

  @Override
  public Step beforeKey() {
    return isIntact() ? this : close(DONE);
  }

  @Override
  public @Nullable Step onFirstKey(int key) {
    if (key == Escapes.ESC && !passesEscape) {
      return new Sequence();
    }
    passesEscape = false;
    Candidate selected = grid.selected();
    if (selected != null && (key == '\r' || key == '\n')) {
      return take(selected);
    }
    return onMoveKeys(Character.toString(key));
  }

  @Override
  public Step onBinding(Stroke stroke) {
    if (stroke.runs(CompletionCommand.COMPLETE)) {
      return whenFresh(this::advance);
    }
    cancel();
    boolean aborts = Miscellany.callsOff(stroke);
    if (aborts || stroke.keys().equals(ESCAPE)) {
      bringBackTyped();
      return aborts ? DONE : new Step.HandBack(stroke);
    }
    boolean edits = stroke.runs(Changing.SELF_INSERT) || stroke.runs(Changing.BACKWARD_DELETE_CHAR);
    // As the user types, the preview takes over.
    boolean narrows = grid.selected() == null && !completion.has(CompletionPlugin.AS_YOU_TYPE);
    if (edits && narrows && stroke.binding() instanceof Action action) {
      Step step = editor.run(action, Invocation.by(stroke.keys()));
      return step.equals(DONE) ? narrow() : step;
    }
    return new Step.HandBack(stroke);
  }

  @Override
  public long timeoutMillis() {
    return stale && call == null ? LULL_MILLIS : FOREVER;
  }

  @Override
  public Step onTimeout() {
    ask();
    return onPosted();
  }

  @Override
  public Step onPosted() {
    if (!isIntact()) {
      return close(DONE);
    }
    return call != null && call.isDone() ? refresh(call.answer(editor, true)) : this;
  }

  @Override
  public void cancel() {
    if (call != null) {
      call.cancel(true);
      call = null;
    }
  }

  /** Takes the only match, or adds what all share, or else selects the next. */
  private Step advance() {
    if (matches.size() < 2) {
      return matches.size() == 0 ? BELL : take(matches.get(0));
    }
    return grid.selected() == null && extend() ? this : move(MenuMove.NEXT);
  }

  private boolean extend() {
    String stem = matches.stem();
    if (stem.equals(matches.stemWord().text())) {
      return false;
    }
    typed = typed == null ? matches.word() : typed;
    Insertion.part(editor, matches, stem);
    offer(matches.extendedTo(editor.buffer().toString(), editor.buffer().point()));
    return true;
  }

  /** Null for keys that do not move the selection. */
  private @Nullable Step onMoveKeys(String keys) {
    MenuMove move = MenuMove.of(keys);
    if (move == null || (move.isSideways() && (grid.selected() == null || !grid.hasColumns()))) {
      return null;
    }
    return whenFresh(
        () -> {
          if (matches.size() > 0) {
            return move(move);
          }
          editor.input().pushBack(keys);
          return DONE;
        });
  }

  private Step move(MenuMove move) {
    retract();
    move.applyTo(grid);
    Candidate selected = grid.selected();
    if (selected != null) {
      editor.buffer().beginGroup();
      try {
        Insertion.unspaced(editor, matches, selected);
      } finally {
        editor.buffer().endGroup();
      }
    }
    noteLine();
    return this;
  }

  private void retract() {
    if (grid.selected() != null) {
      undoTo(matches.word());
    }
  }

  private void bringBackTyped() {
    retract();
    if (typed != null) {
      undoTo(typed);
    }
  }

  /** Takes the menu's last change out of the line again, and out of what undo goes through. */
  private void undoTo(TypedWord word) {
    editor.buffer().undo();
    // That is all there is to do, unless the undo log was too small to hold the change.
    Insertion.restore(editor, word);
  }

  private Step take(Candidate match) {
    retract();
    Insertion.whole(editor, matches, match);
    return close(DONE);
  }

  private Step narrow() {
    typed = null;
    TypedWord word = completion.word(editor, Word.Kind.COMPLETE);
    if (word.start() != matches.word().start() || word.text().length() > LONGEST_WORD) {
      return DONE;
    }
    stale = completion.background() != null;
    Matches narrowed = stale ? matches.narrowedTo(word) : completion.answerNow(editor, word);
    if (narrowed == null) {
      return BELL;
    }
    offer(narrowed);
    return stale || narrowed.size() > 0 ? this : DONE;
  }

  /**
   * Takes a background answer. The menu stays open with no match and after a failure, since what
   * the next keys do must not depend on whether the user paused for long enough to have it asked.
   */
  private Step refresh(@Nullable Matches answer) {
    call = null;
    stale = false;
    if (answer != null) {
      offer(answer);
    }
    return this;
  }

  private void offer(Matches answer) {
    matches = answer;
    grid = MenuGrid.of(editor, answer);
    noteLine();
  }

  private void ask() {
    Executor background = completion.background();
    if (stale && call == null && background != null) {
      call = BackgroundCall.start(editor, matches.word(), background);
    }
  }

  /** Does what depends on the matches once they are the completer's own for this word. */
  private Step whenFresh(Supplier<Step> action) {
    ask();
    return call == null ? action.get() : new Refreshing(call, action).onPosted();
  }

  private Step close(Step outcome) {
    cancel();
    return outcome;
  }

  private void noteLine() {
    version = editor.buffer().version();
    point = editor.buffer().point();
  }

  private boolean isIntact() {
    Buffer buffer = editor.buffer();
    return buffer.version() == version && buffer.point() == point;
  }

  /** Waits for fresh matches, and makes do with the old ones if the next key comes too soon. */
  private final class Refreshing extends AnswerWait {
    private final Supplier<Step> action;

    Refreshing(BackgroundCall awaited, Supplier<Step> action) {
      super(editor, awaited);
      this.action = action;
    }

    @Override
    Step answered(@Nullable Matches answer) {
      refresh(answer);
      return action.get();
    }

    @Override
    Step overtaken() {
      cancel();
      return answered(null);
    }

    @Override
    public void show(View view) {
      super.show(view);
      Menu.this.show(view);
    }
  }

  /** Reads on after an ESC, which closes the menu if it comes alone. */
  private final class Sequence implements Step.AwaitKey {
    private final StringBuilder keys = new StringBuilder(ESCAPE);

    @Override
    public Step onKey(int key) {
      String read = keys.appendCodePoint(key).toString();
      if (MenuMove.mayStart(read)) {
        return this;
      }
      Step moved = isIntact() ? onMoveKeys(read) : null;
      if (moved != null) {
        return moved;
      }
      passesEscape = true;
      editor.input().pushBack(read);
      return Menu.this.onPosted();
    }

    @Override
    public long timeoutMillis() {
      return keys.length() == 1 ? LoneEscape.MILLIS : FOREVER;
    }

    @Override
    public Step onTimeout() {
      if (isIntact()) {
        bringBackTyped();
      }
      Binding own = editor.keymaps().get(editor.mode()).child(Escapes.ESC).binding();
      return close(own == null ? DONE : new Step.HandBack(new Stroke(ESCAPE, own)));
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
