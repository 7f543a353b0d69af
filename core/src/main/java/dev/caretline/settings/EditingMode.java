package dev.caretline.settings;

/** The keymaps that keys are looked up in. */
public enum EditingMode {
  EMACS,
  VI_INSERT,
  VI_COMMAND;

  /** The name in the API. */
  public String id() {
    return this == EMACS ? "emacs" : this == VI_INSERT ? "vi-insert" : "vi-command";
  }

  /** Whether letters type themselves. If not, the cursor is on a character and not between two. */
  public boolean types() {
    return this != VI_COMMAND;
  }

  /** Whether kills in a row make one entry of the kill ring. */
  public boolean joinsKills() {
    return this == EMACS;
  }

  /** The variable that marks this mode under {@code show-mode-in-prompt}. */
  public Variable marker() {
    return this == EMACS
        ? CoreVariable.EMACS_MODE_STRING
        : this == VI_INSERT ? CoreVariable.VI_INS_MODE_STRING : CoreVariable.VI_CMD_MODE_STRING;
  }
}
