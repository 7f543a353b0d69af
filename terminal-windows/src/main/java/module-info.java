/**
 * The process's own console on Windows. The reader finds it by itself.
 *
 * @provides dev.caretline.spi.TerminalProvider
 */
module dev.caretline.windows {
  requires static org.jspecify;
  requires com.sun.jna;
  requires dev.caretline;
  requires org.fusesource.jansi;

  provides dev.caretline.spi.TerminalProvider with
      dev.caretline.windows.WindowsTerminalProvider;
}
