package dev.caretline.agent.samples;

import java.io.IOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** A program on JLine that makes a reader for each line, and without the builder. */
public final class JLineSample {
  private JLineSample() {}

  public static void main(String[] args) throws IOException {
    try (Terminal terminal = TerminalBuilder.builder().jna(false).jansi(false).build()) {
      while (true) {
        LineReaderImpl reader = new LineReaderImpl(terminal);
        reader.setCompleter(new StringsCompleter("marmalade"));
        System.out.println("[" + reader.readLine("jl> ") + "]");
      }
    } catch (EndOfFileException end) {
      System.out.println("bye");
    }
  }
}
