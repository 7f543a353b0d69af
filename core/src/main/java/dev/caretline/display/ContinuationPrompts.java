package dev.caretline.display;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The prompt after each newline of a text. One depends only on the text before it, so it is asked
 * for when it is first laid out, and again only after an edit above it.
 */
final class ContinuationPrompts {
  // Each question copies the text so far, so lines past these limits get the fixed prompt.
  private static final int MOST_LINES = 4096;
  private static final int MOST_CHARACTERS = 65_536;

  /** The offsets of the text's first newlines, with none left out, since layout runs forwards. */
  private final List<Integer> newlines = new ArrayList<>();

  private final List<String> prompts = new ArrayList<>();

  /** Forgets the prompts that an edit at an offset may have changed. */
  void voidFrom(int offset) {
    for (int last = newlines.size() - 1; last >= 0 && newlines.get(last) >= offset; last--) {
      newlines.remove(last);
      prompts.remove(last);
    }
  }

  /** The prompt after the newline at an offset of a view's text. */
  String after(View view, int offset) {
    BiFunction<Integer, String, String> function = view.continuations;
    int known = function == null ? -1 : Collections.binarySearch(newlines, offset);
    if (known >= 0) {
      return prompts.get(known);
    } else if (function == null || offset > MOST_CHARACTERS || newlines.size() == MOST_LINES) {
      return view.continuation;
    }
    String prompt =
        function.apply(newlines.size() + 2, view.text.subSequence(0, offset).toString());
    newlines.add(offset);
    prompts.add(prompt);
    return prompt;
  }

  /** The prompt after the newline at an offset of a view's suggestion. */
  static String inSuggestion(View view, int offset) {
    if (view.continuations == null) {
      return view.continuation;
    }
    String before = view.text + view.suggestion.substring(0, offset);
    return view.continuations.apply(
        (int) before.chars().filter(c -> c == '\n').count() + 2, before);
  }
}
