package dev.caretline.settings;

import static dev.caretline.settings.Variable.Kind.KEYS;
import static dev.caretline.settings.Variable.Kind.NUMBER;
import static dev.caretline.settings.Variable.Kind.SWITCH;
import static dev.caretline.settings.Variable.Kind.TEXT;

import java.util.Locale;

/** The variables that core acts on. */
public enum CoreVariable implements Variable {
  ACTIVE_REGION_END_COLOR(KEYS, "\033[27m", "Has no effect: a region's colours end with it."),
  ACTIVE_REGION_START_COLOR(KEYS, "\033[7m", "The colour sequence of the active region."),
  BELL_STYLE(TEXT, "audible", "`audible`, `visible` (the screen flashes) or `none`."),
  BIND_TTY_SPECIAL_CHARS(SWITCH, "on", "Binds the erase, kill, werase and lnext keys of `stty`."),
  BLINK_MATCHING_PAREN(SWITCH, "off", "Shows the opening bracket when a closing one is typed."),
  BYTE_ORIENTED(SWITCH, "off", "Has no effect: editing is by character."),
  COMMENT_BEGIN(TEXT, "#", "What `insert-comment` puts before the line."),
  CONVERT_META(SWITCH, "off", "Makes an init file's Meta keys count in the vi keymaps too."),
  ECHO_CONTROL_CHARACTERS(SWITCH, "on", "Shows `^C` and the like for a key that makes a signal."),
  EDITING_MODE(TEXT, "emacs", "`emacs` or `vi`."),
  EMACS_MODE_STRING(KEYS, "@", "Marks emacs mode under `show-mode-in-prompt`."),
  ENABLE_ACTIVE_REGION(SWITCH, "on", "Highlights pasted text and a search's match."),
  ENABLE_BRACKETED_PASTE(SWITCH, "on", "Takes a paste as text; sets `enable-active-region` too."),
  ENABLE_KEYPAD(SWITCH, "off", "Puts the keypad in application mode during a read."),
  ENABLE_META_KEY(SWITCH, "on", "Has no effect: Meta is an ESC prefix."),
  HORIZONTAL_SCROLL_MODE(SWITCH, "off", "Keeps the line on one row, which scrolls sideways."),
  INPUT_META(SWITCH, "on", "Has no effect: input is decoded as text."),
  KEYMAP(TEXT, "emacs", "The keymap that an init file's next bindings go into."),
  KEYSEQ_TIMEOUT(NUMBER, "500", "Milliseconds to wait in an ambiguous key sequence; 0 for ever."),
  META_FLAG(SWITCH, "on", "Another name for `input-meta`."),
  OUTPUT_META(SWITCH, "on", "Has no effect: characters are shown as themselves."),
  PREFER_VISIBLE_BELL(SWITCH, "on", "Sets `bell-style` to `visible` if on, or else `audible`."),
  SHOW_MODE_IN_PROMPT(SWITCH, "off", "Starts the prompt's last line with the mode's string."),
  VI_CMD_MODE_STRING(KEYS, "(cmd)", "Marks vi's command mode under `show-mode-in-prompt`."),
  VI_INS_MODE_STRING(KEYS, "(ins)", "Marks vi's insert mode under `show-mode-in-prompt`.");

  private final Kind kind;
  private final String byDefault;
  private final String description;

  CoreVariable(Kind kind, String byDefault, String description) {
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
    switch (this) {
      case BELL_STYLE -> normal = bellStyle(value);
      case COMMENT_BEGIN -> {
        if (value.isEmpty()) {
          throw new IllegalArgumentException("comment-begin cannot be empty");
        }
      }
      case EDITING_MODE -> settings.setMode(editingMode(value));
      case KEYMAP -> settings.setTarget(KeymapName.require(value));
      case ENABLE_BRACKETED_PASTE -> settings.put(ENABLE_ACTIVE_REGION, normal);
      case INPUT_META -> settings.put(META_FLAG, normal);
      case META_FLAG -> settings.put(INPUT_META, normal);
      case PREFER_VISIBLE_BELL ->
          settings.put(BELL_STYLE, normal.equals("on") ? "visible" : "audible");
      default -> {}
    }
    settings.put(this, normal);
  }

  @Override
  public String value(Settings settings) {
    return switch (this) {
      case EDITING_MODE -> settings.mode() == EditingMode.EMACS ? "emacs" : "vi";
      case KEYMAP -> settings.target().name();
      default -> Variable.super.value(settings);
    };
  }

  private static String bellStyle(String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "", "audible", "on" -> "audible";
      case "none", "off" -> "none";
      case "visible" -> "visible";
      default ->
          throw new IllegalArgumentException(
              "bell-style is audible, visible or none, not " + value);
    };
  }

  private static EditingMode editingMode(String value) {
    String lower = value.toLowerCase(Locale.ROOT);
    if (!lower.startsWith("vi") && !lower.startsWith("emacs")) {
      throw new IllegalArgumentException("editing-mode is emacs or vi, not " + value);
    }
    return lower.startsWith("vi") ? EditingMode.VI_INSERT : EditingMode.EMACS;
  }
}
