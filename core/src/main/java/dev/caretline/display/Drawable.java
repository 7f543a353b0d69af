package dev.caretline.display;

import dev.caretline.buffer.Buffer;
import dev.caretline.buffer.Region;
import dev.caretline.host.Host;
import dev.caretline.settings.PromptOptions;
import dev.caretline.settings.ReaderOptions;
import dev.caretline.settings.Settings;
import org.jspecify.annotations.Nullable;

/** An editor, as far as drawing it goes. */
public interface Drawable {
  ReaderOptions options();

  Host host();

  Settings settings();

  Buffer buffer();

  Region region();

  /** The read under way, or null between reads. */
  @Nullable PromptOptions prompt();

  boolean isSecret();

  boolean isStandalone();

  /** Whether a command is waiting for keys. */
  boolean isWaiting();

  /** Lets the plug-ins, and then the waiting command, change a view. */
  void decorate(View view);

  void report(String message, @Nullable Throwable cause);
}
