package dev.caretline.driver;

import dev.caretline.Prompt;
import dev.caretline.engine.Engine;
import dev.caretline.settings.PromptOptions;
import dev.caretline.settings.ReaderOptions;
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
final class EngineWarmUp extends Thread {
  private static final long PATIENCE_MILLIS = 1000;

  private static boolean done;

  private final PromptOptions prompt;
  private final ReaderFactory factory;

  private EngineWarmUp(ReaderOptions options) {
    super(null, null, "caretline-warm-up", 0, false);
    prompt = options.of(Prompt.of("> "));
    factory = new ReaderFactory(options.defaults(), true);
    setDaemon(true);
  }

  /** As {@link TerminalChoice#find}. */
  static TerminalChoice whileFindingTerminal(ReaderOptions options) {
    if (!isFirst() || Runtime.getRuntime().availableProcessors() == 1) {
      return TerminalChoice.find();
    }
    EngineWarmUp warmUp = new EngineWarmUp(options);
    warmUp.start();
    TerminalChoice choice = TerminalChoice.find();
    try {
      // Two threads that initialise the same classes can deadlock.
      warmUp.join(PATIENCE_MILLIS);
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
      Engine engine = new TerminalHost(nowhere, factory).engine;
      factory.configure(engine);
      engine.begin(prompt, Size.DEFAULT);
      engine.draw();
      engine.receive('x');
      engine.close();
    } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
      // The real editor meets the same fault, and reports it.
    }
  }
}
