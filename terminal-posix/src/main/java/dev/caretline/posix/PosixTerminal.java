package dev.caretline.posix;

import dev.caretline.posix.RawMode.Hold;
import dev.caretline.spi.Size;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.Terminal;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** One reader's use of the process's terminal. */
final class PosixTerminal implements Terminal {
  private static final long NANOS_IN_MILLI = 1_000_000;

  private final Device device;
  private final Waiter waiter;
  private final Keyboard keyboard = new Keyboard();

  private volatile @Nullable Hold hold;

  // Other threads set these, and then wake the waiter.
  private volatile boolean closed;
  private volatile boolean woken;
  private volatile boolean resized;
  private volatile boolean resumed;
  private volatile boolean lent;

  PosixTerminal(Device device) throws IOException {
    this.device = device;
    waiter = new Waiter(device.libc);
  }

  @Override
  public String type() {
    String type = System.getenv("TERM");
    return type == null || type.isEmpty() ? "dumb" : type;
  }

  @Override
  public Size size() {
    short[] winsize = new short[4];
    device.libc.windowSize(Libc.STDIN, winsize);
    return new Size(
        extent(winsize[1], "COLUMNS", Size.DEFAULT.columns()),
        extent(winsize[0], "LINES", Size.DEFAULT.rows()));
  }

  private static int extent(short reported, String variable, int usual) {
    if (reported != 0) {
      return Short.toUnsignedInt(reported);
    }
    try {
      String text = System.getenv(variable);
      int cells = text == null ? 0 : Integer.parseInt(text.trim());
      return cells > 0 && cells <= 0xffff ? cells : usual;
    } catch (NumberFormatException e) {
      return usual;
    }
  }

  @Override
  public Charset charset() {
    return device.charset;
  }

  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public int character(SpecialKey key) {
    Termios modes = userModes();
    return modes == null ? key.usual() : modes.character(key);
  }

  private @Nullable Termios userModes() {
    Hold current = hold;
    return current == null ? null : current.userModes;
  }

  @Override
  public void enterRawMode(String setUp, String cleanUp) throws IOException {
    leaveRawMode();
    keyboard.recount();
    resized = false;
    resumed = false;
    Hold next = new Hold(this, setUp, cleanUp);
    hold = next;
    try {
      if (!closed) {
        device.mode.enter(next);
      }
    } catch (IOException e) {
      leaveQuietly(next);
      throw e;
    }
    if (closed) {
      leaveQuietly(next);
    }
  }

  @Override
  public void leaveRawMode() throws IOException {
    Hold current = hold;
    if (current != null) {
      hold = null;
      lent = true;
      device.mode.leave(current);
    }
  }

  private void leaveQuietly(Hold current) {
    try {
      device.mode.leave(current);
    } catch (IOException gone) {
      // There is nothing left to restore.
    }
  }

  @Override
  public int read(byte[] into, int most, long timeoutMillis) throws IOException {
    if (timeoutMillis == 0) {
      // A wake-up is left for a read that would wait: here it could not be told from no input.
      int event = takeEvent();
      return event != NOTHING || !ownsInput() || !keyboard.hasInput()
          ? event
          : keyboard.take(into, most);
    }
    long start = System.nanoTime();
    for (long left = timeoutMillis; ; ) {
      int event = takeEvent();
      if (event != NOTHING || Thread.currentThread().isInterrupted()) {
        return event;
      } else if (woken) {
        woken = false;
        return NOTHING;
      } else if (waiter.await(ownsInput(), left) && !closed && ownsInput()) {
        return keyboard.take(into, most);
      } else if (timeoutMillis > 0) {
        left = timeoutMillis - (System.nanoTime() - start) / NANOS_IN_MILLI;
        if (left <= 0) {
          return NOTHING;
        }
      }
    }
  }

  @Override
  public int waiting() {
    return keyboard.count();
  }

  private int takeEvent() {
    if (lent) {
      lent = false;
      keyboard.recount();
    }
    if (closed) {
      return END;
    } else if (resumed) {
      resumed = false;
      return RESUMED;
    } else if (resized) {
      resized = false;
      return RESIZED;
    }
    return NOTHING;
  }

  /** What is typed while raw mode is paused is left for whoever has the terminal next. */
  private boolean ownsInput() {
    Hold current = hold;
    return current == null || current.active;
  }

  @Override
  public void write(String text) throws IOException {
    Termios modes = userModes();
    device.output.write(
        modes != null && modes.addsCarriageReturns() ? text.replace("\r\n", "\n") : text);
  }

  @Override
  public void wakeUp() {
    woken = true;
    waiter.wake();
  }

  void resized() {
    resized = true;
    waiter.wake();
  }

  /** Raw mode is back after a pause. */
  void resumed(boolean redraw) {
    lent = true;
    if (redraw) {
      resumed = true;
    }
    waiter.wake();
  }

  @Override
  public void signal(SpecialKey key) {
    KeySignal.send(key, device, this);
  }

  /** Whether another thread wants the reading thread back. */
  boolean isReleased() {
    return closed || woken;
  }

  @Override
  public void close() {
    closed = true;
    Hold current = hold;
    if (current != null) {
      leaveQuietly(current);
    }
    waiter.close();
  }
}
