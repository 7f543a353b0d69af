package dev.caretline.testing;

import dev.caretline.Extension;
import dev.caretline.buffer.Buffer;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Plugin;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sees the line without pressing a key, which a command that is waiting would take. */
final class Observer implements Plugin {
  private @Nullable Buffer buffer;

  @Override
  public Class<? extends Extension> kind() {
    return Observer.class;
  }

  @Override
  public void attach(Editor editor) {
    buffer = editor.buffer();
  }

  /** The text with {@code |} at the point. */
  String line() {
    Buffer seen = Objects.requireNonNull(buffer);
    return new StringBuilder(seen.toString()).insert(seen.point(), '|').toString();
  }
}
