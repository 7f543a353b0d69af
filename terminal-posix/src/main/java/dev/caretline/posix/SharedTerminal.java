package dev.caretline.posix;

import dev.caretline.text.Charsets;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the process has once, and all its {@link PosixTerminal}s share. */
final class SharedTerminal {
  private static @Nullable SharedTerminal instance;

  final Abi abi;
  final Charset charset = Charsets.ofLocale();
  final TtyChoice choice;
  final JobControl job;
  final RawMode mode;

  private SharedTerminal(Abi abi) throws IOException {
    this.abi = abi;
    choice = new TtyChoice(abi);
    job = new JobControl(choice);
    mode = new RawMode(choice, job, charset);
  }

  static synchronized SharedTerminal get(Abi abi) throws IOException {
    if (instance == null) {
      instance = new SharedTerminal(abi);
    }
    return instance;
  }
}
