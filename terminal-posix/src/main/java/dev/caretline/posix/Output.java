package dev.caretline.posix;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;

/** The way to the screen. Like the standard streams, it lasts as long as the process. */
final class Output {
  private final Libc libc;
  private final int fd;
  private final Charset charset;

  Output(Libc libc, Charset charset) throws IOException {
    this.libc = libc;
    this.charset = charset;
    fd = descriptor(libc);
  }

  /** With standard output redirected, editing goes to the terminal from which the keys come. */
  private static int descriptor(Libc libc) throws IOException {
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

  void write(String text) throws IOException {
    byte[] rest = text.getBytes(charset);
    while (rest.length > 0) {
      int written = libc.write(fd, rest);
      if (written == rest.length) {
        return;
      } else if (written >= 0) {
        rest = Arrays.copyOfRange(rest, written, rest.length);
      } else if (libc.errno() == libc.abi.eagain()) {
        // Another program on this terminal has left it non-blocking.
        awaitRoom(-1);
      } else if (libc.errno() != Libc.EINTR) {
        throw libc.failure("cannot write to the terminal");
      }
    }
  }

  /** Waits until a write would not block, as it does after Ctrl-S; false if the time ran out. */
  boolean awaitRoom(long millis) {
    int ready;
    do {
      ready = libc.select(fd + 1, null, Libc.setOf(fd), millis);
    } while (ready < 0 && libc.errno() == Libc.EINTR);
    return ready != 0;
  }
}
