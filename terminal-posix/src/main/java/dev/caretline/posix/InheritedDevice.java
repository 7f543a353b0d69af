package dev.caretline.posix;

import dev.caretline.process.TerminalType;
import dev.caretline.spi.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A terminal that the process holds as standard input but cannot open again, as under {@code su
 * -c}. A read of that descriptor cannot be given up, so it is polled instead.
 */
final class InheritedDevice implements Tty.Waiter {
  private static final long POLL_MILLIS = 10;
  private static final FileOutputStream OUTPUT = new FileOutputStream(FileDescriptor.in);

  private final InputQueue queue;

  InheritedDevice(InputQueue queue) {
    this.queue = queue;
  }

  /**
   * Linux shows a descriptor's access in the mode of its link. A dumb terminal is read in the
   * user's modes, where polling would miss the end of input.
   */
  static boolean isUsable(Abi abi) throws IOException {
    return !abi.isBsd()
        && !TerminalType.isPlain(TerminalType.ofProcess("dumb"))
        && Files.getPosixFilePermissions(Path.of("/proc/self/fd/0"), LinkOption.NOFOLLOW_LINKS)
            .contains(PosixFilePermission.OWNER_WRITE);
  }

  static void write(byte[] bytes) throws IOException {
    OUTPUT.write(bytes);
  }

  @Override
  public int read(byte[] into, int most, long millis) {
    queue.recount();
    if (queue.hasInput()) {
      return queue.take(into, most);
    }
    long nap = millis < 0 ? POLL_MILLIS : Math.min(millis, POLL_MILLIS);
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(nap));
    return Terminal.NOTHING;
  }

  /** Every wait is short. */
  @Override
  public void wake() {}

  @Override
  public void close() {}
}
