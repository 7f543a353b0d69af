package dev.caretline.history.expansion;

import org.jspecify.annotations.Nullable;

/** What a reference may leave out, because an earlier one has said it. */
final class LastUsed {
  /** The text of the last {@code !?text?}, and the word in which it was found. */
  @Nullable String searched;

  @Nullable String searchedWord;

  /** The two sides of the last {@code :s}. */
  @Nullable String old;

  String replacement = "";

  LastUsed copy() {
    LastUsed copy = new LastUsed();
    copy.searched = searched;
    copy.searchedWord = searchedWord;
    copy.old = old;
    copy.replacement = replacement;
    return copy;
  }
}
