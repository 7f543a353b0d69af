package dev.caretline.testing.pty;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import org.jspecify.annotations.Nullable;

/** The C library, bound apart from the terminal module so that a mistake there is not shared. */
final class Linux {
  static final int O_RDWR = 2;
  static final int O_NOCTTY = 0x100;
  static final int O_NONBLOCK = 0x800;
  static final int O_CLOEXEC = 0x80000;
  static final int EINTR = 4;
  static final int EAGAIN = 11;
  static final int POLLIN = 1;
  static final int POLLOUT = 4;
  static final int WNOHANG = 1;
  static final long TIOCSWINSZ = Platform.isPPC() ? 0x80087467L : 0x5414;

  private static final NativeLibrary C = NativeLibrary.getProcess();

  private Linux() {}

  static int call(String function, @Nullable Object... arguments) {
    return C.getFunction(function).invokeInt(arguments);
  }

  /** For a function that reports failure with -1 and {@code errno}. */
  static int checked(String function, @Nullable Object... arguments) {
    int result = call(function, arguments);
    if (result < 0) {
      throw new IllegalStateException(function + " failed with errno " + errno());
    }
    return result;
  }

  /** For a function that returns its error. */
  static void succeed(String function, @Nullable Object... arguments) {
    int error = call(function, arguments);
    if (error != 0) {
      throw new IllegalStateException(function + " failed with error " + error);
    }
  }

  static int errno() {
    return Native.getLastError();
  }
}
