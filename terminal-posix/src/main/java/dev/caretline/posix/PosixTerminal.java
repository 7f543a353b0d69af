package dev.caretline.posix;

import dev.caretline.posix.RawMode.Hold;
import dev.caretline.process.TerminalType;
import dev.caretline.process.VirtualThreads;
import dev.caretline.spi.Size;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.Terminal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One reader's use of the process's terminal. */
final class PosixTerminal implements Terminal {
  private static final long NANOS_IN_MILLI = 1_000_000;

  private static final long PAUSED_NANOS = 1_000_000_000;

  private final SharedTerminal shared;
  private final InputQueue queue = new InputQueue();

  /** The waiter, and what it was made by. Only the reading thread changes them. */
  private volatile Tty.Waiter waiter;

  private Tty waiterOf;

  /** The thread that sleeps while raw mode is paused. */
  private volatile @Nullable Thread idle;

  private volatile @Nullable Hold hold;

  // Other threads set these, and then wake the waiter.
  private volatile boolean closed;
  private volatile boolean woken;
  private volatile boolean resized;
  private volatile boolean resumed;
  private volatile boolean lent;

  PosixTerminal(SharedTerminal shared) throws IOException {
    this.shared = shared;
    waiterOf = shared.choice.tty();
    waiter = waiterOf.newWaiter(queue);
  }

  @Override
  public String type() {
    return TerminalType.ofProcess("dumb");
  }

  @Override
  public String driver() {
    return shared.choice.reason();
  }

  @Override
  public Size size() {
    Tty.Window window = shared.choice.tty().window();
    return new Size(
        extent(window.columns(), "COLUMNS", Size.DEFAULT.columns()),
        extent(window.rows(), "LINES", Size.DEFAULT.rows()));
  }

  private static int extent(int reported, String variable, int usual) {
    if (reported > 0) {
      return reported;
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
    return shared.charset;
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

  @Override
  public boolean echoes() {
    Termios modes = userModes();
    return modes == null || modes.hasLocalFlag(Termios.ECHO);
  }

  /** Emacs hides a password only if it knows the prompt for one. */
  @Override
  public boolean canHideInput() {
    return !TerminalType.isEmacsShell();
  }

  @Override
  public boolean isCooked() {
    try {
      return shared.choice.tty().modes().hasLocalFlag(Termios.ECHO | shared.abi.icanon());
    } catch (IOException gone) {
      return true;
    }
  }

  private @Nullable Termios userModes() {
    Hold current = hold;
    return current == null ? null : current.userModes;
  }

  @Override
  public void enterRawMode(String setUp, String cleanUp) throws IOException {
    leaveRawMode();
    queue.recount();
    resized = false;
    resumed = false;
    Hold next = new Hold(this, setUp, cleanUp);
    hold = next;
    try {
      if (!closed) {
        shared.mode.enter(next, queue);
        renewWaiter();
      }
    } catch (IOException e) {
      leaveQuietly(next);
      throw e;
    }
    if (closed) {
      leaveQuietly(next);
    }
  }

  /** Follows the process from {@code stty} to JNA. */
  private void renewWaiter() throws IOException {
    Tty tty = shared.choice.tty();
    if (tty != waiterOf) {
      Tty.Waiter old = waiter;
      waiter = tty.newWaiter(queue);
      waiterOf = tty;
      old.close();
      if (closed) {
        waiter.close();
      }
    }
  }

  @Override
  public void setParting(String text) {
    Hold current = hold;
    if (current != null) {
      current.parting = text;
    }
  }

  @Override
  public void leaveRawMode() throws IOException {
    Hold current = hold;
    if (current != null) {
      hold = null;
      lent = true;
      shared.mode.leave(current);
    }
  }

  private void leaveQuietly(Hold current) {
    try {
      shared.mode.leave(current);
    } catch (IOException gone) {
      // There is nothing left to restore.
    }
  }

  @Override
  public int read(byte[] into, int most, long timeoutMillis) throws IOException {
    Hold current = hold;
    if (current != null && current.deferred && (most > 1 || !queue.hasSpare())) {
      catchUp(current);
    }
    if (timeoutMillis == 0) {
      // A wake-up is left for a read that would wait: here it could not be told from no input.
      int event = takeEvent();
      return event != NOTHING || !ownsInput() || !queue.hasInput() ? event : queue.take(into, most);
    }
    long start = System.nanoTime();
    for (long left = timeoutMillis; ; ) {
      int event = takeEvent();
      if (event != NOTHING || Thread.currentThread().isInterrupted()) {
        return event;
      } else if (woken) {
        woken = false;
        return NOTHING;
      }
      int count = ownsInput() ? await(into, most, left) : sleep(left);
      if (count != NOTHING) {
        return count;
      } else if (timeoutMillis > 0) {
        left = timeoutMillis - (System.nanoTime() - start) / NANOS_IN_MILLI;
        if (left <= 0) {
          return NOTHING;
        }
      }
    }
  }

  /**
   * Raw mode must come before the last byte of the last whole line is taken. Until then the driver
   * holds further input back; after it, the driver would cut a long line short.
   */
  private void catchUp(Hold deferred) throws IOException {
    shared.mode.catchUp(deferred);
    queue.wasCooked(shared.abi.isBsd() ? -1 : character(SpecialKey.END_OF_FILE));
    resized = true;
  }

  private int await(byte[] into, int most, long millis) throws IOException {
    Tty.Waiter current = waiter;
    return VirtualThreads.isCurrent()
        ? VirtualThreads.await(() -> current.read(into, most, millis), current::wake)
        : current.read(into, most, millis);
  }

  /** Waits with no eye on the input, and may return early. */
  private int sleep(long millis) {
    idle = Thread.currentThread();
    if (!isReleased() && !ownsInput()) {
      LockSupport.parkNanos(millis < 0 ? PAUSED_NANOS : TimeUnit.MILLISECONDS.toNanos(millis));
    }
    idle = null;
    return NOTHING;
  }

  private void wake() {
    waiter.wake();
    LockSupport.unpark(idle);
  }

  @Override
  public int waiting() {
    return queue.count();
  }

  @Override
  public int inputCapacity() {
    return shared.abi.inputCapacity();
  }

  private int takeEvent() {
    if (lent) {
      lent = false;
      queue.recount();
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
    String sent = modes != null && modes.addsCarriageReturns() ? text.replace("\r\n", "\n") : text;
    shared.choice.tty().write(sent.getBytes(shared.charset), Tty.FOREVER);
  }

  @Override
  public void wakeUp() {
    woken = true;
    wake();
  }

  void resized() {
    resized = true;
    wake();
  }

  /** Raw mode is about to be paused, and no more input may be taken. */
  void paused() {
    wake();
  }

  /** Raw mode is back after a pause. */
  void resumed(boolean redraw) {
    lent = true;
    if (redraw) {
      resumed = true;
    }
    wake();
  }

  @Override
  public void signal(SpecialKey key) {
    new KeySignal(shared.job, key).send(this);
  }

  /** Whether another thread wants the reading thread back. */
  boolean isReleased() {
    return closed || woken;
  }

  @Override
  public void close() {
    closed = true;
    wake();
    Hold current = hold;
    if (current != null) {
      leaveQuietly(current);
    }
    waiter.close();
  }
}
