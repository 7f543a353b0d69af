package dev.caretline.posix;

import dev.caretline.spi.SpecialKey;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The terminal through the C library. Like the standard streams, it lasts as long as the process.
 */
final class JnaTty implements Tty {
  private final Libc libc;
  private final int output;

  private JnaTty(Libc libc) throws IOException {
    this.libc = libc;
    output = outputDescriptor(libc);
  }

  /** Throws a {@link LinkageError} if JNA cannot be loaded. */
  static Tty open(Abi abi) throws IOException {
    Libc libc = new Libc(abi, new LibcSymbols());
    if (!libc.isatty(Libc.STDIN)) {
      throw new IOException(TtyChoice.NOT_A_TERMINAL);
    }
    return new JnaTty(libc);
  }

  /** With standard output redirected, editing goes to the terminal from which the keys come. */
  private static int outputDescriptor(Libc libc) throws IOException {
    if (libc.isatty(Libc.STDOUT)) {
      return Libc.STDOUT;
    }
    if (libc.isWritable(Libc.STDIN)) {
      return Libc.STDIN;
    }
    int fd = libc.reopenForWriting(Libc.STDIN);
    if (fd < 0) {
      throw libc.failure("standard output is redirected, and the terminal cannot be written to");
    }
    libc.closeOnExec(fd);
    return fd;
  }

  @Override
  public boolean startsProcesses() {
    return false;
  }

  @Override
  public Termios enterRawMode(@Nullable Termios known) throws IOException {
    Termios user = known == null ? modes() : known;
    restore(user.raw());
    return user;
  }

  @Override
  public Termios modes() throws IOException {
    byte[] bytes = new byte[Termios.BYTES];
    if (libc.tcgetattr(Libc.STDIN, bytes) != 0) {
      throw libc.failure("cannot read the terminal's modes");
    }
    return Termios.of(libc.abi, bytes);
  }

  @Override
  public void restore(Termios modes) throws IOException {
    while (libc.tcsetattr(Libc.STDIN, modes.bytes()) != 0) {
      if (libc.errno() != Libc.EINTR) {
        throw libc.failure("cannot set the terminal's modes");
      }
    }
  }

  @Override
  public Window window() {
    short[] winsize = new short[4];
    libc.windowSize(Libc.STDIN, winsize);
    return new Window(Short.toUnsignedInt(winsize[1]), Short.toUnsignedInt(winsize[0]));
  }

  @Override
  public Waiter newWaiter(InputQueue queue) throws IOException {
    return new SelectWaiter(libc, queue);
  }

  @Override
  public void write(byte[] bytes, long millis) throws IOException {
    if (millis != FOREVER && !hasRoom(millis)) {
      return;
    }
    for (byte[] rest = bytes; rest.length > 0; ) {
      int written = libc.write(output, rest);
      if (written == rest.length) {
        return;
      } else if (written >= 0) {
        rest = Arrays.copyOfRange(rest, written, rest.length);
      } else if (libc.errno() == libc.abi.eagain()) {
        // Another program on this terminal has left it non-blocking.
        awaitRoom(FOREVER);
      } else if (libc.errno() != Libc.EINTR) {
        throw libc.failure("cannot write to the terminal");
      }
    }
  }

  @Override
  public void awaitRoom(long millis) {
    hasRoom(millis);
  }

  private boolean hasRoom(long millis) {
    int ready;
    do {
      ready = libc.select(output + 1, null, Libc.setOf(output), millis);
    } while (ready < 0 && libc.errno() == Libc.EINTR);
    return ready != 0;
  }

  @Override
  public boolean isInBackground() {
    int foreground = libc.tcgetpgrp(Libc.STDIN);
    return foreground > 0 && foreground != libc.getpgrp();
  }

  /** The driver stops the job in this call, unless no shell is left to continue it. */
  @Override
  public boolean stopForTerminal(int attempt) {
    return libc.tcdrain(Libc.STDIN) != 0 && libc.errno() == Libc.EINTR;
  }

  @Override
  public void signalJob(SpecialKey key) {
    int signal =
        switch (key) {
          case INTERRUPT -> Libc.SIGINT;
          case QUIT -> Libc.SIGQUIT;
          default -> libc.abi.sigtstp();
        };
    libc.kill(libc.tcgetpgrp(Libc.STDIN) > 0 ? 0 : libc.getpid(), signal);
  }

  @Override
  public void stop() {
    libc.raise(libc.abi.sigtstp());
  }
}
