package dev.caretline.agent.jline;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Readline's command for each of JLine's own widgets that needs the editor: its history, its
 * completion, its kill ring, its undo or its screen. The rest only change the text, and can run as
 * they are.
 */
final class ReadlineNames {
  /** Each row has a command, and then the widgets that it stands in for. */
  private static final String TABLE =
      """
      accept-line accept-line
      operate-and-get-next accept-line-and-down-history
      abort abort
      self-insert self-insert
      quoted-insert quoted-insert
      clear-screen clear-screen
      undo undo
      digit-argument digit-argument neg-argument
      universal-argument universal-argument
      overwrite-mode overwrite-mode
      set-mark set-mark-command
      exchange-point-and-mark exchange-point-and-mark
      forward-char forward-char
      backward-char backward-char
      forward-word forward-word emacs-forward-word
      backward-word backward-word emacs-backward-word
      beginning-of-line beginning-of-line
      end-of-line end-of-line
      delete-char delete-char
      backward-delete-char backward-delete-char
      kill-line kill-line
      unix-line-discard backward-kill-line
      kill-whole-line kill-whole-line kill-buffer
      kill-word kill-word
      backward-kill-word backward-kill-word
      kill-region kill-region
      copy-region-as-kill copy-region-as-kill
      yank yank
      yank-pop yank-pop
      complete complete-word complete-prefix expand-or-complete expand-or-complete-prefix
      menu-complete menu-complete menu-expand-or-complete
      menu-complete-backward reverse-menu-complete
      possible-completions list-choices
      delete-char-or-list delete-char-or-list
      previous-history up-history up-line-or-history vi-up-line-or-history
      next-history down-history down-line-or-history vi-down-line-or-history
      history-search-backward history-search-backward up-line-or-search
      history-search-forward history-search-forward down-line-or-search
      beginning-of-history beginning-of-history beginning-of-buffer-or-history
      end-of-history end-of-history end-of-buffer-or-history
      reverse-search-history history-incremental-search-backward
      forward-search-history history-incremental-search-forward
      vi-movement-mode vi-cmd-mode
      vi-insertion-mode vi-insert
      emacs-editing-mode emacs-editing-mode
      """;

  private static final Map<String, String> COMMANDS = new HashMap<>();

  static {
    for (String row : TABLE.split("\n", -1)) {
      String[] names = row.split(" ", -1);
      for (int i = 1; i < names.length; i++) {
        COMMANDS.put(names[i], names[0]);
      }
    }
  }

  private ReadlineNames() {}

  static @Nullable String commandFor(@Nullable String builtIn) {
    return COMMANDS.get(builtIn);
  }
}
