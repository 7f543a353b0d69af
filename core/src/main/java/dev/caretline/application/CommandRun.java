package dev.caretline.application;

import dev.caretline.Command;
import dev.caretline.buffer.Buffer;
import dev.caretline.buffer.UndoLog;
import dev.caretline.engine.Action;
import dev.caretline.engine.CommandFailure;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of an application's command, with the parts that go on after the user has answered. */
final class CommandRun {
  final Editor editor;
  private final Action command;
  private final @Nullable Action overridden;
  private UndoLog log;
  private long stepStart;
  private int operations;
  private boolean ranAnother;

  CommandRun(Editor editor, Action command, @Nullable Action overridden) {
    this.editor = editor;
    this.command = command;
    this.overridden = overridden;
    log = editor.buffer().undoLog();
    stepStart = log.height();
  }

  /** Runs the command, or a later part of it. */
  Step run(Command part, Invocation call) {
    EditedLine line = new EditedLine(this, call);
    try {
      part.run(line, call.count());
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new CommandFailure(e);
    } finally {
      line.invalidate();
      groupChanges();
    }
    return line.finish();
  }

  /** Comes before a change or a move that the command makes by itself. */
  void beforeOwnWork() {
    editor.trail().beforeChange();
    if (ranAnother) {
      editor.trail().continueAs(command, true);
      ranAnother = false;
    }
  }

  /** Replaces a range, in a group so that it never joins a run of typing. */
  void replace(int start, int end, String text) {
    Buffer buffer = editor.buffer();
    Objects.checkFromToIndex(start, end, buffer.length());
    beforeOwnWork();
    buffer.beginGroup();
    try {
      buffer.replace(start, end, text);
    } finally {
      buffer.endGroupIfUsed();
    }
    count();
  }

  /** Runs another command as its key would, as far as it goes without more keys. */
  Step runAnother(Action first, Invocation call) {
    editor.trail().beforeChange();
    Step step = new Step.Run(first, call);
    while (step instanceof Step.Run run && run.binding() instanceof Action action) {
      editor.trail().continueAs(action, ranAnother && action.equals(first));
      ranAnother = true;
      step =
          action.equals(overridden)
              ? Overrides.runBuiltIn(editor, action, run.call())
              : editor.run(action, run.call());
    }
    count();
    return step;
  }

  void endUndoStep() {
    groupChanges();
    stepStart = log.height();
    operations = 0;
  }

  /** Follows the undo log, which a command may shorten or, as history does, exchange. */
  private void count() {
    UndoLog now = editor.buffer().undoLog();
    stepStart = now.equals(log) ? Math.min(stepStart, log.height()) : now.height();
    log = now;
    operations++;
  }

  /** A single operation keeps its own steps of undo, as it has on a key. */
  private void groupChanges() {
    if (operations > 1 && log.equals(editor.buffer().undoLog())) {
      editor.buffer().groupSince(stepStart);
    }
  }
}
