package dev.caretline.completion.match;

import static dev.caretline.settings.Variable.Kind.NUMBER;
import static dev.caretline.settings.Variable.Kind.SWITCH;

import dev.caretline.engine.Editor;
import dev.caretline.settings.Settings;
import dev.caretline.settings.Variable;

/** The variables that completion acts on. */
public enum CompletionVariable implements Variable {
  COLORED_COMPLETION_PREFIX(SWITCH, "off", "Colours the start that the listed matches share."),
  COLORED_STATS(SWITCH, "off", "Colours listed files by their type, as `LS_COLORS` says."),
  COMPLETION_DISPLAY_WIDTH(NUMBER, "-1", "The columns that a listing may fill; negative for all."),
  COMPLETION_IGNORE_CASE(SWITCH, "off", "Matches whatever the case."),
  COMPLETION_MAP_CASE(SWITCH, "off", "When case is ignored, takes `-` and `_` as the same."),
  COMPLETION_PREFIX_DISPLAY_LENGTH(NUMBER, "0", "Lists a longer shared start as `...`; 0 never."),
  COMPLETION_QUERY_ITEMS(NUMBER, "100", "Asks before listing this many matches; 0 never asks."),
  DISABLE_COMPLETION(SWITCH, "off", "Makes `complete` insert its key."),
  EXPAND_TILDE(SWITCH, "off", "Replaces a file name's `~` with the home folder on completion."),
  MARK_DIRECTORIES(SWITCH, "on", "Puts a slash after a folder's name."),
  MARK_SYMLINKED_DIRECTORIES(SWITCH, "off", "Puts the slash after a link to a folder at once."),
  MATCH_HIDDEN_FILES(SWITCH, "on", "Offers names that start with `.` before a `.` is typed."),
  MENU_COMPLETE_DISPLAY_PREFIX(SWITCH, "off", "Starts `menu-complete` at the shared start."),
  PAGE_COMPLETIONS(SWITCH, "on", "Stops a listing at each screenful."),
  PRINT_COMPLETIONS_HORIZONTALLY(SWITCH, "off", "Lists across the rows, not down the columns."),
  SHOW_ALL_IF_AMBIGUOUS(SWITCH, "off", "Lists several matches at the first TAB."),
  SHOW_ALL_IF_UNMODIFIED(SWITCH, "off", "Lists at the first TAB that has nothing to add."),
  SKIP_COMPLETED_TEXT(SWITCH, "off", "Moves over what already follows the cursor in the match."),
  VISIBLE_STATS(SWITCH, "off", "Marks listed files by their type, as `ls -F` does.");

  private final Kind kind;
  private final String byDefault;
  private final String description;

  CompletionVariable(Kind kind, String byDefault, String description) {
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
    String normal = kind.normalise(value);
    if (kind == NUMBER && value.isEmpty()) {
      normal = byDefault;
    } else if (normal.startsWith("-") && this != COMPLETION_DISPLAY_WIDTH) {
      normal = "0";
    }
    settings.put(this, normal);
  }

  public boolean isOn(Editor editor) {
    return editor.settings().isOn(this);
  }

  public int number(Editor editor) {
    return editor.settings().number(this);
  }
}
