package dev.caretline.engine;

import dev.caretline.ReadResult;
import dev.caretline.input.Binding;
import dev.caretline.input.Input;
import dev.caretline.input.Keymap;
import dev.caretline.input.Macro;
import dev.caretline.input.Resolver;
import dev.caretline.input.Stroke;
import dev.caretline.settings.CoreVariable;
import dev.caretline.settings.LimitExceeded;
import dev.caretline.spi.SpecialKey;
import dev.caretline.text.Printable;
import org.jspecify.annotations.Nullable;

/** Runs the command for each key, and holds the one step that a command is waiting in. */
final class Dispatcher {
  /** What a macro is charged for a command that may search a history or a disk. */
  private static final int ADDED_COMMAND_WORK = 100;

  private final Editor editor;
  private final Input input;
  private final Resolver resolver;
  private final SequenceFilter filter;

  private @Nullable Remainder carried;
  private boolean carriedIsPaste;
  private int groupsBefore;
  private int depth;
  private int lastKey;

  /** A secret has just ended in CR. An LF after that would answer the next prompt unseen. */
  private boolean afterSecretsReturn;

  private @Nullable Overrun overrun;
  private long workCharged;

  /** The limit that refused the last command, so that a flood of keys is reported once. */
  private @Nullable String refusal;

  Dispatcher(Editor editor) {
    this.editor = editor;
    input = editor.input();
    resolver = new Resolver(input);
    filter = new SequenceFilter(editor, resolver);
  }

  /** Takes keys until there are none or the line has ended. */
  void drain() {
    while (isReadyForKeys() && input.hasNext()) {
      depth++;
      try {
        Step.Wait waiting = filter.isHolding() ? null : editor.waiting();
        Step next = waiting == null || resolver.isInSequence() ? waiting : waiting.beforeKey();
        if (next != null && !next.equals(waiting)) {
          follow(next);
        } else if (waiting != null && waiting.holdsKeys()) {
          return;
        } else {
          takeNext();
        }
      } catch (Exception | Error e) {
        // A session goes on after an Error, and must not join the next line to this one.
        if (isForTheCaller(e) && (lastKey == '\r' || lastKey == '\n')) {
          editor.end(Ending.INTERRUPTED, "");
        }
        fail(e);
      } finally {
        depth--;
      }
    }
  }

  /** Offers printable keys to the waiting command in one go, if nothing else has to see them. */
  boolean takeText(String text) {
    return editor.isEditing()
        && !input.hasNext()
        && !filter.isHolding()
        && !input.isRecording()
        && editor.waiting() instanceof Step.AwaitKey await
        && await.onText(text);
  }

  /** Runs a command that no key asked for, in place of any that waits. */
  void run(Action action) {
    startAfresh();
    depth++;
    try {
      cancel();
      follow(new Step.Run(action, Invocation.by("")));
    } catch (Exception | Error e) {
      fail(e);
    } finally {
      depth--;
    }
  }

  /** The same, but one that changes nothing leaves a search, a menu or a run of kills as it is. */
  void runFromOutside(Action action) {
    startAfresh();
    editor
        .trail()
        .onFirstChange(
            () -> {
              Step.Wait waiting = editor.waiting();
              editor.waitIn(null);
              if (waiting != null) {
                waiting.giveWay();
              }
              Trial.keep(editor);
              groupsBefore = editor.buffer().openGroups();
              editor.trail().start(action);
            });
    depth++;
    try {
      Step step = action.run(editor, Invocation.by(""));
      if (!editor.trail().onFirstChange(null)) {
        follow(step);
      }
    } catch (Exception | Error e) {
      editor.trail().beforeChange();
      fail(e);
    } finally {
      depth--;
    }
  }

  /** Goes on with a command that asked a question. */
  void answer(Step.AwaitLine asker, ReadResult answer) {
    depth++;
    try {
      follow(asker.onLine(answer));
    } catch (Exception | Error e) {
      fail(e);
    } finally {
      depth--;
    }
  }

  /** Whether the caller is a command, or something that one has called. */
  boolean isInCommand() {
    return depth > 0;
  }

  /** Whether no part of a sequence or a paste has been read without its end. */
  boolean isBetweenKeys() {
    return !resolver.isInSequence()
        && !filter.isHolding()
        && !(editor.waiting() instanceof SequenceReader);
  }

  /** Whether the last read ended in a paste, whose rest the next must take. */
  boolean carriesPaste() {
    return carried != null && carriedIsPaste;
  }

  void dropCarried() {
    carried = null;
  }

  /** Tells whether keys that were held back are now waiting. */
  boolean inputPaused() {
    return !input.hasNext() && filter.letGoOnTrial();
  }

  boolean isInMouseReport() {
    return filter.isInMouseReport();
  }

  long timeoutMillis() {
    return filter.timeoutMillis(commandTimeoutMillis());
  }

  private long commandTimeoutMillis() {
    if (resolver.isInSequence()) {
      int timeout = editor.settings().number(CoreVariable.KEYSEQ_TIMEOUT);
      return resolver.isAmbiguous() && timeout > 0 ? timeout : Step.Wait.FOREVER;
    }
    return editor.waiting() == null ? Step.Wait.FOREVER : editor.waiting().timeoutMillis();
  }

  void expire() {
    depth++;
    try {
      if (!filter.expire()) {
        timeOut();
      }
    } catch (Exception | Error e) {
      fail(e);
    } finally {
      depth--;
    }
  }

  /** Lets the waiting command see what a posted task did, unless a key is on its way. */
  void posted() {
    depth++;
    try {
      if (editor.isEditing() && editor.waiting() != null && !resolver.isInSequence()) {
        follow(editor.waiting().onPosted());
      }
    } catch (Exception | Error e) {
      fail(e);
    } finally {
      depth--;
    }
  }

  /** Takes over what another dispatcher has left unread, as a nested read starts or ends. */
  void carryFrom(Dispatcher other) {
    carried = other.carried;
    carriedIsPaste = other.carriedIsPaste;
    afterSecretsReturn = other.afterSecretsReturn;
    other.carried = null;
  }

  /** Cancels what is waiting, but never so that the rest of a paste would run as keys. */
  void endLine() {
    Step.Wait waiting = editor.waiting();
    if (waiting instanceof Remainder.Source source && carried == null) {
      carried = source.remainder();
      carriedIsPaste = waiting.readsInBulk();
    }
    afterSecretsReturn = editor.isSecret() && editor.ending() == Ending.ACCEPTED && lastKey == '\r';
    resolver.pushBackEscape();
    cancel();
  }

  /** Whether keys are for this line now. If so, it first goes on with what a read has ended in. */
  private boolean isReadyForKeys() {
    if (!editor.isEditing() || editor.waiting() instanceof Step.AwaitLine) {
      return false;
    }
    if (carried != null) {
      Step.AwaitBinding waiting = editor.waiting() instanceof Step.AwaitBinding it ? it : null;
      editor.waitIn(carried.resumeIn(editor, waiting));
      carried = null;
    }
    return true;
  }

  /** Drops the command that is waiting, and the keys of an unfinished sequence. */
  private void cancel() {
    Step.Wait waiting = editor.waiting();
    editor.waitIn(null);
    resolver.reset();
    if (waiting != null) {
      waiting.cancel();
    }
  }

  private void timeOut() {
    if (resolver.isAmbiguous()) {
      deliver(resolver.settle());
    } else if (editor.waiting() != null && commandTimeoutMillis() != Step.Wait.FOREVER) {
      follow(editor.waiting().onTimeout());
    }
  }

  private void takeNext() {
    int key = input.next();
    boolean endsPair = afterSecretsReturn && key == '\n';
    afterSecretsReturn = false;
    if (!endsPair && !filter.takes(key)) {
      boolean alone = filter.takeLoneEscape();
      take(key);
      if (alone && editor.isEditing()) {
        timeOut();
      }
    }
  }

  private void take(int key) {
    lastKey = key;
    Step.Wait waiting = editor.waiting();
    if (input.wasTyped()) {
      if ((waiting == null || !waiting.takesSignalKeys()) && signal(key)) {
        return;
      }
      record(key);
    } else {
      input.charge(1 + (work() - workCharged) / 16);
    }
    workCharged = work();
    editor.showMessage("");
    if (waiting instanceof Step.AwaitKey await) {
      follow(await.onKey(key));
    } else if (resolver.isInSequence() || !takeFirst(key, waiting)) {
      Stroke stroke = resolver.take(key, keymap(waiting));
      if (stroke != null) {
        deliver(stroke);
      }
    }
  }

  private Keymap keymap(Step.@Nullable Wait waiting) {
    Keymap usual = editor.keymaps().get(editor.mode());
    return waiting instanceof Step.AwaitBinding await ? await.keymap(usual) : usual;
  }

  /** Keys that a command pushes with no key before it owe nothing for what came earlier. */
  private void startAfresh() {
    if (!editor.isNested() && input.startAfresh()) {
      workCharged = work();
    }
  }

  /** The characters that have been read, changed or printed, ever. */
  private long work() {
    return editor.buffer().work() + editor.screen().display().sent();
  }

  /** An overlong recording ends, but the key still counts: it may be part of a paste. */
  private void record(int key) {
    try {
      if (!editor.isSecret()) {
        input.record(key);
      }
    } catch (LimitExceeded e) {
      input.stopRecording();
      editor.screen().ring();
      editor.report(String.valueOf(e.getMessage()), null);
    }
  }

  private boolean takeFirst(int key, Step.@Nullable Wait waiting) {
    Step step = null;
    if (waiting instanceof Step.AwaitBinding await) {
      step = await.onFirstKey(key);
    } else {
      for (Plugin plugin : editor.plugins()) {
        step = step == null ? plugin.firstKey(editor, key) : step;
      }
    }
    if (step != null) {
      follow(step);
    }
    return step != null;
  }

  private boolean signal(int key) {
    SpecialKey signal = editor.specialKeys().signalOf(key);
    if (signal == null) {
      return false;
    }
    boolean echoes = editor.settings().isOn(CoreVariable.ECHO_CONTROL_CHARACTERS);
    String echo = echoes ? Printable.of(Character.toString(key)) : "";
    if (signal == SpecialKey.INTERRUPT) {
      cancel();
      input.abort();
      editor.end(Ending.INTERRUPTED, echo);
    } else {
      editor.screen().leave(echo, true);
      editor.screen().flush();
      editor.host().signal(signal);
    }
    return true;
  }

  private void deliver(Stroke stroke) {
    if (!(editor.waiting() instanceof Step.AwaitBinding await)) {
      follow(start(stroke.binding(), Invocation.by(stroke.keys())));
    } else if (stroke.binding() instanceof Macro macro && await.expandsMacros()) {
      input.pushMacro(macro.keys(), 1);
    } else if (stroke.binding() instanceof Sequences rest) {
      follow(rest.read(editor, stroke.keys(), await));
    } else {
      follow(await.onBinding(editor.trail().asSeenByWaiting(stroke)));
    }
  }

  private void follow(Step first) {
    Step step = first;
    while (!(step instanceof Step.Wait waiting)) {
      editor.waitIn(null);
      if (step instanceof Step.Run run) {
        step = start(run.binding(), run.call());
        continue;
      }
      finishCommand(step);
      if (!(step instanceof Step.HandBack back) || !editor.isEditing()) {
        return;
      }
      editor.waitIn(null);
      step = start(back.stroke().binding(), Invocation.by(back.stroke().keys()));
    }
    editor.waitIn(waiting);
  }

  private Step start(@Nullable Binding binding, Invocation call) {
    groupsBefore = editor.buffer().openGroups();
    if (binding instanceof Action action) {
      editor.trail().start(action);
      if (!input.wasTyped() && editor.registry().isAdded(action)) {
        input.charge(ADDED_COMMAND_WORK);
      }
      return editor.run(action, call);
    }
    editor.trail().start(null);
    if (binding instanceof Macro macro) {
      input.pushMacro(macro.keys(), 1);
      return Step.DONE;
    }
    return Step.ABORT;
  }

  private void finishCommand(Step outcome) {
    if (outcome.equals(Step.ABORT)) {
      input.abort();
    }
    if (outcome.equals(Step.ABORT) || outcome.equals(Step.BELL)) {
      editor.screen().ring();
    }
    refusal = null;
    editor.finishCommand(outcome.equals(Step.ABORT));
    overrun = overrun != null && overrun.goesOn() ? overrun : null;
    editor.waitIn(overrun);
  }

  /** Leaves the editor fit to go on, also after an error that is for the read's caller to see. */
  private void fail(Throwable failure) {
    String refusedBefore = refusal;
    Action running = editor.trail().running();
    String name = running == null ? "a command" : running.id();
    cancel();
    while (editor.buffer().openGroups() > groupsBefore) {
      editor.buffer().endGroupIfUsed();
    }
    finishCommand(Step.ABORT);
    if (failure instanceof LimitExceeded) {
      refusal = String.valueOf(failure.getMessage());
      if (!refusal.equals(refusedBefore)) {
        editor.report(refusal, null);
      }
      overrun = input.wasTyped() ? Overrun.after(editor, lastKey) : overrun;
      editor.waitIn(overrun);
    } else if (isForTheCaller(failure)) {
      throw (Error) failure;
    } else {
      editor.reportFailure(name, CommandFailure.unwrap(failure));
    }
  }

  private static boolean isForTheCaller(Throwable failure) {
    return failure instanceof Error
        && !(failure instanceof StackOverflowError || failure instanceof LinkageError);
  }
}
