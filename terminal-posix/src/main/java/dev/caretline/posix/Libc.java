package dev.caretline.posix;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The C library's calls, with C's names and results. Structures travel as plain arrays: JNA's
 * proxies, direct mapping and {@code Structure} would each add tens of milliseconds to every start.
 */
final class Libc {
  static final int STDIN = 0;
  static final int STDOUT = 1;
  static final int EINTR = 4;
  static final int SIGINT = 2;
  static final int SIGQUIT = 3;
  static final int O_WRONLY = 1;
  static final int TCSANOW = 0;
  static final int O_ACCMODE = 3;
  static final int F_GETFL = 3;
  static final int F_SETFD = 2;
  static final int FD_CLOEXEC = 1;

  /**
   * JNA's call flags for a variadic function with two fixed arguments. On Apple Silicon the others
   * go on the stack, where a plain call would not put them.
   */
  private static final int VARIADIC_AFTER_TWO = 2 << 7;

  final Abi abi;
  private final LibcSymbols symbols;
  private final Function select;
  private final Function write;
  private final Function ioctl;

  Libc(Abi abi, LibcSymbols symbols) {
    this.symbols = symbols;
    this.abi = abi == Abi.LINUX_POWER && !has("gnu_get_libc_version") ? Abi.LINUX_POWER_MUSL : abi;
    // The plain select of macOS refuses descriptors from 1024 up.
    select = function(abi == Abi.MACOS ? "select$DARWIN_EXTSN" : "select");
    write = function("write");
    ioctl = variadic("ioctl");
  }

  /** The error of this thread's last call. */
  int errno() {
    return Native.getLastError();
  }

  /** Describes the failure of this thread's last call. */
  IOException failure(String what) {
    int errno = errno();
    Pointer text = function("strerror").invokePointer(new Object[] {errno});
    return new IOException(what + ": " + text.getString(0));
  }

  boolean isatty(int fd) {
    return call("isatty", fd) == 1;
  }

  int tcgetattr(int fd, byte[] termios) {
    return call("tcgetattr", fd, termios);
  }

  int tcsetattr(int fd, byte[] termios) {
    return call("tcsetattr", fd, TCSANOW, termios);
  }

  int tcdrain(int fd) {
    return call("tcdrain", fd);
  }

  int tcgetpgrp(int fd) {
    return call("tcgetpgrp", fd);
  }

  /** Fills a {@code struct winsize}: rows, columns and two sizes in pixels. */
  int windowSize(int fd, short[] winsize) {
    return ioctl.invokeInt(new Object[] {fd, (long) abi.tiocgwinsz(), winsize});
  }

  /** Opens the terminal that is behind a descriptor once more, for writing. */
  int reopenForWriting(int fd) {
    Pointer name = function("ttyname").invokePointer(new Object[] {fd});
    return name == null ? -1 : variadic("open").invokeInt(new Object[] {name, O_WRONLY});
  }

  boolean isWritable(int fd) {
    return (variadic("fcntl").invokeInt(new Object[] {fd, F_GETFL}) & O_ACCMODE) != 0;
  }

  int pipe(int[] ends) {
    return call("pipe", (Object) ends);
  }

  void closeOnExec(int fd) {
    variadic("fcntl").invokeInt(new Object[] {fd, F_SETFD, FD_CLOEXEC});
  }

  void close(int fd) {
    call("close", fd);
  }

  int read(int fd, byte[] into) {
    return call("read", fd, into, (long) into.length);
  }

  int write(int fd, byte[] bytes) {
    return write.invokeInt(new Object[] {fd, bytes, (long) bytes.length});
  }

  /**
   * Waits for sets of descriptors, one bit each, for ever if the time is negative. This is {@code
   * select} because {@code poll} does not work on terminals under macOS.
   */
  int select(int limit, long @Nullable [] reading, long @Nullable [] writing, long millis) {
    // The BSDs refuse more than 10^8 seconds.
    long[] timeval =
        millis < 0 ? null : new long[] {Math.min(millis / 1000, 100_000_000), millis % 1000 * 1000};
    return select.invokeInt(new Object[] {limit, reading, writing, null, timeval});
  }

  /** An {@code fd_set} that holds one descriptor, and has room for all below it. */
  static long[] setOf(int fd) {
    long[] set = new long[fd / Long.SIZE + 1];
    set[fd / Long.SIZE] = 1L << fd;
    return set;
  }

  int getpid() {
    return call("getpid");
  }

  int getpgrp() {
    return call("getpgrp");
  }

  void kill(int process, int signal) {
    call("kill", process, signal);
  }

  /** Signals this very thread, so that the signal has had its effect when this returns. */
  void raise(int signal) {
    call("raise", signal);
  }

  private int call(String name, Object... arguments) {
    return function(name).invokeInt(arguments);
  }

  private Function function(String name) {
    return Function.getFunction(symbols.find(name));
  }

  private Function variadic(String name) {
    return Function.getFunction(symbols.find(name), VARIADIC_AFTER_TWO);
  }

  private boolean has(String name) {
    try {
      symbols.find(name);
      return true;
    } catch (UnsatisfiedLinkError absent) {
      return false;
    }
  }
}
