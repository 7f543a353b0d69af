/** The line editor and its terminal interface. */
module dev.caretline {
  requires static org.jspecify;

  exports dev.caretline.spi;

  uses dev.caretline.spi.TerminalProvider;
}
