package dev.caretline.display;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/**
 * What the application's function gives as the prompt after each newline. A prompt depends only on
 * the text before it, so it is asked for once it may come into sight, and again only after an edit
 * above it. The layout just looks prompts up, since it also runs on threads that print.
 */
final class ContinuationPrompts {
  // Each question copies the text so far, so lines past these limits get the fixed prompt.
  private static final int MOST_LINES = 4096;
  private static final int MOST_CHARACTERS = 65_536;

  private final BiFunction<Integer, String, String> function;

  /** The offsets of all newlines before {@link #scanned}; a suggestion's follow the text's. */
  private final List<Integer> newlines = new ArrayList<>();

  private final List<String> prompts = new ArrayList<>();
  private CharSequence text = "";
  private int textLength;
  private int scanned;

  ContinuationPrompts(BiFunction<Integer, String, String> function) {
    this.function = function;
  }

  /**
   * Asks for the prompts down to so many lines below the cursor.
   *
   * @return the first offset at which the text or its prompts may have changed
   */
  @SuppressWarnings({"ReferenceEquality", "UndefinedEquals"}) // Only the buffer tracks its edits.
  int update(View view, int dirtyFrom, int linesBelow) {
    scanned = view.text == text ? Math.min(scanned, Math.min(dirtyFrom, textLength)) : 0;
    text = view.text;
    textLength = text.length();
    int kept = countBefore(scanned);
    newlines.subList(kept, newlines.size()).clear();
    prompts.subList(kept, prompts.size()).clear();
    int changedFrom = dirtyFrom;
    int below = kept - countBefore(view.point);
    int end = Math.min(textLength + view.suggestion.length(), MOST_CHARACTERS);
    String whole = "";
    for (; scanned < end && below < linesBelow && newlines.size() < MOST_LINES; scanned++) {
      boolean suggested = scanned >= textLength;
      if ((suggested ? view.suggestion.charAt(scanned - textLength) : text.charAt(scanned))
          == '\n') {
        whole =
            whole.isEmpty()
                ? text.subSequence(0, Math.min(textLength, end)) + view.suggestion
                : whole;
        prompts.add(function.apply(newlines.size() + 2, whole.substring(0, scanned)));
        newlines.add(scanned);
        changedFrom = Math.min(changedFrom, scanned);
        below += scanned >= view.point ? 1 : 0;
      }
    }
    return changedFrom;
  }

  /** The prompt after the newline at an offset. */
  String after(int offset, String otherwise) {
    int index = Collections.binarySearch(newlines, offset);
    return index < 0 ? otherwise : prompts.get(index);
  }

  private int countBefore(int offset) {
    int index = Collections.binarySearch(newlines, offset);
    return index < 0 ? -index - 1 : index;
  }
}
