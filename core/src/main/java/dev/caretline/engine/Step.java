package dev.caretline.engine;

import dev.caretline.ReadResult;
import dev.caretline.display.View;
import dev.caretline.input.Binding;
import dev.caretline.input.Keymap;
import dev.caretline.input.Stroke;
import dev.caretline.settings.PromptOptions;
import org.jspecify.annotations.Nullable;

/** What a command returns: that it is finished, or what it is waiting for. */
public sealed interface Step {
  Step DONE = Outcome.DONE;

  /** Finished, with a bell. */
  Step BELL = Outcome.BELL;

  /** Finished with a bell, and any macro being run or recorded is dropped. */
  Step ABORT = Outcome.ABORT;

  static Step doneIf(boolean succeeded) {
    return succeeded ? DONE : BELL;
  }

  /** The ways for a command to be finished. */
  enum Outcome implements Step {
    DONE,
    BELL,
    ABORT
  }

  /** Finished; the stroke that ended this mode now runs as a command of its own. */
  record HandBack(Stroke stroke) implements Step {}

  /** Another binding runs in this command's place, as after a numeric argument. */
  record Run(@Nullable Binding binding, Invocation call) implements Step {}

  /** A command that needs more keys. It goes on waiting by returning itself. */
  sealed interface Wait extends Step {
    long FOREVER = -1;

    /** Changes what is shown meanwhile. */
    default void show(View view) {}

    /** How long after the latest input {@link #onTimeout} is called. */
    default long timeoutMillis() {
      return FOREVER;
    }

    default Step onTimeout() {
      return DONE;
    }

    /** Called after each task given to {@code Host.post}, which may be what this waits for. */
    default Step onPosted() {
      return this;
    }

    /** Called when a key is next, before it is taken; the step that this gives gets the key. */
    default Step beforeKey() {
      return this;
    }

    /** Whether keys stay in the queue for now. A step that says so must have a timeout. */
    default boolean holdsKeys() {
      return false;
    }

    /** Tidies up after an interrupt, the end of input or a failure. */
    default void cancel() {}

    /** Ends for an edit from outside, which has seen the line and must find it as it was. */
    default void giveWay() {
      cancel();
    }

    /** Whether Ctrl-C and the other keys that make signals are ordinary keys meanwhile. */
    default boolean takesSignalKeys() {
      return false;
    }

    /** Whether the driver may read ahead, because no key can end the line meanwhile. */
    default boolean readsInBulk() {
      return false;
    }
  }

  /** Waits for the answer to a question, which is read as a line of its own. */
  non-sealed interface AwaitLine extends Wait {
    PromptOptions prompt();

    Step onLine(ReadResult answer);
  }

  /** Waits for the next raw character. */
  non-sealed interface AwaitKey extends Wait {
    Step onKey(int key);

    /** Takes printable keys in one go and goes on waiting, or declines to. */
    default boolean onText(String text) {
      return false;
    }
  }

  /** Waits for the next whole key sequence, looked up in the current mode's keymap. */
  non-sealed interface AwaitBinding extends Wait {
    Step onBinding(Stroke stroke);

    /** The keymap to look keys up in, given that of the mode. */
    default Keymap keymap(Keymap usual) {
      return usual;
    }

    /** Sees the first key of each sequence before the keymap does; null leaves it to the keymap. */
    default @Nullable Step onFirstKey(int key) {
      return null;
    }

    /** Takes a paste; null leaves it to {@link #onBinding}, as a {@link WholeSequence}. */
    default @Nullable Step onPaste(String text) {
      return null;
    }

    /** The same for a sequence that nothing is bound to, or a paste that was refused. */
    default @Nullable Step onUnknownSequence() {
      return null;
    }

    /** Called when the ESC that {@link #onFirstKey} last left to the keymap is not to count. */
    default void onEscapeTakenBack() {}

    /** Whether a macro's keys are delivered, rather than the stroke that is bound to it. */
    default boolean expandsMacros() {
      return true;
    }
  }
}
