package dev.caretline.virtual;

/** A state that a program can put a terminal in, and should take it out of again. */
public enum Mode {
  /** Keys are passed on at once, without echo. */
  RAW,
  /** A paste arrives between markers. */
  BRACKETED_PASTE,
  /** The numeric keypad sends escape sequences. */
  APPLICATION_KEYPAD,
  /** The cursor keys send {@code ESC O A} for {@code ESC [ A}, and so on. */
  APPLICATION_CURSOR_KEYS,
  /** The Meta key is asked to set the eighth bit. */
  EIGHT_BIT_META,
  /** The cursor is not shown. */
  HIDDEN_CURSOR,
  /** The whole screen is in reverse video, as during a visible bell. */
  REVERSE_VIDEO,
  /** Drawing is held back until the update is complete. */
  SYNCHRONIZED_OUTPUT
}
