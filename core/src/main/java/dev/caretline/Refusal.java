package dev.caretline;

import java.util.Objects;

/**
 * Why a {@linkplain LineReader.Builder#validator validator} does not take a line.
 *
 * @param message what the user is told; it is shown as text, and may have several rows
 * @param offset where the cursor goes, as far as the line does; if negative, it stays
 */
public record Refusal(String message, int offset) {
  /** Checks that there is a message. */
  public Refusal {
    Objects.requireNonNull(message, "message");
  }

  /** Makes a refusal of the line as a whole, which leaves the cursor where it is. */
  public Refusal(String message) {
    this(message, -1);
  }
}
