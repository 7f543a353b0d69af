package dev.caretline.history.commands;

import dev.caretline.engine.Editor;
import dev.caretline.text.Graphemes;
import dev.caretline.text.Words;

/** The text that a search is for, as it is typed. */
final class SearchText {
  /** Each key searches for all the text so far, so a huge one would make typing quadratic. */
  static final int LONGEST = 4096;

  private String text = "";
  private boolean refused;

  @Override
  public String toString() {
    return text;
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  /** Adds text, unless that would make it too long; then the user gets a bell. */
  boolean add(Editor editor, String more) {
    if (text.length() + more.length() > LONGEST) {
      editor.screen().ring();
      if (!refused) {
        editor.report("the text of a search is over the limit of " + LONGEST, null);
      }
      refused = true;
      return false;
    }
    text += more;
    return true;
  }

  void eraseCharacter() {
    text = text.isEmpty() ? text : text.substring(0, Graphemes.lastPart(text, text.length()));
  }

  void eraseWord() {
    int end = text.length();
    while (end > 0 && Words.isBlank(text.charAt(end - 1))) {
      end--;
    }
    while (end > 0 && !Words.isBlank(text.charAt(end - 1))) {
      end--;
    }
    text = text.substring(0, end);
  }

  void clear() {
    text = "";
  }
}
