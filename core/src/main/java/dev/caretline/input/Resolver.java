package dev.caretline.input;

import org.jspecify.annotations.Nullable;

/**
 * Gathers keys into sequences. When a sequence leads nowhere, its longest bound prefix runs and the
 * rest is read again; with no such prefix, the whole of it is one unbound stroke.
 */
public final class Resolver {
  private final Input input;
  private final StringBuilder keys = new StringBuilder();

  /** Where the keys so far lead; null between sequences. */
  private @Nullable Keymap node;

  private @Nullable Binding fallback;
  private int fallbackLength;

  public Resolver(Input input) {
    this.input = input;
  }

  public boolean isInSequence() {
    return node != null;
  }

  /** Whether the keys so far are bound and also start something longer. */
  public boolean isAmbiguous() {
    return node != null && node.binding() != null;
  }

  /** Whether the keys so far are these. */
  public boolean holds(String sequence) {
    return node != null && sequence.contentEquals(keys);
  }

  public String keys() {
    return keys.toString();
  }

  /** Where in a keymap the keys so far lead. */
  public Keymap place(Keymap keymap) {
    return node == null ? keymap : node;
  }

  /** Whether some of the keys so far are bound, and run if the rest leads nowhere. */
  public boolean hasFallback() {
    return fallback != null;
  }

  /** The stroke that a key completes, or null while more keys are needed. */
  public @Nullable Stroke take(int key, Keymap keymap) {
    Keymap next = (node == null ? keymap : node).child(key);
    if (node == null && !next.isPrefix()) {
      return new Stroke(Character.toString(key), next.binding());
    }
    node = next;
    keys.appendCodePoint(key);
    if (node.binding() != null) {
      fallback = node.binding();
      fallbackLength = keys.length();
    }
    return node.isPrefix() ? null : settle();
  }

  /** Ends the sequence with the keys so far. */
  public Stroke settle() {
    int length = fallback == null ? keys.length() : fallbackLength;
    Stroke stroke = new Stroke(keys.substring(0, length), fallback);
    if (length < keys.length()) {
      input.pushBack(keys.substring(length));
    }
    reset();
    return stroke;
  }

  /** Has what may be the start of a terminal's sequence read again, with the rest of it. */
  public void pushBackEscape() {
    if (keys.indexOf("\033") == 0 && !(keys.length() == 1 && isAmbiguous())) {
      input.pushBack(keys.toString());
    }
  }

  public void reset() {
    keys.setLength(0);
    node = null;
    fallback = null;
  }
}
