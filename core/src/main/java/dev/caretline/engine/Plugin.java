package dev.caretline.engine;

import dev.caretline.Extension;
import dev.caretline.ReadResult;
import dev.caretline.display.View;
import dev.caretline.keymap.Keymap;
import dev.caretline.keymap.Mode;
import java.util.List;

/**
 * What every {@link Extension} really is. {@link java.util.ServiceLoader} makes a new default for
 * each editor, but an instance given to a builder may serve many editors on many threads: what
 * belongs to one of them goes in {@link Editor#kept}.
 *
 * <p>A hook that throws costs a diagnostic. In a standalone read, as of a secret, no hook is called
 * and no plugin's command runs.
 */
public interface Plugin extends Extension {
  /** The public type that this implements; an editor has one plugin of each kind. */
  Class<? extends Extension> kind();

  default List<? extends Action> commands() {
    return List.of();
  }

  default List<? extends Variable> variables() {
    return List.of();
  }

  /** Adds default keys. Editors share the result, so it must not depend on this instance. */
  default Keymap bindDefaults(Mode mode, Keymap keymap) {
    return keymap;
  }

  /** Joins a new editor, before the application's bindings and settings are applied. */
  default void attach(Editor editor) {}

  /** Has the last word on a new editor's bindings and settings. */
  default void configure(Editor editor) {}

  /** Called with the new line in the buffer, before its first key. */
  default void lineStarted(Editor editor) {}

  /** Called with the line still in the buffer, after its last draw and before the read returns. */
  default void lineFinished(Editor editor, ReadResult result) {}

  /** Changes a view, before a waiting command does. */
  default void decorate(Editor editor, View view) {}

  /** Called once, when the editor is closed. */
  default void detach(Editor editor) {}
}
