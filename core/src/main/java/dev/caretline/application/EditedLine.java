package dev.caretline.application;

import dev.caretline.Command;
import dev.caretline.Line;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Ending;
import dev.caretline.engine.Engine;
import dev.caretline.engine.Invocation;
import dev.caretline.engine.Step;
import dev.caretline.settings.PromptOptions;
import dev.caretline.text.Graphemes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@link Line} through which an application's command sees the editor, until it returns. */
final class EditedLine extends LiveSettings implements Line {
  private final CommandRun run;
  private final Invocation call;
  private Step next = Step.DONE;
  private @Nullable Ending ending;
  private boolean valid = true;
  private boolean lent;

  EditedLine(CommandRun run, Invocation call) {
    this.run = run;
    this.call = call;
  }

  void invalidate() {
    valid = false;
  }

  /** Does what was left for when the command has returned. */
  Step finish() {
    if (ending == Ending.ACCEPTED) {
      run.editor.trail().beforeChange();
      run.editor.accept();
    } else if (ending != null) {
      run.editor.end(ending, "");
    }
    return next;
  }

  @Override
  public String text() {
    return buffer().toString();
  }

  @Override
  public int point() {
    return buffer().point();
  }

  @Override
  public void setPoint(int offset) {
    buffer().moveTo(boundary(offset));
    run.beforeOwnWork();
  }

  @Override
  public int mark() {
    return buffer().mark();
  }

  @Override
  public void setMark(int offset) {
    buffer().setMark(boundary(offset));
    editor().trail().beforeChange();
  }

  @Override
  public void insert(String text) {
    replace(point(), point(), text);
  }

  @Override
  public void replace(int start, int end, String text) {
    requireValid();
    run.replace(start, end, text);
  }

  @Override
  public void replaceAll(String text) {
    replace(0, buffer().length(), text);
  }

  @Override
  public String keys() {
    return call.keys();
  }

  @Override
  public boolean hasCount() {
    return call.counted();
  }

  @Override
  public void accept() {
    requireValid();
    ending = Ending.ACCEPTED;
  }

  @Override
  public void endInput() {
    requireValid();
    ending = Ending.END_OF_INPUT;
  }

  @Override
  public void pushInput(String keys) {
    editor().input().pushMacro(keys, 1);
  }

  @Override
  public void run(String command, int count) {
    Action action = editor().registry().require(command);
    boolean counted = count != 1 || (call.counted() && call.count() == 1);
    Step step = run.runAnother(action, new Invocation(call.keys(), count, counted));
    if (step.equals(Step.BELL)) {
      bell();
    } else if (!step.equals(Step.DONE)) {
      goOnWith(step);
    }
  }

  @Override
  public void bell() {
    editor().screen().ring();
  }

  @Override
  public @Nullable String previousCommand() {
    Action previous = editor().trail().previousByKey();
    return previous != null && isNamed(previous) ? previous.id() : null;
  }

  @Override
  public boolean isRegionActive() {
    return editor().region().isActive();
  }

  @Override
  public void setRegionActive(boolean active) {
    editor().trail().beforeChange();
    if (active) {
      editor().region().activate();
    } else {
      editor().region().deactivate();
    }
  }

  @Override
  public void kill(int from, int to) {
    int start = Math.min(boundary(from), boundary(to));
    int end = Math.max(boundary(from), boundary(to));
    int point = point();
    run.beforeOwnWork();
    editor().copy(boundary(from), boundary(to));
    replace(start, end, "");
    buffer().moveTo(point >= end ? point - (end - start) : Math.min(point, start));
  }

  @Override
  public void addKill(String text) {
    if (!editor().isSecret()) {
      editor().trail().beforeChange();
      editor().killRing().add(text, true, false);
    }
  }

  @Override
  public List<String> killRing() {
    return editor().killRing().all();
  }

  @Override
  public void endUndoStep() {
    requireValid();
    run.endUndoStep();
  }

  @Override
  public void message(String text) {
    editor().showMessage(Objects.requireNonNull(text, "text"));
  }

  @Override
  public void print(String text) {
    editor().screen().print(Objects.requireNonNull(text, "text"));
    if (lent) {
      editor().screen().flush();
    } else {
      editor().screen().draw();
    }
  }

  @Override
  public void readKey(Then<String> then) {
    goOnWith(new KeyRequest(editor(), later(then)));
    run.beforeOwnWork();
  }

  @Override
  public void ask(Prompt prompt, Then<ReadResult> then) {
    PromptOptions options = editor().options().of(prompt);
    Engine.check(options);
    editor().checkNesting();
    run.beforeOwnWork();
    Function<ReadResult, Step> rest = later(then);
    goOnWith(
        new Step.AwaitLine() {
          @Override
          public PromptOptions prompt() {
            return options;
          }

          @Override
          public Step onLine(ReadResult answer) {
            return rest.apply(answer);
          }
        });
  }

  @Override
  public void useKeymap(Map<String, Command> keymap) {
    goOnWith(new OwnKeymap(editor(), keymap));
    run.beforeOwnWork();
  }

  @Override
  public <T> T lendTerminal(Callable<T> work) throws Exception {
    editor().screen().redraw();
    editor().screen().flush();
    FutureTask<T> task = new FutureTask<>(work);
    boolean lentBefore = lent;
    lent = true;
    try {
      editor().host().lendTerminal(task);
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof Exception cause ? cause : e;
    } finally {
      lent = lentBefore;
    }
  }

  @Override
  protected Editor editor() {
    requireValid();
    return run.editor;
  }

  private void goOnWith(Step step) {
    if (next instanceof Step.Wait replaced) {
      replaced.cancel();
    }
    next = step;
  }

  private <T> Function<T, Step> later(Then<T> then) {
    Objects.requireNonNull(then, "then");
    return answer -> run.run((line, count) -> then.accept(line, answer), call);
  }

  private int boundary(int offset) {
    Objects.checkIndex(offset, buffer().length() + 1);
    return Graphemes.floor(buffer(), offset);
  }

  private Buffer buffer() {
    return editor().buffer();
  }

  private void requireValid() {
    if (!valid) {
      throw new IllegalStateException("a Line is valid only while its command runs");
    }
  }
}
