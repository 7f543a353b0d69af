package dev.caretline.driver;

import dev.caretline.engine.Ending;
import dev.caretline.engine.Engine;
import dev.caretline.settings.PromptOptions;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the time for an engine, which has no clock: the timeouts of the read, of a question and of
 * a key.
 */
final class Deadlines {
  static final long NONE = Long.MAX_VALUE;

  private final Engine engine;
  private long timeout = PromptOptions.NO_TIMEOUT;
  private long began;
  private long lastEvent;
  private @Nullable PromptOptions question;
  private long askedAt;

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
    noteQuestion(now);
  }

  /** Nanoseconds until {@link #expire} is due, or {@link #NONE}. */
  long remaining(long now) {
    return Math.max(0, Math.min(Math.min(ofRead(now), ofQuestion(now)), ofKey(now)));
  }

  boolean isReadOver(long now) {
    return ofRead(now) <= 0;
  }

  /** Does what the nearer deadline is for. */
  void expire(long now) {
    if (ofQuestion(now) < Math.min(ofKey(now), ofRead(now))) {
      question = null;
      engine.timeQuestionOut();
    } else if (ofKey(now) < ofRead(now)) {
      engine.expire();
      lastEvent = now;
    } else if (timeout != PromptOptions.NO_TIMEOUT) {
      engine.end(Ending.TIMED_OUT);
    }
  }

  private long ofRead(long now) {
    return timeout == PromptOptions.NO_TIMEOUT ? NONE : timeout - (now - began);
  }

  @SuppressWarnings("ReferenceEquality") // Each question has options of its own.
  private void noteQuestion(long now) {
    if (engine.question() != question) {
      question = engine.question();
      askedAt = now;
    }
  }

  private long ofQuestion(long now) {
    noteQuestion(now);
    long nanos = question == null ? PromptOptions.NO_TIMEOUT : question.timeoutNanos();
    return nanos == PromptOptions.NO_TIMEOUT ? NONE : nanos - (now - askedAt);
  }

  private long ofKey(long now) {
    long millis = engine.timeoutMillis();
    return millis < 0 ? NONE : millis * 1_000_000 - (now - lastEvent);
  }
}
