/** The line editor and its terminal interface. */
module dev.caretline {
  requires static org.jspecify;

  exports dev.caretline.spi;
  exports dev.caretline.text to
      dev.caretline.virtual;

  uses dev.caretline.spi.TerminalProvider;
}
