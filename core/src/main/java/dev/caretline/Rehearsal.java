package dev.caretline;

import dev.caretline.engine.Engine;
import dev.caretline.engine.Options;
import dev.caretline.spi.Size;
import dev.caretline.spi.StreamTerminal;
import dev.caretline.spi.Terminal;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ServiceConfigurationError;

/**
 * Has a throwaway editor take one key on another processor, while the first terminal is opened. In
 * a new JVM both are mostly the loading of classes, and take about as long.
 */
final class Rehearsal extends Thread {
  private static final long PATIENCE_MILLIS = 1000;

  private static boolean done;

  private Rehearsal() {
    super(null, null, "caretline-rehearsal", 0, false);
    setDaemon(true);
  }

  /** As {@link TerminalChoice#find}. */
  static TerminalChoice whileFindingTerminal() {
    if (!isFirst() || Runtime.getRuntime().availableProcessors() == 1) {
      return TerminalChoice.find();
    }
    Rehearsal rehearsal = new Rehearsal();
    rehearsal.start();
    TerminalChoice choice = TerminalChoice.find();
    try {
      // Two threads that initialise the same classes can deadlock.
      rehearsal.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return choice;
  }

  private static synchronized boolean isFirst() {
    boolean first = !done;
    done = true;
    return first;
  }

  /** Streams are not local, so this touches no file; and it runs none of the application's code. */
  @Override
  public void run() {
    Terminal nowhere =
        new StreamTerminal(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), "xterm", Size.DEFAULT);
    try {
      Engine engine = new TerminalHost(nowhere, new Options("")).engine;
      engine.configure();
      engine.begin(Prompt.of("> ").request, Size.DEFAULT);
      engine.draw();
      engine.receive('x');
      engine.close();
    } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
      // The real editor meets the same fault, and reports it.
    }
  }
}
