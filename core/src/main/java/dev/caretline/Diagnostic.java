package dev.caretline;

import dev.caretline.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * Something that went wrong without stopping the editor. Control characters in its texts are spelt
 * out, as {@code ^[}, so it can be printed or logged as it is.
 *
 * @param file the file that it concerns, if any
 * @param line the line of that file, from 1; 0 for none
 * @param message what is wrong
 * @param cause the exception behind it, if any
 */
public record Diagnostic(
    @Nullable String file, int line, String message, @Nullable Throwable cause) {

  /** Spells out the control characters. */
  public Diagnostic {
    file = file == null ? null : Printable.of(file);
    message = Printable.of(String.valueOf(message));
  }

  /**
   * {@return {@code ERROR} if something failed with an exception, or else {@code WARNING}} A
   * warning is about input that was ignored or refused.
   */
  public System.Logger.Level severity() {
    return cause == null ? System.Logger.Level.WARNING : System.Logger.Level.ERROR;
  }

  /** {@return the form {@code file:line: message}, without the parts that are absent} */
  @Override
  public String toString() {
    return file == null ? message : file + (line > 0 ? ":" + line : "") + ": " + message;
  }
}
