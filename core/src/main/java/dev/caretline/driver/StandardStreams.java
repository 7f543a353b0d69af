package dev.caretline.driver;

import dev.caretline.process.EchoOff;
import dev.caretline.process.ExitHook;
import dev.caretline.process.SignalRelay;
import dev.caretline.spi.Size;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.Terminal;
import dev.caretline.text.Charsets;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The terminal of last resort: {@code System.in} and {@code System.out}, as plain text. Its raw
 * mode, which only a secret asks for, is no more than no echo and Ctrl-C as a key.
 */
final class StandardStreams implements Terminal {
  private static final long NANOS_IN_MILLI = 1_000_000;

  /** An application's handler may itself be waiting for the read to return. */
  private static final long HANDLER_MILLIS = 1000;

  private static final long STEP_MILLIS = 20;

  private final Charset charset = Charsets.ofLocale();
  private final StandardText input = StandardText.of(System.in, charset);

  /** As it is now: later it may be the reader's own print stream. */
  private final PrintStream output = System.out;

  private final AtomicBoolean interrupted = new AtomicBoolean();
  private volatile boolean woken;
  private volatile boolean closed;

  // While a secret is being read, one of these hides it if either can.
  private volatile @Nullable Runnable echoOn;
  private volatile @Nullable ConsoleSecret console;

  private volatile @Nullable CtrlC ctrlC;

  @Override
  public String type() {
    return "dumb";
  }

  @Override
  public Size size() {
    return Size.DEFAULT;
  }

  @Override
  public Charset charset() {
    return charset;
  }

  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public boolean isInteractive() {
    return StandardInput.isTerminal(StandardInput.source()) || ConsoleSecret.find(charset) != null;
  }

  @Override
  public boolean canHideInput() {
    return EchoOff.isPossible() || ConsoleSecret.find(charset) != null;
  }

  @Override
  public int character(SpecialKey key) {
    return key == SpecialKey.INTERRUPT && echoOn != null ? key.usual() : -1;
  }

  @Override
  public synchronized void enterRawMode(String setUp, String cleanUp) {
    leaveRawMode();
    echoOn = EchoOff.begin();
    if (echoOn == null) {
      console = ConsoleSecret.find(charset);
    } else {
      CtrlC relay = new CtrlC();
      relay.install();
      ctrlC = relay;
    }
  }

  @Override
  public synchronized void leaveRawMode() {
    if (console != null) {
      console.wipe();
      console = null;
    }
    if (echoOn != null && ctrlC != null) {
      echoOn.run();
      echoOn = null;
      ctrlC.remove();
      // Ctrl-C also ends the program that relays the keys, and the read may have seen that first.
      if (interrupted.getAndSet(false)) {
        ctrlC.raise();
      }
    }
  }

  @Override
  public int read(byte[] into, int most, long timeoutMillis) throws IOException {
    ConsoleSecret hidden = console;
    if (hidden != null) {
      return hidden.read(into, timeoutMillis);
    }
    long start = timeoutMillis > 0 ? System.nanoTime() : 0;
    for (long left = timeoutMillis; !closed; ) {
      boolean isCtrlC = interrupted.get() && interrupted.getAndSet(false);
      int next = isCtrlC ? SpecialKey.INTERRUPT.usual() : input.read(left);
      if (next != StandardInput.NO_BYTE) {
        into[0] = (byte) next;
        return next == StandardInput.END ? END : 1;
      } else if (timeoutMillis == 0 || Thread.currentThread().isInterrupted()) {
        return NOTHING;
      }
      left =
          timeoutMillis < 0 ? left : timeoutMillis - (System.nanoTime() - start) / NANOS_IN_MILLI;
      if (woken || (timeoutMillis > 0 && left <= 0)) {
        woken = false;
        return NOTHING;
      }
    }
    return END;
  }

  @Override
  public void write(String text) {
    ConsoleSecret hidden = console;
    if (hidden == null || !hidden.hasEndedRow() || !text.equals(System.lineSeparator())) {
      output.writeBytes(text.getBytes(charset));
      output.flush();
    }
  }

  @Override
  public void wakeUp() {
    woken = true;
    input.wake();
  }

  @Override
  public void signal(SpecialKey key) {
    CtrlC relay = ctrlC;
    if (key != SpecialKey.INTERRUPT || relay == null) {
      return;
    }
    Thread handler = relay.raise();
    try {
      for (long left = HANDLER_MILLIS;
          handler.isAlive() && (left > 0 || ExitHook.isExiting()) && !closed;
          left -= STEP_MILLIS) {
        handler.join(STEP_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed = true;
    input.wake();
    leaveRawMode();
  }

  /** Turns the signal back into the key that made it. */
  private final class CtrlC extends SignalRelay {
    CtrlC() {
      super("INT");
    }

    @Override
    protected void onSignal() {
      synchronized (StandardStreams.this) {
        if (echoOn != null) {
          interrupted.set(true);
          input.wake();
          return;
        }
      }
      passOn();
    }

    /** Runs the earlier handler as the JVM would, in a thread of its own. */
    Thread raise() {
      Thread thread = new Thread(this::passOn, "SIGINT handler");
      thread.start();
      return thread;
    }
  }
}
