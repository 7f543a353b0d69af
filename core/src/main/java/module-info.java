/** The line editor and its terminal interface. */
module dev.caretline {
  requires static org.jspecify;

  exports dev.caretline;
  exports dev.caretline.spi;
  exports dev.caretline.buffer to
      dev.caretline.completion,
      dev.caretline.history,
      dev.caretline.inputrc;
  exports dev.caretline.commands to
      dev.caretline.completion,
      dev.caretline.history,
      dev.caretline.inputrc;
  exports dev.caretline.display to
      dev.caretline.completion,
      dev.caretline.history,
      dev.caretline.inputrc;
  exports dev.caretline.engine to
      dev.caretline.completion,
      dev.caretline.history,
      dev.caretline.inputrc;
  exports dev.caretline.host to
      dev.caretline.completion,
      dev.caretline.history,
      dev.caretline.inputrc;
  exports dev.caretline.input to
      dev.caretline.completion,
      dev.caretline.history,
      dev.caretline.inputrc;
  exports dev.caretline.process to
      dev.caretline.history,
      dev.caretline.posix,
      dev.caretline.windows;
  exports dev.caretline.settings to
      dev.caretline.completion,
      dev.caretline.history,
      dev.caretline.inputrc;
  exports dev.caretline.text to
      dev.caretline.completion,
      dev.caretline.history,
      dev.caretline.inputrc,
      dev.caretline.posix,
      dev.caretline.virtual,
      dev.caretline.windows;
  exports dev.caretline.vi to
      dev.caretline.completion,
      dev.caretline.history,
      dev.caretline.inputrc;

  uses dev.caretline.Extension;
  uses dev.caretline.engine.Plugin;
  uses dev.caretline.spi.TerminalProvider;
}
