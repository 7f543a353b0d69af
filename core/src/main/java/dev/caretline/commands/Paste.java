package dev.caretline.commands;

import dev.caretline.Limit;
import dev.caretline.buffer.Buffer;
import dev.caretline.buffer.LimitExceeded;
import dev.caretline.engine.CoreVariable;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Step;
import java.util.function.Function;

/**
 * Collects a bracketed paste. One that is too long is refused at once, and swallowed to its end.
 */
public final class Paste implements Step.AwaitKey {
  private static final String END = "\033[201~";

  /** After this long a silence the end may have been lost, so Ctrl-C works again. */
  private static final long STALL_MILLIS = 1000;

  private final Editor editor;
  private final Function<String, Step> then;
  private final Step ifRefused;
  private final int limit;
  private final StringBuilder text = new StringBuilder();
  private int matched;
  private boolean refused;
  private boolean stalled;

  /** Gives the text to {@code then}, or goes on with {@code ifRefused}. */
  public Paste(Editor editor, Function<String, Step> then, Step ifRefused) {
    this.editor = editor;
    this.then = then;
    this.ifRefused = ifRefused;
    limit = editor.options().limit(Limit.PASTE);
  }

  static Step intoLine(Editor editor) {
    return new Paste(editor, pasted -> insert(editor, pasted), Step.DONE);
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
      return refused ? ifRefused : then.apply(text.toString());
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

  @Override
  public Step.Wait inNextRead() {
    Paste rest = new Paste(editor, pasted -> insert(editor, pasted), Step.DONE);
    rest.matched = matched;
    rest.refused = refused || editor.isSecret();
    rest.text.append(rest.refused ? "" : text);
    return rest;
  }

  private static Step insert(Editor editor, String pasted) {
    Buffer buffer = editor.buffer();
    int start = buffer.point();
    // A password is often copied with its line end, which nobody could see here.
    boolean trimmed = editor.isSecret() && pasted.endsWith("\n");
    buffer.insert(trimmed ? pasted.substring(0, pasted.length() - 1) : pasted);
    buffer.setMark(start);
    if (editor.settings().isOn(CoreVariable.ENABLE_ACTIVE_REGION)) {
      editor.region().activate();
    }
    return Step.DONE;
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
