package dev.caretline.text;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/**
 * Knows which strings were typed behind a mask. A read's result is a record of its text alone, with
 * no room for that fact, so it is kept here, by the string's identity and for as long as it lives.
 */
public final class MaskedTexts {
  private static final List<WeakReference<String>> MASKED = new ArrayList<>();

  /** The size at which the dead references are next cleared out. */
  private static int crowded = 16;

  private MaskedTexts() {}

  /** {@return a string with the same characters that {@link #shown} hides} */
  public static synchronized String mark(String text) {
    if (MASKED.size() >= crowded) {
      MASKED.removeIf(reference -> reference.refersTo(null));
      crowded = 2 * MASKED.size() + 16;
    }
    // Equal strings may be one and the same, as empty ones are.
    String own = new String(text);
    MASKED.add(new WeakReference<>(own));
    return own;
  }

  /** {@return the text, or a word in its place that does not even tell its length} */
  public static synchronized String shown(String text) {
    for (WeakReference<String> reference : MASKED) {
      if (reference.refersTo(text)) {
        return "(masked)";
      }
    }
    return text;
  }
}
