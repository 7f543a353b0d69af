package dev.caretline;

import java.util.List;
import java.util.Map;

/**
 * The keys, variables and commands of an editor that is in use. A change holds from the next key
 * on, or for the terminal's modes from the next read, and wins over the init file. Any thread may
 * call these methods on a reader or a session, and none of them waits.
 *
 * <p>Keys are in an init file's notation, such as {@code "\\C-xu"}. The keymaps are {@code emacs},
 * {@code vi-insert} and {@code vi-command}. An unknown name or value is an {@link
 * IllegalArgumentException}. Only the library implements this, and it overrides every method.
 */
public interface Configurable {
  /** Sets a variable. {@code set("editing-mode", "vi")} switches the mode. */
  default void set(String variable, String value) {
    throw new UnsupportedOperationException();
  }

  /** {@return a variable's value, as {@link #set} takes it} */
  default String variable(String name) {
    throw new UnsupportedOperationException();
  }

  /** {@return every variable's value, sorted by name} */
  default Map<String, String> variables() {
    throw new UnsupportedOperationException();
  }

  /** Adds a command, or replaces one that the application added under this name. */
  default void command(String name, Command command) {
    throw new UnsupportedOperationException();
  }

  /** {@return the names of all commands, sorted} */
  default List<String> commands() {
    throw new UnsupportedOperationException();
  }

  /** Binds keys where {@link LineReader.Builder#bind(String, String)} does. */
  default void bind(String keys, String command) {
    throw new UnsupportedOperationException();
  }

  /** Binds keys in one keymap. */
  default void bind(String keymap, String keys, String command) {
    throw new UnsupportedOperationException();
  }

  /** Makes keys type other keys, where {@link #bind(String, String)} binds. */
  default void macro(String keys, String typed) {
    throw new UnsupportedOperationException();
  }

  /** Takes the binding from keys, where {@link #bind(String, String)} binds. */
  default void unbind(String keys) {
    throw new UnsupportedOperationException();
  }

  /** Takes the binding from keys in one keymap. */
  default void unbind(String keymap, String keys) {
    throw new UnsupportedOperationException();
  }

  /**
   * {@return each bound key sequence of a keymap, with its command's name or its macro in double
   * quotes} Keys are spelt as {@code dump-functions} spells them: {@code \C-x}, and {@code \eb} for
   * Meta-b.
   */
  default Map<String, String> bindings(String keymap) {
    throw new UnsupportedOperationException();
  }

  /**
   * Obeys lines of an init file, as bash's {@code bind} does.
   *
   * @return what is wrong with them, which does not go to the listener
   * @throws IllegalStateException if {@code caretline-inputrc} is absent
   */
  default List<Diagnostic> configure(String initFileText) {
    throw new UnsupportedOperationException();
  }
}
