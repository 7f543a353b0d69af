package dev.caretline.agent.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Scanner;
import java.util.concurrent.FutureTask;
import org.jline.reader.EndOfFileException;
import org.jline.reader.MaskingCallback;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** A program on JLine that makes a reader for each line, and without the builder. */
public final class JLineSample {
  private JLineSample() {}

  public static void main(String[] args) throws Exception {
    try (Terminal terminal = TerminalBuilder.builder().jna(false).jansi(false).build()) {
      while (true) {
        LineReaderImpl reader = new LineReaderImpl(terminal);
        reader.setCompleter(new StringsCompleter("marmalade"));
        String line = reader.readLine("jl> ");
        line = line.equals("mask") ? reader.readLine("own> ", null, new OwnMask(), null) : line;
        System.out.println("[" + (line.equals("pump") ? readInAnotherThread() : line) + "]");
      }
    } catch (EndOfFileException end) {
      System.out.println("bye");
    }
  }

  private static final class OwnMask implements MaskingCallback {
    @Override
    public String display(String line) {
      return line.replace('s', '*');
    }

    @Override
    public String history(String line) {
      return display(line);
    }
  }

  /** As sbt does, for JLine's keys among others. */
  private static String readInAnotherThread() throws Exception {
    System.out.print("pumping: ");
    FutureTask<String> pump = new FutureTask<>(() -> new Scanner(System.in, UTF_8).nextLine());
    new Thread(pump).start();
    return pump.get();
  }
}
