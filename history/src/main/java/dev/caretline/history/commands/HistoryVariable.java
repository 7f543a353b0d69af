package dev.caretline.history.commands;

import dev.caretline.settings.Settings;
import dev.caretline.settings.Variable;

/** The variables that history acts on. */
enum HistoryVariable implements Variable {
  HISTORY_PRESERVE_POINT(
      Kind.SWITCH, "off", "Keeps the cursor's offset from one entry to the next."),
  HISTORY_SIZE(
      Kind.NUMBER, "-1", "How many entries memory keeps; all if negative. The file keeps its own."),
  ISEARCH_TERMINATORS(
      Kind.KEYS, "\033\n", "The keys that end an incremental search and do no more."),
  MARK_MODIFIED_LINES(
      Kind.SWITCH, "off", "Starts the prompt with `*` on an entry that was edited."),
  REVERT_ALL_AT_NEWLINE(Kind.SWITCH, "off", "Forgets the edits to all entries when a line ends."),
  SEARCH_IGNORE_CASE(Kind.SWITCH, "off", "Makes searches of the history ignore case.");

  /** What Readline takes for a {@code history-size} with no value. */
  private static final String USUAL_SIZE = "500";

  private final Kind kind;
  private final String byDefault;
  private final String description;

  HistoryVariable(Kind kind, String byDefault, String description) {
    this.kind = kind;
    this.byDefault = byDefault;
    this.description = description;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String byDefault() {
    return byDefault;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public void assign(Settings settings, String value) {
    Variable.super.assign(settings, this == HISTORY_SIZE && value.isBlank() ? USUAL_SIZE : value);
  }
}
