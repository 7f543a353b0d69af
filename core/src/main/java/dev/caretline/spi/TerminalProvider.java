package dev.caretline.spi;

import java.io.IOException;

/** A back end for the process's own terminal, found with {@link java.util.ServiceLoader}. */
public interface TerminalProvider {
  /** {@return a short name for reports, such as {@code posix}} */
  String name();

  /**
   * Opens the process's terminal without changing its modes.
   *
   * @return a terminal, which the caller closes
   * @throws IOException if this back end cannot serve here; the message tells a user why
   */
  Terminal open() throws IOException;
}
