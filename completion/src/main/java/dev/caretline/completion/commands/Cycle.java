package dev.caretline.completion.commands;

import static dev.caretline.completion.match.CompletionVariable.MENU_COMPLETE_DISPLAY_PREFIX;
import static dev.caretline.completion.match.CompletionVariable.SHOW_ALL_IF_AMBIGUOUS;

import dev.caretline.completion.match.Insertion;
import dev.caretline.completion.match.Matches;
import dev.caretline.completion.show.Listing;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import org.jspecify.annotations.Nullable;

/** The matches that the {@code menu-complete} commands go through, in the line itself. */
final class Cycle {
  private final Editor editor;
  private final Matches matches;
  private final String stem;

  /** The match in the line, from 1; 0 stands for the word between the last and the first. */
  private int position;

  Cycle(Editor editor, Matches matches) {
    this.editor = editor;
    this.matches = matches;
    stem = matches.stem();
  }

  /** The cycle that a command goes on with; null if it must start one. */
  static @Nullable Cycle underWay(Editor editor, Completing command) {
    boolean continues =
        editor.previous() instanceof Completing last
            && last.isCycling()
            && isOld(last) == isOld(command);
    Cycle cycle = editor.lineState().find(Cycle.class);
    editor.lineState().remove(Cycle.class);
    return continues && cycle != null && cycle.isInLine() ? cycle : null;
  }

  Step start(Completing command, Invocation call) {
    if (matches.size() == 1 && !isOld(command)) {
      Insertion.whole(editor, matches.query(), matches.all().get(0));
      return Step.DONE;
    }
    if (matches.size() > 1 && SHOW_ALL_IF_AMBIGUOUS.isOn(editor)) {
      return Listing.of(editor, matches, () -> begin(command, call, true));
    }
    return begin(command, call, false);
  }

  Step step(Completing command, Invocation call) {
    long count = command == Completing.MENU_COMPLETE_BACKWARD ? -call.count() : call.count();
    position = matches.size() == 1 ? 1 : Math.floorMod(position + count, matches.size() + 1);
    if (position > 0) {
      Insertion.whole(editor, matches.query(), matches.all().get(position - 1));
    } else {
      Insertion.part(editor, matches.query(), isOld(command) ? matches.query().text() : stem);
    }
    editor.lineState().put(this);
    return Step.doneIf(position > 0);
  }

  private Step begin(Completing command, Invocation call, boolean listed) {
    if (isOld(command)) {
      return step(command, call);
    }
    Insertion.stem(editor, matches.query(), stem);
    // After a long listing Readline gives up. It counts the shared start as one of the matches.
    if (listed && Listing.isMany(editor, matches.size() + 1)) {
      return Step.BELL;
    }
    if (MENU_COMPLETE_DISPLAY_PREFIX.isOn(editor)) {
      editor.lineState().put(this);
      return Step.BELL;
    }
    return step(command, call);
  }

  /** False if vi's command mode has moved the point back before the word. */
  private boolean isInLine() {
    return editor.buffer().point() >= matches.query().start();
  }

  private static boolean isOld(Completing command) {
    return command == Completing.OLD_MENU_COMPLETE;
  }
}
