package dev.caretline.host;

import dev.caretline.process.TerminalType;
import dev.caretline.spi.SpecialKey;
import java.nio.charset.Charset;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** What an editor needs from its driver. The facts are those of {@code spi.Terminal}. */
public interface Host {
  String type();

  Charset charset();

  boolean isLocal();

  @Nullable String environment(String name);

  int character(SpecialKey key);

  default boolean echoes() {
    return true;
  }

  void write(String text);

  default void setParting(String text) {}

  /** Sends the signal of a key, from outside raw mode; returns when the process goes on. */
  void signal(SpecialKey key);

  /** Runs something, such as a child process, with the terminal in the user's own modes. */
  void lendTerminal(Runnable borrower);

  /** From any thread: runs a task with the editor to itself, soon, and then draws. */
  void post(Runnable task);

  /**
   * As {@link #post}, for work in the background that will post exactly once. A server that has
   * given no wake-up is told to call back until then.
   */
  default Executor expectPost() {
    return this::post;
  }

  /** Whether there is no screen to edit on, so that lines are only read. */
  default boolean isPlain() {
    return TerminalType.isPlain(type());
  }

  /** What ends a row of plain text. */
  default String lineEnd() {
    return isLocal() ? System.lineSeparator() : "\r\n";
  }

  /** Whether the editor's thread may wait for a file or a lock; a server's event loop may not. */
  boolean mayBlock();
}
