package dev.caretline.posix;

import dev.caretline.spi.Terminal;
import dev.caretline.spi.TerminalProvider;
import java.io.IOException;

/** Opens the terminal on standard input, under Linux, macOS and FreeBSD. */
public final class PosixTerminalProvider implements TerminalProvider {
  /** For {@link java.util.ServiceLoader}. */
  public PosixTerminalProvider() {}

  @Override
  public String name() {
    return "posix";
  }

  @Override
  public Terminal open() throws IOException {
    Abi abi = Abi.of(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
    return new PosixTerminal(Device.get(abi));
  }
}
