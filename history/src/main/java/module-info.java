/**
 * History: the list, its file, the browsing and search commands, expansion and suggestions.
 *
 * @provides dev.caretline.engine.Plugin
 */
module dev.caretline.history {
  requires static org.jspecify;
  requires transitive dev.caretline;

  exports dev.caretline.history;

  provides dev.caretline.engine.Plugin with
      dev.caretline.history.commands.HistoryPlugin;
}
