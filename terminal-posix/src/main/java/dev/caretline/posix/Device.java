package dev.caretline.posix;

import dev.caretline.text.Charsets;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the process has once, and all its {@link PosixTerminal}s share. */
final class Device {
  static final String NOT_A_TERMINAL = "standard input is not a terminal";

  private static @Nullable Device instance;

  final Libc libc;
  final Charset charset = Charsets.ofLocale();
  final Job job;
  final Output output;
  final RawMode mode;

  private Device(Libc libc) throws IOException {
    this.libc = libc;
    job = new Job(libc);
    output = new Output(libc, charset);
    mode = new RawMode(libc, job, output);
  }

  static synchronized Device get(Abi abi) throws IOException {
    if (instance == null) {
      WarmUp.start();
      Libc libc;
      try {
        libc = new Libc(abi, new Symbols());
      } catch (LinkageError | RuntimeException e) {
        throw new IOException("JNA cannot be loaded: " + e, e);
      }
      if (!libc.isatty(Libc.STDIN)) {
        throw new IOException(NOT_A_TERMINAL);
      }
      instance = new Device(libc);
    }
    return instance;
  }
}
