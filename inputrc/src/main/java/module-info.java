/** Init files, such as {@code ~/.inputrc}. */
module dev.caretline.inputrc {
  requires transitive dev.caretline;
  requires static org.jspecify;

  exports dev.caretline.inputrc;

  provides dev.caretline.engine.Plugin with
      dev.caretline.inputrc.load.InitFilePlugin;
}
