/** Completion of words, file names and commands. */
module dev.caretline.completion {
  requires transitive dev.caretline;
  requires static org.jspecify;

  exports dev.caretline.completion;

  provides dev.caretline.engine.Plugin with
      dev.caretline.completion.commands.CompletionPlugin;
}
