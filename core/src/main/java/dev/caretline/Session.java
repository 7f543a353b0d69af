package dev.caretline;

import dev.caretline.spi.Size;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An editor that a server drives from its event loop. It has no thread and never blocks: output and
 * results are delivered inside the call that caused them. Any thread may call it. Bytes are UTF-8.
 * Only the library implements this.
 *
 * @see LineReader.Builder#session
 */
public interface Session extends AutoCloseable {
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

  /** Acts on a {@link #timeout} that has passed. An early or a stale call does nothing. */
  void expire();

  /** Prints text as {@link LineReader#printAbove} does. */
  void printAbove(String text);

  /** Draws again, for a prompt whose text has changed. */
  void refresh();

  /**
   * Ends the input: a read under way, and each later one, ends as end of input. Output that throws
   * does the same.
   */
  @Override
  void close();
}
