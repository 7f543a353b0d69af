/** An in-memory terminal to test on. */
module dev.caretline.virtual {
  requires transitive dev.caretline;
  requires static org.jspecify;

  exports dev.caretline.virtual;
}
