package dev.caretline.windows;

import dev.caretline.process.ExitHook;
import dev.caretline.process.InterruptHook;
import dev.caretline.process.TerminalType;
import dev.caretline.process.VirtualThreads;
import dev.caretline.spi.Size;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.Terminal;
import dev.caretline.windows.ConsoleApi.Event;
import dev.caretline.windows.ConsoleApi.KeyRecord;
import dev.caretline.windows.ConsoleApi.View;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One reader's use of the process's console. */
final class WindowsTerminal implements Terminal {
  private static final ConsoleModes PROCESS_MODES = new ConsoleModes();
  private static final long NANOS_IN_MILLI = 1_000_000;
  private static final int MOST_RECORDS = 1024;

  /** How long the JVM is given to start exiting after Ctrl-C, in steps. */
  private static final int INTERRUPT_STEPS = 25;

  private static final long STEP_MILLIS = 20;

  private final ConsoleApi console;
  private final ConsoleModes modes;
  private final TypedBytes typed = new TypedBytes();
  private final @Nullable LegacyScreen legacy;
  private final InterruptHook interruptHook = new InterruptHook(this::wake);
  private final ExitHook exitHook = new ExitHook(this::exiting);
  private volatile boolean woken;
  private volatile String parting = "";
  private boolean resized;

  // Guarded by this. The clean-up text is null outside raw mode.
  private @Nullable String cleanUp;
  private boolean waiting;
  private boolean closed;

  static Terminal open(boolean allowVt) throws IOException {
    return new WindowsTerminal(new NativeConsole(), PROCESS_MODES, allowVt);
  }

  WindowsTerminal(ConsoleApi console, ConsoleModes modes, boolean allowVt) throws IOException {
    this.console = console;
    this.modes = modes;
    try {
      boolean vt = allowVt && modes.hasVirtualTerminal(console);
      legacy = vt ? null : new LegacyScreen(console, typed);
      if (!vt) {
        // If Jansi does not load, it is not too late to read plain lines.
        console.emulate("");
      }
    } catch (IOException e) {
      console.close();
      throw e;
    }
  }

  @Override
  public String type() {
    return legacy != null ? "ansi" : TerminalType.ofProcess("xterm-256color");
  }

  @Override
  public String driver() {
    return legacy == null ? "JNA, with VT processing" : "JNA and Jansi, with no VT processing";
  }

  @Override
  public synchronized boolean isCooked() {
    try {
      return closed || ConsoleModes.isCooked(console.inputMode());
    } catch (IOException gone) {
      return true;
    }
  }

  /** Rows wrap at the buffer's width, which on an old console can exceed the window's. */
  @Override
  public synchronized Size size() {
    try {
      View view = closed ? null : console.view();
      return view == null || view.columns() < 1 || view.bottom() < view.top()
          ? Size.DEFAULT
          : new Size(view.columns(), view.bottom() - view.top() + 1);
    } catch (IOException gone) {
      return Size.DEFAULT;
    }
  }

  @Override
  public boolean isLocal() {
    return true;
  }

  /** Windows has no job control and no quit signal. */
  @Override
  public int character(SpecialKey key) {
    return key == SpecialKey.SUSPEND || key == SpecialKey.QUIT ? -1 : key.usual();
  }

  @Override
  public synchronized void enterRawMode(String setUp, String cleanUp) throws IOException {
    leaveRawMode();
    if (!closed && exitHook.arm()) {
      modes.acquire(console, legacy == null);
      this.cleanUp = cleanUp;
      write(setUp);
    }
  }

  @Override
  public synchronized void leaveRawMode() throws IOException {
    parting = "";
    if (cleanUp != null) {
      try {
        write(cleanUp);
      } finally {
        cleanUp = null;
        modes.release(console);
        exitHook.disarm();
      }
    }
  }

  @Override
  public void setParting(String text) {
    parting = text;
  }

  /** The JVM is exiting in the middle of a read. */
  synchronized void exiting() {
    try {
      if (cleanUp != null) {
        draw(parting);
      }
    } catch (IOException gone) {
      // The modes are restored all the same.
    }
    leaveQuietly();
  }

  private void leaveQuietly() {
    try {
      leaveRawMode();
    } catch (IOException gone) {
      // There is nothing left to restore.
    }
  }

  @Override
  public int read(byte[] into, int most, long timeoutMillis) throws IOException {
    long start = System.nanoTime();
    while (true) {
      int result = readNow(into, most);
      long left = timeoutMillis - (System.nanoTime() - start) / NANOS_IN_MILLI;
      if (result != NOTHING
          || (timeoutMillis >= 0 && left <= 0)
          || Thread.currentThread().isInterrupted()) {
        return result;
      } else if (woken) {
        woken = false;
        return NOTHING;
      }
      await(timeoutMillis < 0 ? FOREVER : left);
    }
  }

  private synchronized int readNow(byte[] into, int most) {
    try {
      while (!closed) {
        int count = typed.take(into, most);
        if (count > 0) {
          return count;
        } else if (resized) {
          resized = false;
          return RESIZED;
        } else if (!console.hasInput()) {
          return NOTHING;
        }
        // Records that are not asked for stay in the console, for a child process.
        for (Event event : console.take(Math.min(most, MOST_RECORDS))) {
          if (event instanceof KeyRecord key) {
            typed.add(KeyTranslation.translate(key));
          } else {
            resized = true;
          }
        }
      }
      return END;
    } catch (IOException gone) {
      return END;
    }
  }

  private void await(long millis) throws IOException {
    synchronized (this) {
      if (closed) {
        return;
      }
      waiting = true;
    }
    try {
      if (VirtualThreads.isCurrent()) {
        VirtualThreads.await(() -> block(millis), this::wake);
      } else {
        block(millis);
      }
    } finally {
      synchronized (this) {
        waiting = false;
        if (closed) {
          console.close();
        }
      }
    }
  }

  private int block(long millis) throws IOException {
    try {
      interruptHook.begin();
      console.await(millis);
      return NOTHING;
    } finally {
      interruptHook.end();
    }
  }

  @Override
  public synchronized void write(String text) throws IOException {
    if (closed) {
      return;
    } else if (cleanUp != null) {
      draw(text);
      return;
    }
    int mode = console.outputMode();
    console.setOutputMode(ConsoleModes.forDrawing(mode, legacy == null));
    try {
      draw(text);
    } finally {
      console.setOutputMode(mode);
    }
  }

  private void draw(String text) throws IOException {
    if (legacy == null) {
      console.write(text);
    } else {
      legacy.write(text);
    }
  }

  @Override
  public void wakeUp() {
    woken = true;
    wake();
  }

  private synchronized void wake() {
    if (!closed) {
      console.wake();
    }
  }

  /**
   * Windows runs the handlers in another thread and does not tell when they are done. If the JVM
   * has not begun to exit in half a second, the application has a handler of its own.
   */
  @Override
  public void signal(SpecialKey key) {
    if (key != SpecialKey.INTERRUPT) {
      return;
    }
    console.interrupt();
    try {
      for (int step = 0;
          (step < INTERRUPT_STEPS || ExitHook.isExiting()) && !isReleased();
          step++) {
        Thread.sleep(STEP_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean isReleased() {
    return closed || woken;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      leaveQuietly();
      closed = true;
      // A thread that waits on the handles frees them when it wakes.
      if (waiting) {
        console.wake();
      } else {
        console.close();
      }
    }
  }
}
