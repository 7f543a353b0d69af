package dev.caretline.engine;

/**
 * How a command was called.
 *
 * @param keys the whole key sequence; empty for a command run before any key
 * @param count the numeric argument, or 1
 * @param counted whether the user gave an argument
 */
public record Invocation(String keys, int count, boolean counted) {
  /** A call with no numeric argument. */
  public static Invocation by(String keys) {
    return new Invocation(keys, 1, false);
  }

  /** The last key of the sequence, or -1. */
  public int key() {
    return keys.isEmpty() ? -1 : keys.codePointBefore(keys.length());
  }

  public Invocation withCount(int other) {
    return new Invocation(keys, other, counted);
  }
}
