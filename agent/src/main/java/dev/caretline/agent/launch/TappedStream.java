package dev.caretline.agent.launch;

import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Stands in for {@code System.out} or {@code System.err}, and sends the same bytes. */
final class TappedStream extends PrintStream {
  private final PrintStream original;

  private TappedStream(PrintStream original, Charset charset, Transcript transcript) {
    super(new OutputTap(original, transcript), true, charset);
    this.original = original;
  }

  /** The name is {@code stdout} or {@code stderr}. */
  static PrintStream of(PrintStream original, String name, Transcript transcript) {
    return new TappedStream(original, charset(name), transcript);
  }

  /**
   * As the JDK chose it. Asking the stream takes reflection, which costs milliseconds this early.
   */
  private static Charset charset(String name) {
    String chosen =
        System.getProperty(Agent.JDK >= 19 ? name + ".encoding" : "sun." + name + ".encoding");
    chosen = chosen == null && Agent.JDK == 18 ? System.getProperty("native.encoding") : chosen;
    if (chosen != null && Charset.isSupported(chosen)) {
      return Charset.forName(chosen);
    }
    return Agent.JDK >= 19 ? StandardCharsets.UTF_8 : Charset.defaultCharset();
  }

  @Override
  public boolean checkError() {
    return super.checkError() || original.checkError();
  }
}
