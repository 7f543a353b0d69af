package dev.caretline.driver;

import dev.caretline.engine.Ending;
import dev.caretline.engine.Engine;
import dev.caretline.settings.PromptOptions;

/** Keeps the time for an engine, which has no clock: the read's timeout, and a waiting key's. */
final class Deadlines {
  static final long NONE = Long.MAX_VALUE;

  private final Engine engine;
  private long timeout = PromptOptions.NO_TIMEOUT;
  private long began;
  private long lastEvent;

  Deadlines(Engine engine) {
    this.engine = engine;
  }

  void begin(PromptOptions request, long now) {
    timeout = request.timeoutNanos();
    began = now;
    lastEvent = now;
  }

  /** Notes that the engine has had input, from which its own timeout runs. */
  void touch(long now) {
    lastEvent = now;
  }

  /** Nanoseconds until {@link #expire} is due, or {@link #NONE}. */
  long remaining(long now) {
    return Math.max(0, Math.min(ofRead(now), ofKey(now)));
  }

  boolean isReadOver(long now) {
    return ofRead(now) <= 0;
  }

  /** Does what the nearer deadline is for. */
  void expire(long now) {
    if (ofKey(now) < ofRead(now)) {
      engine.expire();
      lastEvent = now;
    } else if (timeout != PromptOptions.NO_TIMEOUT) {
      engine.end(Ending.TIMED_OUT);
    }
  }

  private long ofRead(long now) {
    return timeout == PromptOptions.NO_TIMEOUT ? NONE : timeout - (now - began);
  }

  private long ofKey(long now) {
    long millis = engine.timeoutMillis();
    return millis < 0 ? NONE : millis * 1_000_000 - (now - lastEvent);
  }
}
