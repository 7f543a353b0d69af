package dev.caretline.driver;

import dev.caretline.display.Message;
import dev.caretline.input.Decoder;
import dev.caretline.process.ExitHook;
import dev.caretline.text.Printable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@code System.out} and {@code System.err}, so that their text goes above the line.
 */
final class CapturedOutput {
  /** How long text waits at the exit for the terminal's own hook to take the line away. */
  private static final long EXIT_PATIENCE_NANOS = 300_000_000;

  private final TerminalHost host;
  private final BooleanSupplier isReading;
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final PrintStream ownOut;
  private final PrintStream ownErr;
  private final ExitHook exitHook = new ExitHook(this::atExit);
  private volatile boolean undone;

  CapturedOutput(TerminalHost host, BooleanSupplier isReading) {
    this.host = host;
    this.isReading = isReading;
    ownOut = standIn(out, 1);
    ownErr = standIn(err, 2);
    System.setOut(ownOut);
    System.setErr(ownErr);
    if (host.isLocal()) {
      exitHook.arm();
    }
  }

  /** Lets text that is going straight to the terminal get there before a read draws its prompt. */
  synchronized void awaitDirectWrites() {
    out.flush();
  }

  /** A stream that someone has put in place since stays, and ours under it passes text on. */
  void undo() {
    undone = true;
    exitHook.disarm();
    if (ownOut.equals(System.out)) {
      System.setOut(out);
    }
    if (ownErr.equals(System.err)) {
      System.setErr(err);
    }
  }

  /** The last words before {@code System.exit} are the ones that matter most. */
  private void atExit() {
    if (host.mailbox.hasMessages()) {
      awaitRestoredTerminal();
      // A terminal that does not drain must not hold up the exit.
      if (!host.isWriting()) {
        printWhatWaits();
      }
    }
  }

  private synchronized void printWhatWaits() {
    PrintStream screen = ownOut.equals(out) ? err : out;
    StringBuilder text = new StringBuilder();
    for (Message message; (message = host.mailbox.takeMessage()) != null; ) {
      text.append(message.text()).append(message.kind() == Message.Kind.STREAM ? "" : "\n");
    }
    if (!text.isEmpty()) {
      screen.print("\r\n" + Printable.message(text.toString().stripTrailing(), true, true, "\r\n"));
      screen.flush();
    }
  }

  /** With no line on the process's own terminal, output is just what it would have been. */
  private synchronized boolean writesDirectly(
      PrintStream original, byte[] bytes, int offset, int length) {
    boolean direct = undone;
    if (!direct && host.isLocal()) {
      direct = !isReading.getAsBoolean() || (host.lock.isHeldByCurrentThread() && host.isLent());
      if (!direct && ExitHook.isExiting()) {
        awaitRestoredTerminal();
        printWhatWaits();
        direct = true;
      }
    }
    if (direct) {
      original.write(bytes, offset, length);
      original.flush();
    }
    return direct;
  }

  private void awaitRestoredTerminal() {
    long deadline = System.nanoTime() + EXIT_PATIENCE_NANOS;
    while (!undone && !host.terminal.isCooked() && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(EXIT_PATIENCE_NANOS / 30);
    }
    undone = true;
  }

  private PrintStream standIn(PrintStream original, int descriptor) {
    boolean elsewhere = host.isLocal() && (host.isPlain() || isRedirected(descriptor));
    return elsewhere ? original : new PrintStream(new Forwarder(original), true, host.charset());
  }

  /** Whether a descriptor is known to be another file than standard input. */
  private static boolean isRedirected(int descriptor) {
    try {
      return !Objects.equals(fileOf(0), fileOf(descriptor));
    } catch (IOException e) {
      return false;
    }
  }

  private static @Nullable Object fileOf(int descriptor) throws IOException {
    return Files.readAttributes(Path.of("/dev/fd/" + descriptor), BasicFileAttributes.class)
        .fileKey();
  }

  /** Its print stream lets one thread in at a time. */
  private final class Forwarder extends OutputStream {
    private final PrintStream original;
    private final StringBuilder text = new StringBuilder();
    private final Decoder decoder = new Decoder(host.charset(), text::appendCodePoint);

    Forwarder(PrintStream original) {
      this.original = original;
    }

    @Override
    public void write(int next) {
      write(new byte[] {(byte) next}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      if (text.isEmpty() && writesDirectly(original, bytes, offset, length)) {
        return;
      }
      for (int at = offset; at < offset + length; at++) {
        decoder.decode(bytes[at]);
      }
      if (text.length() > Short.MAX_VALUE) {
        flush();
      }
    }

    @Override
    public void flush() {
      if (!text.isEmpty()) {
        String flushed = text.toString();
        text.setLength(0);
        host.print(new Message(flushed, Message.Kind.STREAM));
        host.printInCommand();
      }
    }
  }
}
