package dev.caretline.display;

import dev.caretline.LineState;
import dev.caretline.buffer.Buffer;
import dev.caretline.settings.EditingMode;
import org.jspecify.annotations.Nullable;

/** The line as an application's function sees it. Its text is copied only if it is asked for. */
final class LineSnapshot implements LineState {
  private final Buffer buffer;
  private final long version;
  private final int point;
  private final EditingMode mode;
  private @Nullable String text;
  private boolean sawCursor;

  /** A secret looks empty. */
  LineSnapshot(Drawable editor) {
    buffer = editor.buffer();
    version = buffer.version();
    point = editor.isSecret() ? 0 : buffer.point();
    mode = editor.settings().mode();
    text = editor.isSecret() ? "" : null;
  }

  @Override
  public String text() {
    if (text == null && buffer.version() != version) {
      throw new IllegalStateException("a LineState is valid only while its function runs");
    }
    text = text == null ? buffer.toString() : text;
    return text;
  }

  @Override
  public int point() {
    sawCursor = true;
    return point;
  }

  @Override
  public String mode() {
    sawCursor = true;
    return mode.id();
  }

  /** Whether a function that was given this would see the same again. */
  boolean isCurrent(Drawable editor) {
    return buffer.version() == version
        && (!sawCursor || (point == buffer.point() && mode == editor.settings().mode()));
  }
}
