/**
 * The process's own terminal on Linux, macOS and FreeBSD. The reader finds it by itself.
 *
 * @provides dev.caretline.spi.TerminalProvider
 */
@SuppressWarnings("requires-automatic") // JNA's jar gives its name in its manifest.
module dev.caretline.posix {
  requires static org.jspecify;
  requires static com.sun.jna;
  requires dev.caretline;
  requires jdk.unsupported;

  provides dev.caretline.spi.TerminalProvider with
      dev.caretline.posix.PosixTerminalProvider;
}
