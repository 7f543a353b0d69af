package dev.caretline.driver;

import dev.caretline.LineReader;
import dev.caretline.engine.PasteMarkers;
import dev.caretline.spi.SpecialKey;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/** A session's handlers for Ctrl-C between reads, which arrives there as a byte like any other. */
final class SessionInterrupts {
  /** After this long a silence the end of a paste may have been lost, so Ctrl-C works again. */
  private static final long STALL_NANOS = 1_000_000_000;

  /** The newest first. Each has an array of its own, since one handler may be given twice. */
  private final Deque<Runnable[]> handlers = new ConcurrentLinkedDeque<>();

  private PasteMarkers markers = new PasteMarkers(false);
  private long lastInput;

  LineReader.Scope add(Runnable handler) {
    Runnable[] entry = {handler};
    handlers.push(entry);
    return () -> handlers.remove(entry);
  }

  /** Comes before the bytes that have arrived at one time. */
  void inputArrives(long now) {
    if (markers.isInPaste() && now - lastInput > STALL_NANOS) {
      markers = new PasteMarkers(false);
    }
    lastInput = now;
  }

  /** Sees each byte, and gives the newest handler if it is a Ctrl-C that is not pasted. */
  @Nullable Runnable handlerFor(byte next) {
    markers.endsMarker(next);
    Runnable[] newest =
        next == SpecialKey.INTERRUPT.usual() && !markers.isInPaste() ? handlers.peek() : null;
    return newest == null ? null : newest[0];
  }
}
