package dev.caretline.agent.launch;

import java.io.PrintStream;
import java.nio.charset.Charset;

/** Stands in for {@code System.out} or {@code System.err}, and sends the same bytes. */
final class TappedStream extends PrintStream {
  private final PrintStream original;

  private TappedStream(PrintStream original, Charset charset, Transcript transcript) {
    super(new OutputTap(original, transcript), true, charset);
    this.original = original;
  }

  /** The name is {@code stdout} or {@code stderr}. */
  static PrintStream of(PrintStream original, String name, Transcript transcript) {
    return new TappedStream(original, charset(original, name), transcript);
  }

  private static Charset charset(PrintStream original, String name) {
    if (Runtime.version().feature() >= 18) {
      try {
        return (Charset) PrintStream.class.getMethod("charset").invoke(original);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    String chosen = System.getProperty("sun." + name + ".encoding");
    return chosen != null && Charset.isSupported(chosen)
        ? Charset.forName(chosen)
        : Charset.defaultCharset();
  }

  @Override
  public boolean checkError() {
    return super.checkError() || original.checkError();
  }
}
