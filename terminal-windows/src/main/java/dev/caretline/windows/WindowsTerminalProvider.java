package dev.caretline.windows;

import dev.caretline.process.TerminalType;
import dev.caretline.spi.Terminal;
import dev.caretline.spi.TerminalProvider;
import java.io.IOException;

/** Opens the console on standard input, under Windows. */
public final class WindowsTerminalProvider implements TerminalProvider {
  /** For {@link java.util.ServiceLoader}. */
  public WindowsTerminalProvider() {}

  @Override
  public String name() {
    return "windows";
  }

  @Override
  public Terminal open() throws IOException {
    String system = System.getProperty("os.name", "");
    if (!system.startsWith("Windows")) {
      throw new IOException("not made for " + system);
    }
    if (TerminalType.ofProcess("").equals("dumb")) {
      // The console edits and echoes a plain line only for a program that reads it as a file.
      throw new IOException("TERM is dumb, or this is Emacs's shell");
    }
    try {
      return WindowsTerminal.open(!"false".equals(System.getProperty("caretline.windows.vt")));
    } catch (LinkageError | RuntimeException e) {
      throw new IOException("JNA cannot be loaded: " + e, e);
    }
  }
}
