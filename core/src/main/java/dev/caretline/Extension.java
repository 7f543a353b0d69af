package dev.caretline;

import java.util.function.Consumer;

/**
 * Something that adds to a reader. A history, a completion and an init file are extensions: each
 * module on the class path or module path brings a default, which {@link LineReader.Builder#with}
 * replaces.
 *
 * <p>Any jar can bring one of its own. It implements {@link #install}, and is either given to the
 * builder or provided as a service of this type.
 */
public interface Extension {
  /**
   * Adds commands, variables and default keys. It is called once for each editor, so what it makes
   * belongs to that editor. Caretline's own extensions do not use it.
   *
   * @param setup takes them, until this returns
   */
  default void install(Setup setup) {
    throw new IllegalArgumentException(
        "not one of Caretline's extensions, and it does not implement install: " + this);
  }

  /** What an extension can add. Only the library implements this. */
  interface Setup {
    /**
     * {@return whether the editor is on the process's own terminal} If not, its user may be remote,
     * and should get nothing that reads this machine's files or starts its programs.
     */
    boolean isLocal();

    /** Adds a command, which the application and the init file can bind. */
    void command(String name, Command command);

    /**
     * Adds a variable, for {@link Line#variable}. It is a switch if its default is {@code on} or
     * {@code off}.
     */
    void variable(String name, String byDefault);

    /** Gives keys a default, as {@link LineReader.Builder#bind(String, String)} binds them. */
    void bind(String keys, String command);

    /** Gives keys a default in one keymap. */
    void bind(String keymap, String keys, String command);

    /** Runs a command before the first key of each line, except in a standalone read. */
    void onLineStart(Command command);

    /** Tells a listener how each read ended, except a standalone one. */
    void onLineEnd(Consumer<ReadResult> listener);
  }
}
