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
final class InlineCycle {
  private final Editor editor;
  private final Matches matches;
  private final String stem;
  private final boolean ownRanges;
  private long version;

  /** The match in the line, from 1; 0 stands for the word between the last and the first. */
  private int position;

  InlineCycle(Editor editor, Matches matches) {
    this.editor = editor;
    this.matches = matches;
    stem = matches.stem();
    ownRanges = matches.haveOwnRanges();
  }

  /** The cycle that a command goes on with; null if it must start one. */
  static @Nullable InlineCycle underWay(Editor editor, CompletionCommand command) {
    boolean continues =
        editor.previous() instanceof CompletionCommand last
            && last.isCycling()
            && isOld(last) == isOld(command);
    InlineCycle cycle = editor.lineState().find(InlineCycle.class);
    editor.lineState().remove(InlineCycle.class);
    return continues && cycle != null && cycle.isInLine() ? cycle : null;
  }

  Step start(CompletionCommand command, Invocation call) {
    if (matches.size() == 1 && !isOld(command)) {
      Insertion.whole(editor, matches, matches.get(0));
      return Step.DONE;
    }
    if (matches.size() > 1 && SHOW_ALL_IF_AMBIGUOUS.isOn(editor)) {
      return CompletionPlugin.of(editor).list(editor, matches, () -> begin(command, call, true));
    }
    return begin(command, call, false);
  }

  Step step(CompletionCommand command, Invocation call) {
    long count = command == CompletionCommand.MENU_COMPLETE_BACKWARD ? -call.count() : call.count();
    position = matches.size() == 1 ? 1 : Math.floorMod(position + count, matches.size() + 1);
    // Otherwise the match that is in the line is all from the word's start to the point.
    if (ownRanges) {
      Insertion.restore(editor, matches.word());
    }
    if (position > 0) {
      Insertion.whole(editor, matches, matches.get(position - 1));
    } else {
      Insertion.part(editor, matches, isOld(command) ? matches.stemWord().text() : stem);
    }
    keep();
    return Step.doneIf(position > 0);
  }

  private Step begin(CompletionCommand command, Invocation call, boolean listed) {
    if (isOld(command)) {
      return step(command, call);
    }
    Insertion.stem(editor, matches, stem);
    // After a long listing Readline gives up. It counts the shared start as one of the matches.
    if (listed && Listing.isMany(editor, matches.size() + 1)) {
      return Step.BELL;
    }
    if (MENU_COMPLETE_DISPLAY_PREFIX.isOn(editor)) {
      keep();
      return Step.BELL;
    }
    return step(command, call);
  }

  private void keep() {
    version = editor.buffer().version();
    editor.lineState().put(this);
  }

  /**
   * False if the line was edited from outside, or vi's command mode has moved the point back before
   * the word.
   */
  private boolean isInLine() {
    return editor.buffer().version() == version
        && (ownRanges || editor.buffer().point() >= matches.word().start());
  }

  private static boolean isOld(CompletionCommand command) {
    return command == CompletionCommand.OLD_MENU_COMPLETE;
  }
}
