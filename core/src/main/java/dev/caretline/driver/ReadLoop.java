package dev.caretline.driver;

import dev.caretline.engine.Ending;
import dev.caretline.engine.Engine;
import dev.caretline.settings.PromptOptions;
import dev.caretline.spi.Terminal;

/** Feeds an engine from a terminal until the line has ended. Its thread holds the host's lock. */
final class ReadLoop {
  private static final int BULK = 1 << 16;

  /** A line must have taken this many reads before an unbracketed paste is read in bulk. */
  private static final int FLOOD = 4096;

  /** While input never pauses, other threads and the clock get a look in after this many reads. */
  private static final int READS_IN_A_ROW = 1024;

  private final TerminalHost host;
  private final Terminal terminal;
  private final Engine engine;
  private final Deadlines deadlines;

  ReadLoop(TerminalHost host, PromptOptions request) {
    this.host = host;
    terminal = host.terminal;
    engine = host.engine;
    deadlines = new Deadlines(engine);
    deadlines.begin(request, terminal.nanoTime());
  }

  /** Takes all the input that is there before it draws and waits. */
  void run() {
    byte[] bytes = new byte[1];
    boolean hadInput = false;
    for (long reads = 1; !engine.hasEnded(); reads++) {
      int most = mostAtOnce(reads);
      bytes = bytes.length < most ? new byte[BULK] : bytes;
      int count = host.isClosed() ? Terminal.NOTHING : host.read(bytes, most, 0);
      if (count == Terminal.NOTHING) {
        count = await(bytes, engine.readsInBulk() ? most : 1, hadInput);
      }
      hadInput = count != Terminal.NOTHING;
      take(bytes, count);
      if (reads % READS_IN_A_ROW == 0) {
        attend();
      }
    }
  }

  /**
   * What follows the accepting key may be for a child process, so keys are read one at a time. A
   * paste is not: a bracketed one, or the middle of a flood that nobody can have typed.
   */
  private int mostAtOnce(long reads) {
    if (engine.readsInBulk()) {
      return BULK;
    }
    return reads <= FLOOD
        ? 1
        : Math.max(1, Math.min(BULK, terminal.waiting() - terminal.inputCapacity() / 2));
  }

  private int await(byte[] bytes, int most, boolean hadInput) {
    long now = terminal.nanoTime();
    if (hadInput) {
      engine.inputPaused();
      deadlines.touch(now);
    }
    long nanos = deadlines.remaining(now);
    if (nanos == 0) {
      deadlines.expire(now);
    }
    // An edit from another thread may take long, or start a question with a timeout.
    nanos = attend() && nanos > 0 ? deadlines.remaining(terminal.nanoTime()) : nanos;
    if (nanos == 0 || engine.hasEnded()) {
      return Terminal.NOTHING;
    }
    engine.draw();
    // A prompt's function may have printed, and is not asked again for that.
    if (host.mailbox.printBatch(engine)) {
      engine.repaint();
    }
    host.unlock();
    try {
      long millis = nanos == Deadlines.NONE ? Terminal.FOREVER : (nanos + 999_999) / 1_000_000;
      return host.read(bytes, most, millis);
    } finally {
      host.lock.lock();
    }
  }

  /** Sees to all that can end or disturb a read besides input, and tells whether it drew. */
  private boolean attend() {
    boolean printed = host.mailbox.printBatch(engine);
    boolean changed = host.mailbox.work(engine) || printed;
    if (changed) {
      engine.draw();
    }
    if (host.isClosed()) {
      engine.abandon();
    } else if (Thread.currentThread().isInterrupted()) {
      engine.end(Ending.INTERRUPTED);
    } else if (deadlines.isReadOver(terminal.nanoTime())) {
      engine.end(Ending.TIMED_OUT);
    }
    return changed;
  }

  private void take(byte[] bytes, int count) {
    if (count > 0) {
      engine.feed(bytes, 0, count);
    } else if (count == Terminal.END && host.isGone()) {
      engine.abandon();
    } else if (count == Terminal.END) {
      engine.end(Ending.END_OF_INPUT);
    } else if (count == Terminal.RESIZED) {
      engine.resize(terminal.size());
    } else if (count == Terminal.RESUMED) {
      engine.resume(terminal.size());
    }
  }
}
