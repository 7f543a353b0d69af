package dev.caretline.engine;

import dev.caretline.display.View;
import java.util.function.Supplier;

/**
 * Waits after an ESC, to tell the key itself from the start of another key's sequence, which goes
 * back to the waiting command whole.
 */
public record LoneEscape(
    Editor editor, Step.AwaitBinding waiting, Runnable onSequence, Supplier<Step> onAlone)
    implements Step.AwaitKey {
  public static final char KEY = 0x1b;

  public static final long MILLIS = 100;

  @Override
  public Step onKey(int key) {
    onSequence.run();
    editor.input().pushBack(KEY + Character.toString(key));
    return waiting;
  }

  @Override
  public long timeoutMillis() {
    return MILLIS;
  }

  @Override
  public Step onTimeout() {
    return onAlone.get();
  }

  @Override
  public void show(View view) {
    waiting.show(view);
  }
}
