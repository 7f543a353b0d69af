package dev.caretline.history.expansion;

import dev.caretline.text.Printable;

/** Why a line cannot be expanded, in words for the user. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  Refusal(String part, String reason) {
    super(Printable.of(part) + ": " + reason, null, false, false);
  }
}
