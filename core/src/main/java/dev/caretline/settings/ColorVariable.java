package dev.caretline.settings;

/**
 * The looks of what the editor itself shows. The defaults keep the user's own text colour, or take
 * the palette's red, so they can be read on any background.
 */
public enum ColorVariable implements Variable {
  ERROR_COLOR("red", "The look of the message for a refused line."),
  MATCH_COLOR("bold", "The look of the letters that match, in a menu or the history picker."),
  MATCHING_BRACKET_COLOR("bold underline", "The look of a bracket at the cursor and its partner."),
  MENU_COLOR("none", "The look of a menu's items."),
  MENU_DESCRIPTION_COLOR("dim", "The look of descriptions, times and counts in a menu."),
  MENU_HEADING_COLOR("bold", "The look of a group's heading in a menu."),
  MENU_SELECTION_COLOR("reverse", "The look of a menu's selected item."),
  NOTICE_COLOR("dim", "The look of passing remarks, such as that completion is under way."),
  PLACEHOLDER_COLOR("dim", "The look of the placeholder in an empty line."),
  SELECTION_COLOR("reverse", "The look of selected text."),
  SUGGESTION_COLOR("dim", "The look of a suggestion.");

  private final String byDefault;
  private final String description;

  ColorVariable(String byDefault, String description) {
    this.byDefault = byDefault;
    this.description = description;
  }

  @Override
  public Kind kind() {
    return Kind.TEXT;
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
    try {
      ColorWords.toSgr(value);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(id() + ": " + e.getMessage(), e);
    }
    settings.put(this, value.strip().replace("\033", "\\e"));
  }

  /** The SGR parameters of the present value; empty for no look of its own. */
  public String sgr(Settings settings) {
    return ColorWords.toSgr(settings.text(this));
  }

  /** The SGR parameters of the default. */
  public String defaultSgr() {
    return ColorWords.toSgr(byDefault);
  }
}
