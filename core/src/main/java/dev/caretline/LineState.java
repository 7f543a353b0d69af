package dev.caretline;

/** The line and the cursor, as a prompt, a highlighter or a command sees them. */
public interface LineState {
  /** {@return the whole text} */
  String text();

  /** {@return the cursor's offset} */
  int point();

  /** {@return {@code emacs}, {@code vi-insert} or {@code vi-command}} */
  default String mode() {
    return "emacs";
  }
}
