package dev.caretline.engine;

import dev.caretline.Limit;
import dev.caretline.input.SequenceScanner;
import dev.caretline.settings.LimitExceeded;
import org.jspecify.annotations.Nullable;

/** Reads the rest of a control sequence whose {@code ESC [} has come. */
final class UnknownSequence extends SequenceReader {
  private final String start;
  private final StringBuilder rest = new StringBuilder();

  UnknownSequence(Editor editor, String start, Step.@Nullable AwaitBinding waiting) {
    super(editor, waiting);
    this.start = start;
  }

  @Override
  public Step onKey(int key) {
    boolean ends = SequenceScanner.endsControlSequence(rest, key);
    int limit = editor.options().limit(Limit.ESCAPE_SEQUENCE);
    if (rest.length() <= limit && rest.appendCodePoint(key).length() > limit) {
      editor.screen().ring();
      editor.report(
          LimitExceeded.message("an escape sequence", Limit.ESCAPE_SEQUENCE, limit), null);
    }
    if (!ends) {
      return this;
    }
    // One that was cut keeps its last character, so that it is whole if it is read again.
    return finish(start + rest + (rest.length() > limit ? Character.toString(key) : ""), null);
  }

  @Override
  public Remainder remainder() {
    return (next, waiting) -> new UnknownSequence(next, start, waiting);
  }
}
