/**
 * The process's own console on Windows. The reader finds it by itself.
 *
 * @provides dev.caretline.spi.TerminalProvider
 */
module dev.caretline.windows {
  requires static org.jspecify;
  requires dev.caretline;
  requires jdk.unsupported;
  requires org.fusesource.jansi;

  provides dev.caretline.spi.TerminalProvider with
      dev.caretline.windows.WindowsTerminalProvider;
}
