package dev.caretline.engine;

import dev.caretline.text.Escapes;

/** Follows the starts and ends of bracketed pastes in keys that no command has seen. */
public final class PasteMarkers {
  private static final String START = "\033[200~";
  private static final String END = "\033[201~";

  static final int LENGTH = START.length();

  private boolean inPaste;
  private int matched;

  public PasteMarkers(boolean inPaste) {
    this.inPaste = inPaste;
  }

  public boolean isInPaste() {
    return inPaste;
  }

  /** Takes a key, and tells whether it ends a marker. */
  public boolean endsMarker(int key) {
    String marker = inPaste ? END : START;
    matched = key == marker.charAt(matched) ? matched + 1 : key == Escapes.ESC ? 1 : 0;
    boolean whole = matched == LENGTH;
    matched %= LENGTH;
    inPaste ^= whole;
    return whole;
  }
}
