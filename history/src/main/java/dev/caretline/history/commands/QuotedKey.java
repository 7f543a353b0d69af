package dev.caretline.history.commands;

import dev.caretline.display.View;
import dev.caretline.engine.Step;
import java.util.function.Function;

/** Waits, in a search, for one key to be taken as text whatever it is. */
record QuotedKey(Step.Wait search, Function<String, Step> add) implements Step.AwaitKey {
  @Override
  public Step onKey(int key) {
    return add.apply(Character.toString(key));
  }

  @Override
  public boolean takesSignalKeys() {
    return true;
  }

  @Override
  public void show(View view) {
    search.show(view);
  }
}
