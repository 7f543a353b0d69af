package dev.caretline.inputrc.load;

import dev.caretline.Diagnostic;
import dev.caretline.LineReader;
import dev.caretline.inputrc.InitFile;
import dev.caretline.spi.Size;
import dev.caretline.spi.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A terminal with the process's environment and no device, for a reader that never reads. */
final class CheckingTerminal implements Terminal {
  private CheckingTerminal() {}

  static List<Diagnostic> diagnosticsOf(InitFile file) {
    List<Diagnostic> found = new ArrayList<>();
    LineReader.builder("")
        .terminal(new CheckingTerminal())
        .with(file)
        .diagnostics(found::add)
        .build()
        .close();
    return List.copyOf(found);
  }

  @Override
  public String type() {
    return Objects.requireNonNullElse(environment("TERM"), "dumb");
  }

  @Override
  public Size size() {
    return Size.DEFAULT;
  }

  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public void enterRawMode(String setUp, String cleanUp) {}

  @Override
  public void leaveRawMode() {}

  @Override
  public int read(byte[] into, int most, long timeoutMillis) {
    return END;
  }

  @Override
  public void write(String text) {}

  @Override
  public void wakeUp() {}

  @Override
  public void close() {}
}
