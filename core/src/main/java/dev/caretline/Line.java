package dev.caretline;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * The line being edited, as a {@link Command} sees it. Offsets are {@code String} indices; one
 * outside the text is an {@link IndexOutOfBoundsException}. Only the library implements this, and
 * it overrides every method.
 *
 * <p>No method waits for the user. One that needs keys says what to do with them, and that happens
 * after the command has returned; if several do, the last counts.
 */
public interface Line extends LineState, Configurable {
  /**
   * What a command does once the user has answered. It counts as a part of that command.
   *
   * @param <T> the answer's type
   */
  @FunctionalInterface
  interface Then<T> {
    /**
     * Goes on with the command.
     *
     * @param line the line being edited, valid until this returns
     * @param answer what the user gave
     * @throws Exception to give up, as a {@link Command} does
     */
    void accept(Line line, T answer) throws Exception;
  }

  @Override
  String text();

  @Override
  int point();

  /** Moves the cursor, to the start of the character if the offset is inside one. */
  void setPoint(int offset);

  /** {@return the offset of the mark, which with the point bounds the region} */
  int mark();

  /** Moves the mark. */
  void setMark(int offset);

  /** Inserts text before the cursor. */
  void insert(String text);

  /** Replaces a range, and leaves the cursor after the new text. */
  void replace(int start, int end, String text);

  /** Replaces the whole text, and leaves the cursor at its end. */
  void replaceAll(String text);

  /** {@return the characters of the key sequence that ran the command} */
  String keys();

  /** {@return whether the user gave a numeric argument} */
  boolean hasCount();

  /** Accepts the line as it stands when the command returns. */
  void accept();

  /** Has these characters read as the next keys. */
  void pushInput(String keys);

  /**
   * Runs a command by its name in an init file, as a key bound to it would. A command that asks for
   * more keys gets them once the calling command has returned.
   *
   * @throws IllegalArgumentException if no command has that name
   */
  void run(String command, int count);

  /** Rings the bell, as {@code bell-style} has it. */
  void bell();

  /** Ends the read as the end of input when the command returns. */
  default void endInput() {
    throw new UnsupportedOperationException();
  }

  /**
   * {@return the name of the command that ran before this one on this line; null for none, or if it
   * has no name}
   */
  default @Nullable String previousCommand() {
    throw new UnsupportedOperationException();
  }

  /** {@return whether the region, between the mark and the point, is highlighted} */
  default boolean isRegionActive() {
    throw new UnsupportedOperationException();
  }

  /** Highlights the region until the next command has run, or takes the highlight off. */
  default void setRegionActive(boolean active) {
    throw new UnsupportedOperationException();
  }

  /**
   * Deletes between two offsets into the kill ring. It joins a kill by the previous command, before
   * it if {@code to} is less than {@code from}.
   */
  default void kill(int from, int to) {
    throw new UnsupportedOperationException();
  }

  /** Puts a text on the kill ring, as an entry of its own. */
  default void addKill(String text) {
    throw new UnsupportedOperationException();
  }

  /** {@return the kill ring, starting with what {@code yank} inserts} */
  default List<String> killRing() {
    throw new UnsupportedOperationException();
  }

  /** Makes the changes so far one step of undo, and those that follow another. */
  default void endUndoStep() {
    throw new UnsupportedOperationException();
  }

  /** Shows text below the line until the next key. Colours and newlines work. */
  default void message(String text) {
    throw new UnsupportedOperationException();
  }

  /** Prints text above the line now, as {@link LineReader#printAbove} would after the command. */
  default void print(String text) {
    throw new UnsupportedOperationException();
  }

  /**
   * Takes the next key, as its characters: {@code "y"}, {@code "\r"}, {@code "\033[A"}. A paste
   * counts as one key. Ctrl-C ends the read as usual.
   */
  default void readKey(Then<String> then) {
    throw new UnsupportedOperationException();
  }

  /**
   * Asks a question below the line, with all the editing keys. The question is {@linkplain
   * Prompt#standalone standalone}, and Ctrl-C ends it alone. If the whole read ends first, {@code
   * then} is not called.
   */
  default void ask(Prompt prompt, Then<ReadResult> then) {
    throw new UnsupportedOperationException();
  }

  /**
   * Looks the next key up in a keymap of the command's own first. A command there that calls this
   * again makes a mode, and a key that is not there ends the mode and does what it usually does.
   *
   * @param keymap commands by their keys, in an init file's notation
   */
  default void useKeymap(Map<String, Command> keymap) {
    throw new UnsupportedOperationException();
  }

  /**
   * Takes the line off the screen, and runs work, such as a child process, with the terminal in the
   * user's own modes. The line is drawn again afterwards, where the work left the cursor. Ctrl-C
   * meanwhile is for the child, and does not end this process.
   *
   * @param <T> the type of the work's result
   * @return the work's result
   * @throws Exception whatever the work throws
   */
  default <T> T lendTerminal(Callable<T> work) throws Exception {
    throw new UnsupportedOperationException();
  }
}
