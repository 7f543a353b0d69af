package dev.caretline.inputrc.load;

import dev.caretline.engine.Editor;
import dev.caretline.settings.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Tells a mistake from a name that is right somewhere else. One file serves every program that uses
 * Readline, and each may add commands, so an unknown command is a mistake only if it is close to a
 * known one, cannot be a name, or stands where only this application looks.
 */
final class UnknownNames {
  /** Readline's commands that the history and completion modules bring. */
  private static final String MODULE_COMMANDS =
      """
      beginning-of-history end-of-history fetch-history forward-search-history \
      history-search-backward history-search-forward history-substring-search-backward \
      history-substring-search-forward next-history previous-history reverse-search-history \
      non-incremental-forward-search-history non-incremental-forward-search-history-again \
      non-incremental-reverse-search-history non-incremental-reverse-search-history-again \
      operate-and-get-next yank-last-arg yank-nth-arg insert-last-argument magic-space \
      history-expand-line vi-fetch-history vi-search vi-search-again vi-yank-arg \
      complete delete-char-or-list export-completions insert-completions menu-complete \
      menu-complete-backward old-menu-complete possible-completions vi-complete""";

  /** The commands of bash, and those that Readline has only on some systems. */
  private static final String FOREIGN_COMMANDS =
      """
      alias-expand-line bash-vi-complete complete-command complete-filename complete-hostname \
      complete-into-braces complete-username complete-variable dabbrev-expand \
      display-shell-version dynamic-complete-history edit-and-execute-command glob-complete-word \
      glob-expand-word glob-list-expansions history-and-alias-expand-line \
      possible-command-completions possible-filename-completions possible-hostname-completions \
      possible-username-completions possible-variable-completions shell-expand-line \
      spell-correct-word vi-edit-and-execute-command paste-from-clipboard""";

  /** The variables of the history and completion modules, and of Readline 8.3. */
  private static final String OTHER_VARIABLES =
      """
      history-preserve-point history-size isearch-terminators mark-modified-lines \
      revert-all-at-newline search-ignore-case colored-completion-prefix colored-stats \
      completion-display-width completion-ignore-case completion-map-case \
      completion-prefix-display-length completion-query-items disable-completion expand-tilde \
      mark-directories mark-symlinked-directories match-hidden-files menu-complete-display-prefix \
      page-completions print-completions-horizontally show-all-if-ambiguous \
      show-all-if-unmodified skip-completed-text visible-stats force-meta-prefix""";

  private static final String KEYS = "DEL ESC Escape LFD Newline RET Return Rubout SPC Space TAB";

  private UnknownNames() {}

  static boolean isCommandOfAbsentModule(String name) {
    return isIn(MODULE_COMMANDS, name);
  }

  static boolean isVariableElsewhere(String name) {
    return isIn(OTHER_VARIABLES, name);
  }

  static void reportCommand(Parser parser, String name) {
    if (isIn(FOREIGN_COMMANDS, name) || !parser.isListening()) {
      return;
    }
    List<String> known =
        known(parser.editor().registry().commands(), MODULE_COMMANDS + " " + FOREIGN_COMMANDS);
    String nearest = Spelling.nearest(name, known);
    if (name.startsWith(":")) {
      parser.report("the colon must come right after the key, and only once");
    } else if (nearest != null || parser.isOurs()) {
      parser.report("no command is named " + name + suggestion(nearest));
    } else if (!couldBeName(name)) {
      parser.report("no command is named " + name + "; a macro needs straight quotes around it");
    }
  }

  /** In lines that are left out, such as those for a later version, only a misspelling counts. */
  static void reportVariable(Parser parser, String name) {
    if ((parser.isStrict() || !isVariableElsewhere(name))
        && parser.isListening()
        && (parser.isActive() || nearestVariable(parser.editor(), name) != null)) {
      parser.report(unknownVariable(parser.editor(), name));
    }
  }

  /** For lines that are meant for this program alone. */
  static String unknownCommand(Editor editor, String name) {
    String nearest = Spelling.nearest(name, known(editor.registry().commands(), ""));
    return "no command is named " + name + suggestion(nearest);
  }

  static String unknownVariable(Editor editor, String name) {
    return "no variable is named "
        + name
        + (isVariableElsewhere(name)
            ? " in this program"
            : name.indexOf('=') > 0
                ? "; a blank comes before the value, not ="
                : suggestion(nearestVariable(editor, name)));
  }

  static String unknownKey(Editor editor, String name) {
    if (name.isEmpty()) {
      return "a key must come before the colon";
    }
    if (editor.registry().variable(name) != null || isVariableElsewhere(name)) {
      return name + " is a variable: the line needs \"set\" in front";
    }
    if (name.equals("bind")) {
      return "\"bind\" and its outer quotes belong in a shell's start-up file, not here";
    }
    String nearest = Spelling.nearest(name, known(List.of(), KEYS + " set"));
    return "no key is named "
        + name
        + (nearest != null
            ? suggestion(nearest)
            : "; a sequence needs straight double quotes around it");
  }

  private static @Nullable String nearestVariable(Editor editor, String name) {
    return Spelling.nearest(name, known(editor.registry().variables(), OTHER_VARIABLES));
  }

  private static String suggestion(@Nullable String nearest) {
    return nearest == null ? "" : "; did you mean " + nearest + "?";
  }

  private static boolean couldBeName(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isLetter(c) && (i == 0 || (!Character.isDigit(c) && "-_.".indexOf(c) < 0))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isIn(String words, String name) {
    return (" " + words + " ").contains(" " + name.toLowerCase(Locale.ROOT) + " ");
  }

  private static List<String> known(List<? extends Declaration> present, String others) {
    List<String> names = new ArrayList<>();
    for (Declaration named : present) {
      names.add(named.id());
    }
    names.addAll(List.of(others.isEmpty() ? new String[0] : others.split(" ", -1)));
    return names;
  }
}
