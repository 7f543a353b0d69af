package dev.caretline.input;

import org.jspecify.annotations.Nullable;

/** A whole key sequence and what it is bound to, which is null if nothing. */
public record Stroke(String keys, @Nullable Binding binding) {
  /** The last key of the sequence. */
  public int key() {
    return keys.codePointBefore(keys.length());
  }

  /** Whether the keys are bound to this command. */
  public boolean runs(Binding command) {
    return command.equals(binding);
  }
}
