package dev.caretline;

import java.util.function.Function;

/** A function of the text, as one of the whole state. Not a lambda, which would slow the start. */
record OfText<T>(Function<String, T> function) implements Function<LineState, T> {
  @Override
  public T apply(LineState line) {
    return function.apply(line.text());
  }
}
