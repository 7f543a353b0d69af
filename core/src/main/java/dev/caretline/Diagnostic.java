package dev.caretline;

import org.jspecify.annotations.Nullable;

/**
 * Something that went wrong without stopping the editor.
 *
 * @param file the file that it concerns, if any
 * @param line the line of that file, from 1; 0 for none
 * @param message what is wrong
 * @param cause the exception behind it, if any
 */
public record Diagnostic(
    @Nullable String file, int line, String message, @Nullable Throwable cause) {

  /** {@return the form {@code file:line: message}, without the parts that are absent} */
  @Override
  public String toString() {
    return file == null ? message : file + (line > 0 ? ":" + line : "") + ": " + message;
  }
}
