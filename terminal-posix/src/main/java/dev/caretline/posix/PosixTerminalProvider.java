package dev.caretline.posix;

import dev.caretline.spi.Terminal;
import dev.caretline.spi.TerminalProvider;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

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
    if (!abi.isBsd() && isPlainlyRedirected()) {
      throw new IOException(TtyChoice.NOT_A_TERMINAL);
    }
    return new PosixTerminal(SharedTerminal.get(abi));
  }

  /** Linux tells by itself, which spares a program in a pipeline a process or JNA. */
  private static boolean isPlainlyRedirected() {
    File input = new File("/proc/self/fd/0");
    try {
      String target = Files.readSymbolicLink(input.toPath()).toString();
      return !target.startsWith("/") || target.equals("/dev/null") || input.isFile();
    } catch (IOException noProcFileSystem) {
      return false;
    }
  }
}
