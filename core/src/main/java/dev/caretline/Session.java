package dev.caretline;

import dev.caretline.spi.Size;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An editor that a server drives from its event loop. It has no thread and never blocks: output and
 * results are delivered inside its calls. Any thread may call it. A call that finds another thread
 * inside the session leaves its work to that thread. Bytes are UTF-8. Only the library implements
 * this.
 *
 * @see LineReader.Builder#session
 */
public interface Session extends Configurable, AutoCloseable {
  /**
   * Shows a prompt and starts a line, with any input that arrived since the last one ended.
   *
   * @param then gets the result, once; it may start the next read
   * @throws IllegalStateException if a read is under way
   */
  void read(Prompt prompt, Consumer<ReadResult> then);

  /**
   * Reads a secret, as {@link LineReader#readPassword(Prompt)} does.
   *
   * @param then gets the secret, for it to wipe, or null if none was accepted
   */
  void readPassword(Prompt prompt, Consumer<char @Nullable []> then);

  /** Takes bytes from the client, split anywhere. */
  void feed(byte[] bytes, int offset, int length);

  /** Takes the client's new size. */
  void resize(Size size);

  /**
   * {@return how long from now to call {@link #expire}, if at all} Ask again after each other call.
   * It settles such things as whether ESC was a key of its own.
   */
  Optional<Duration> timeout();

  /** Acts on a {@link #timeout} that has passed, or on a wake-up. Any other call does nothing. */
  void expire();

  /**
   * Keeps all of the session's work on the server's own thread. From now on a background completer,
   * and {@link #printAbove}, {@link #refresh} and {@link #edit} outside a callback, only leave
   * their work and run {@code wakeUp}, on their own thread. It should arrange for {@link #expire}
   * to be called.
   */
  default void onWakeUp(Runnable wakeUp) {
    throw new UnsupportedOperationException();
  }

  /**
   * Has the client's Ctrl-C run a handler while no read is under way, until the scope is closed. As
   * on a terminal, that drops the keys typed ahead. Of several open scopes the newest counts.
   *
   * @param handler runs inside {@link #feed}; it should ask the work to stop
   * @return the scope
   */
  default LineReader.Scope onInterrupt(Runnable handler) {
    throw new UnsupportedOperationException();
  }

  /** Prints text as {@link LineReader#printAbove} does. */
  void printAbove(String text);

  /** Prints as {@link #printAbove} does, and lets {@linkplain Style#link links} work too. */
  default void printWithLinks(String text) {
    throw new UnsupportedOperationException();
  }

  /**
   * Has a command run on the line that is being read, as soon as the editor is between two keys. If
   * it changes anything, that first ends a search or a menu.
   *
   * @return true once it has run, or its failure; false if no read is under way, the read is of a
   *     secret, or it ends first
   */
  default CompletableFuture<Boolean> edit(Command command) {
    throw new UnsupportedOperationException();
  }

  /** {@return the keymap in use: {@code emacs}, {@code vi-insert} or {@code vi-command}} */
  default String mode() {
    throw new UnsupportedOperationException();
  }

  /** Draws again, for a prompt, a highlighter or a suggester whose answer has changed. */
  void refresh();

  /**
   * Ends the input: a read under way, and each later one, ends as end of input. Output that throws
   * does the same. Keys that still wait for a background completer are dropped; to give them their
   * turn, close once {@link #timeout} is empty.
   */
  @Override
  void close();
}
