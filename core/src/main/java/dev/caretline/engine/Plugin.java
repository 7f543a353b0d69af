package dev.caretline.engine;

import dev.caretline.Diagnostic;
import dev.caretline.Extension;
import dev.caretline.ReadResult;
import dev.caretline.display.View;
import dev.caretline.input.Keymap;
import dev.caretline.settings.Declaration;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.Variable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Brings commands, variables and default keys to an editor, and hooks into its work. Emacs and vi
 * mode are plug-ins, and so is each of our {@link Extension}s.
 *
 * <p>{@link java.util.ServiceLoader} makes a new default extension for each editor, but an instance
 * given to a builder may serve many editors on many threads: what belongs to one of them goes in
 * {@link Editor#stateOf}.
 *
 * <p>A hook that throws costs a diagnostic. In a standalone read, as of a secret, no extension's
 * hook is called and no extension's command runs.
 */
public interface Plugin extends Extension {
  /** The public type that this implements; an editor has one plugin of each kind. */
  default Class<? extends Extension> kind() {
    return getClass();
  }

  default List<? extends Action> commands() {
    return List.of();
  }

  default @Nullable Action command(String name) {
    return Declaration.find(commands(), name);
  }

  default List<? extends Variable> variables() {
    return List.of();
  }

  /** Adds default keys. Editors share the result: see {@link #keysDependOn}. */
  default Keymap bindDefaults(EditingMode mode, Keymap keymap) {
    return keymap;
  }

  /** A value that is equal for all the plug-ins that bind the same default keys. */
  default Object keysDependOn() {
    return getClass();
  }

  /** Whether a prompt may bring this for its read alone. */
  default boolean servesOneRead() {
    return false;
  }

  /** Obeys lines of an init file, on any thread; false if that is not this plug-in's job. */
  default boolean obey(Editor editor, String initFileText, Consumer<Diagnostic> mistakes) {
    return false;
  }

  /** A command to run before the line's first key. */
  default @Nullable Action firstCommand() {
    return null;
  }

  /** Joins a new editor, before the application's bindings and settings are applied. */
  default void attach(Editor editor) {}

  /** Has the last word on a new editor's bindings and settings. */
  default void configure(Editor editor) {}

  /** Called with the new line in the buffer, before its first key. */
  default void lineStarted(Editor editor) {}

  /** Sees the first key of each command before the keymap does; null leaves it to the keymap. */
  default @Nullable Step firstKey(Editor editor, int key) {
    return null;
  }

  /** Runs in place of a command; null lets the command run. */
  default @Nullable Step intercept(Editor editor, Action action, Invocation call) {
    return null;
  }

  /** Called when a command has finished, and no longer waits for keys. */
  default void commandEnded(Editor editor, boolean aborted) {}

  /** Called when the line has ended, before its last draw. */
  default void lineEnding(Editor editor) {}

  /** Called with the line still in the buffer, after its last draw and before the read returns. */
  default void lineFinished(Editor editor, ReadResult result) {}

  /** Changes a view, before a waiting command does. */
  default void decorate(Editor editor, View view) {}

  /** Called once, when the editor is closed. */
  default void detach(Editor editor) {}
}
