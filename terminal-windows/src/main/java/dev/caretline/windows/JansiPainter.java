package dev.caretline.windows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.fusesource.jansi.AnsiColors;
import org.fusesource.jansi.AnsiMode;
import org.fusesource.jansi.AnsiType;
import org.fusesource.jansi.io.AnsiOutputStream;
import org.fusesource.jansi.io.WindowsAnsiProcessor;

/** Turns sequences into console calls with Jansi, which is loaded only where it is needed. */
final class JansiPainter {
  private final OutputStream jansi;

  JansiPainter(long handle) throws IOException {
    // What Jansi does not understand it passes on as text, which must not reach the screen.
    OutputStream nowhere = OutputStream.nullOutputStream();
    jansi =
        new AnsiOutputStream(
            nowhere,
            new AnsiOutputStream.ZeroWidthSupplier(),
            AnsiMode.Default,
            new WindowsAnsiProcessor(nowhere, handle),
            AnsiType.Emulation,
            AnsiColors.TrueColor,
            StandardCharsets.US_ASCII,
            null,
            null,
            false);
  }

  void paint(String sequence) throws IOException {
    jansi.write(sequence.getBytes(StandardCharsets.US_ASCII));
  }
}
