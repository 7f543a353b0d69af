package dev.caretline.engine;

/**
 * How a command was called.
 *
 * @param keys the whole key sequence; empty for a command run before any key
 * @param count the numeric argument, or 1
 * @param counted whether the user gave an argument
 */
public record Call(String keys, int count, boolean counted) {
  /** The last key of the sequence, or -1. */
  public int key() {
    return keys.isEmpty() ? -1 : keys.codePointBefore(keys.length());
  }

  public Call withCount(int other) {
    return new Call(keys, other, counted);
  }
}
