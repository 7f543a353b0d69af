package dev.caretline.posix;

import dev.caretline.process.CancellableInput;
import dev.caretline.process.SystemShell;
import dev.caretline.process.SystemShell.Standing;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.Terminal;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The terminal with no native code: {@code stty} sets its modes, {@code kill} sends its signals,
 * and its device is read and written as a file. Only words that GNU's, BSD's and BusyBox's {@code
 * stty} all know are used.
 */
final class SttyTty implements Tty {
  static final String NO_DEVICE = "the terminal's device cannot be opened";

  /** A size is asked for again after this long, since nobody watches it between two reads. */
  private static final long WINDOW_NANOS = 250_000_000;

  /** Time for another thread of this process to take the signal that stops them all. */
  private static final long STOP_NANOS = 100_000_000;

  /** A job that no shell is left to continue cannot be stopped, and is not told so. */
  private static final int MOST_STOPS = 20;

  private final Abi abi;
  private final SystemShell shell;

  // Both are null for an InheritedDevice.
  private final @Nullable File device;
  private final @Nullable DeviceOutput output;

  private volatile @Nullable Window window;
  private volatile long windowFound;

  private SttyTty(Abi abi, SystemShell shell, @Nullable File device) throws IOException {
    this.abi = abi;
    this.shell = shell;
    this.device = device;
    output = device == null ? null : new DeviceOutput(device);
  }

  static Tty open(Abi abi, SystemShell shell) throws IOException {
    String modes = shell.run("test -t 0 || exit 0; exec \"$0\" -g");
    if (modes.isEmpty()) {
      throw new IOException(TtyChoice.NOT_A_TERMINAL);
    }
    SttyText.modes(abi, modes);
    // After su the terminal's own device is closed to the new user, who may still have /dev/tty.
    File own = new File(abi.isBsd() ? "/dev/fd/0" : "/proc/self/fd/0");
    for (File device : new File[] {own, new File("/dev/tty")}) {
      try {
        if (device.canRead() && device.canWrite()) {
          return new SttyTty(abi, shell, device);
        }
      } catch (FileNotFoundException noControllingTerminal) {
        // The next way may do.
      }
    }
    if (InheritedDevice.isUsable(abi)) {
      return new SttyTty(abi, shell, null);
    }
    throw new IOException(NO_DEVICE);
  }

  /** Whether a wait for input is a series of naps. */
  boolean polls() {
    return device == null;
  }

  @Override
  public boolean startsProcesses() {
    return true;
  }

  @Override
  public Termios enterRawMode(@Nullable Termios known) throws IOException {
    String printed = shell.runAwake("\"$0\" -g && exec \"$0\" size " + SttyText.RAW);
    remember(SttyText.window(printed));
    return known == null ? SttyText.modes(abi, printed) : known;
  }

  @Override
  public Termios modes() throws IOException {
    return SttyText.modes(abi, shell.run("exec \"$0\" -g"));
  }

  @Override
  public void restore(Termios userModes) throws IOException {
    shell.runAwake("exec \"$0\" " + SttyText.undoingRaw(userModes));
  }

  @Override
  public Window window() {
    Window known = window;
    if (known != null && System.nanoTime() - windowFound < WINDOW_NANOS) {
      return known;
    }
    try {
      return remember(SttyText.window(shell.runAwake("exec \"$0\" size")));
    } catch (IOException gone) {
      return remember(new Window(0, 0));
    }
  }

  private Window remember(Window found) {
    window = found;
    windowFound = System.nanoTime();
    return found;
  }

  @Override
  public void windowChanged() {
    window = null;
  }

  @Override
  public Waiter newWaiter(InputQueue queue) {
    return device == null
        ? new InheritedDevice(queue)
        : new ChannelWaiter(new CancellableInput(device), queue);
  }

  @Override
  public void write(byte[] bytes, long millis) throws IOException {
    if (output != null) {
      output.write(bytes, millis);
    } else {
      InheritedDevice.write(bytes);
    }
  }

  /** {@code stty} waits its turn behind a write. */
  @Override
  public void abandonWrite(long millis) {
    if (output != null) {
      output.abandon(millis);
    }
  }

  @Override
  public boolean isInBackground() {
    return shell.standing() == Standing.BACKGROUND;
  }

  @Override
  public boolean stopForTerminal(int attempt) {
    kill("trap '' TTOU; kill -s TTOU 0");
    LockSupport.parkNanos(STOP_NANOS);
    return attempt < MOST_STOPS;
  }

  @Override
  public void signalJob(SpecialKey key) {
    String target = shell.standing() == Standing.DETACHED ? "$PPID" : "0";
    kill("kill -s " + KeySignal.nameOf(key) + " " + target);
  }

  @Override
  public void stop() {
    kill("kill -s TSTP $PPID");
    LockSupport.parkNanos(STOP_NANOS);
  }

  private void kill(String script) {
    try {
      shell.run(script);
    } catch (IOException noMoreProcesses) {
      // The read goes on, as if the signal had been ignored.
    }
  }

  private static final class ChannelWaiter implements Waiter {
    private final CancellableInput input;
    private final InputQueue queue;

    ChannelWaiter(CancellableInput input, InputQueue queue) {
      this.input = input;
      this.queue = queue;
    }

    @Override
    public int read(byte[] into, int most, long millis) {
      queue.recount();
      try {
        int next = input.read(millis);
        if (next < 0) {
          return next == CancellableInput.END ? Terminal.END : Terminal.NOTHING;
        }
        into[0] = (byte) next;
        return 1;
      } catch (IOException hungUp) {
        return Terminal.END;
      }
    }

    @Override
    public void wake() {
      input.wake();
    }

    @Override
    public void close() {
      input.close();
    }
  }
}
