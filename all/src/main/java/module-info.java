/** Brings every module of Caretline but the virtual terminal. */
module dev.caretline.all {
  requires transitive dev.caretline;
  requires transitive dev.caretline.completion;
  requires transitive dev.caretline.inputrc;
  requires transitive dev.caretline.history;
  requires dev.caretline.posix;
  requires dev.caretline.windows;
}
