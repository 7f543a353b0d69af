package dev.caretline.history.expansion;

import dev.caretline.text.Printable;

/** Why a line cannot be expanded, in words for the user. */
final class ExpansionFailure extends Exception {
  private static final long serialVersionUID = 1;

  ExpansionFailure(String part, String reason) {
    super(Printable.of(part) + ": " + reason, null, false, false);
  }
}
