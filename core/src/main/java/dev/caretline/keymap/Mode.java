package dev.caretline.keymap;

/** The keymaps that keys are looked up in. */
public enum Mode {
  EMACS,
  VI_INSERT,
  VI_COMMAND
}
