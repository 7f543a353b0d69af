package dev.caretline.driver;

import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.application.ApplicationCommand;
import dev.caretline.engine.Ending;
import dev.caretline.engine.Engine;
import dev.caretline.settings.PromptOptions;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.Terminal;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The loop that drives an engine from a terminal, in the caller's thread. */
final class BlockingReader implements LineReader {
  private static final int BULK = 1 << 16;

  /** A line must have taken this many reads before an unbracketed paste is read in bulk. */
  private static final int FLOOD = 4096;

  /** While input never pauses, other threads and the clock get a look in after this many reads. */
  private static final int READS_IN_A_ROW = 1024;

  private final TerminalChoice choice;
  private final Terminal terminal;
  private final TerminalHost host;
  private final Engine engine;
  private final Mailbox mailbox;
  private final Deadlines deadlines;
  private volatile boolean closed;
  private boolean reading;
  private boolean released;
  private char @Nullable [] secret;

  BlockingReader(ReaderFactory factory, TerminalChoice choice) {
    this.choice = choice;
    terminal = choice.terminal();
    host = new TerminalHost(terminal, factory);
    engine = host.engine;
    mailbox = host.mailbox;
    deadlines = new Deadlines(engine);
    factory.configure(engine);
  }

  @Override
  public @Nullable String readLine(Prompt prompt) {
    ReadResult result = readWithSignals(engine.editor().options().of(prompt), true);
    return result instanceof ReadResult.Accepted accepted ? accepted.text() : null;
  }

  @Override
  public ReadResult read(Prompt prompt) {
    return readOnce(engine.editor().options().of(prompt), true);
  }

  @Override
  public char @Nullable [] readPassword(Prompt prompt) {
    ReadResult result = readWithSignals(engine.editor().options().of(prompt).secret(), false);
    char[] typed = secret;
    secret = null;
    return result instanceof ReadResult.Accepted ? typed : null;
  }

  @Override
  public void printAbove(String text) {
    mailbox.send(Objects.requireNonNull(text, "text"));
  }

  @Override
  public PrintStream printStream() {
    return new PrintStream(new LineSplitter(this::printAbove), false, StandardCharsets.UTF_8);
  }

  @Override
  public void refresh() {
    mailbox.send(Mailbox.REDRAW);
  }

  @Override
  public Terminal terminal() {
    return terminal;
  }

  @Override
  public Map<String, String> terminalChoice() {
    return choice.reasons();
  }

  @Override
  public void close() {
    closed = true;
    terminal.wakeUp();
    mailbox.lock();
    try {
      if (!reading) {
        release();
      } else if (!mailbox.isNested()) {
        // The reading thread finishes the line, but the caller may be about to exit.
        host.leaveRawMode();
      }
    } finally {
      mailbox.unlock();
    }
  }

  private ReadResult readWithSignals(PromptOptions request, boolean withText) {
    ReadResult result = readOnce(request, withText);
    while (result instanceof ReadResult.Interrupted && !Thread.currentThread().isInterrupted()) {
      terminal.signal(SpecialKey.INTERRUPT);
      result = readOnce(request, withText);
    }
    return result;
  }

  private ReadResult readOnce(PromptOptions request, boolean withText) {
    mailbox.lock();
    try {
      if (reading) {
        throw new IllegalStateException("a read is already under way on this reader");
      }
      return closed ? new ReadResult.EndOfInput() : edit(request, withText);
    } finally {
      mailbox.unlock();
    }
  }

  private ReadResult edit(PromptOptions request, boolean withText) {
    reading = true;
    boolean finishing = false;
    try {
      if (!host.isPlain() || request.mask() != null) {
        host.enterRawMode();
      }
      deadlines.begin(request, terminal.nanoTime());
      engine.begin(request, terminal.size(), ApplicationCommand.firstOf(request));
      pump();
      mailbox.deliver();
      finishing = true;
      secret = !withText && engine.isAccepted() ? engine.characters() : null;
      return engine.finish(withText);
    } finally {
      reading = false;
      try {
        if (!finishing) {
          engine.finish(false);
        }
      } finally {
        host.leaveRawMode();
        if (closed) {
          release();
        }
      }
    }
  }

  /** Takes all the input that is there before it draws and waits. */
  private void pump() {
    byte[] bytes = new byte[1];
    boolean hadInput = false;
    for (long reads = 1; !engine.hasEnded(); reads++) {
      int most = mostAtOnce(reads);
      bytes = bytes.length < most ? new byte[BULK] : bytes;
      int count = closed ? Terminal.NOTHING : host.read(bytes, most, 0);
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
      deadlines.touch(now);
    }
    long nanos = deadlines.remaining(now);
    if (nanos == 0) {
      deadlines.expire(now);
    }
    attend();
    if (nanos == 0 || engine.hasEnded()) {
      return Terminal.NOTHING;
    }
    engine.draw();
    mailbox.unlock();
    try {
      long millis = nanos == Deadlines.NONE ? Terminal.FOREVER : (nanos + 999_999) / 1_000_000;
      return host.read(bytes, most, millis);
    } finally {
      mailbox.lock();
    }
  }

  /** Sees to all that can end or disturb a read besides input. */
  private void attend() {
    if (mailbox.deliver()) {
      engine.draw();
    }
    if (closed) {
      engine.abandon();
    } else if (Thread.currentThread().isInterrupted()) {
      engine.end(Ending.INTERRUPTED);
    } else if (deadlines.isReadOver(terminal.nanoTime())) {
      engine.end(Ending.TIMED_OUT);
    }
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

  private void release() {
    if (!released) {
      released = true;
      engine.close();
      if (choice.owned()) {
        terminal.close();
      }
    }
  }
}
