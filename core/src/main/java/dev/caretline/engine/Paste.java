package dev.caretline.engine;

import dev.caretline.Limit;
import dev.caretline.settings.LimitExceeded;
import org.jspecify.annotations.Nullable;

/**
 * Collects a bracketed paste. One that is too long is refused at once, and swallowed to its end.
 */
final class Paste extends SequenceReader {
  private static final String END = "\033[201~";

  /** After this long a silence the end may have been lost, so Ctrl-C works again. */
  private static final long STALL_MILLIS = 1000;

  private final String start;
  private final int limit;
  private final StringBuilder text = new StringBuilder();
  private int matched;
  private boolean refused;
  private boolean stalled;

  Paste(Editor editor, String start, Step.@Nullable AwaitBinding waiting) {
    super(editor, waiting);
    this.start = start;
    limit = editor.options().limit(Limit.PASTE);
  }

  @Override
  public Step onKey(int key) {
    stalled = false;
    if (key != END.charAt(matched)) {
      for (int i = 0; i < matched; i++) {
        add(END.charAt(i));
      }
      matched = 0;
    }
    if (key != END.charAt(matched)) {
      add(key);
    } else if (++matched == END.length()) {
      return refused ? finish(start + END, null) : finish(start, text.toString());
    }
    return this;
  }

  @Override
  public boolean onText(String run) {
    if (matched > 0 || run.length() > limit - text.length()) {
      return false;
    }
    stalled = false;
    text.append(refused ? "" : run);
    return true;
  }

  @Override
  public long timeoutMillis() {
    return stalled ? FOREVER : STALL_MILLIS;
  }

  @Override
  public Step onTimeout() {
    stalled = true;
    return this;
  }

  @Override
  public boolean takesSignalKeys() {
    return !stalled;
  }

  @Override
  public boolean readsInBulk() {
    return true;
  }

  /** A paste that was meant for a secret or for a nested read is dropped. */
  @Override
  public Remainder remainder() {
    boolean dropped = refused || editor.isSecret() || editor.isNested();
    return (next, waiting) -> {
      Paste rest = new Paste(next, start, waiting);
      rest.matched = matched;
      rest.refused = dropped;
      rest.text.append(dropped ? "" : text);
      return rest;
    };
  }

  private void add(int key) {
    if (refused || key == 0) {
      return;
    }
    text.appendCodePoint(key == '\r' ? '\n' : key);
    if (text.length() > limit) {
      refused = true;
      text.setLength(0);
      text.trimToSize();
      editor.screen().ring();
      editor.screen().flush();
      editor.report(LimitExceeded.message("the paste", Limit.PASTE, limit), null);
    }
  }
}
