package dev.caretline.agent;

import dev.caretline.agent.jline.AdaptedReader;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;

/**
 * Puts Readline's keys and the user's init file behind JLine's interface, with no agent.
 *
 * <pre>{@code
 * LineReader reader = JLineAdapter.build(LineReaderBuilder.builder().completer(completer));
 * }</pre>
 */
public final class JLineAdapter {
  private JLineAdapter() {}

  /**
   * {@return a reader like the one that the builder would build, whose lines Caretline edits} Its
   * application name is the one that {@code $if} tests. On a dumb terminal JLine reads as usual.
   */
  public static LineReader build(LineReaderBuilder builder) {
    return AdaptedReader.copyOf(builder.build());
  }
}
