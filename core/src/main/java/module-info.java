/** The line editor and its terminal interface. */
module dev.caretline {
  requires static org.jspecify;

  exports dev.caretline.spi;
  exports dev.caretline.process to
      dev.caretline.posix,
      dev.caretline.windows;
  exports dev.caretline.text to
      dev.caretline.virtual,
      dev.caretline.windows;

  uses dev.caretline.spi.TerminalProvider;
}
