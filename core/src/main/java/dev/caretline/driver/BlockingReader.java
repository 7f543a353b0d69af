package dev.caretline.driver;

import dev.caretline.Command;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.application.LiveSettings;
import dev.caretline.display.Message;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Engine;
import dev.caretline.settings.PromptOptions;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.Terminal;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A reader on a terminal. Its reads run in the caller's thread. */
final class BlockingReader extends LiveSettings implements LineReader {
  /** How long closing waits for the editor, which a slow command may hold. */
  private static final long BRIEFLY_MILLIS = 50;

  /** How long it waits for another thread's text to be printed. */
  private static final long PRINTING_MILLIS = 1000;

  private final TerminalChoice choice;
  private final Terminal terminal;
  private final TerminalHost host;
  private final Engine engine;
  private final Object state = new Object();
  private volatile @Nullable Thread reading;
  private boolean released;
  private @Nullable CapturedOutput captured;
  private char @Nullable [] secret;

  BlockingReader(ReaderFactory factory, TerminalChoice choice) {
    this.choice = choice;
    terminal = choice.terminal();
    host = new TerminalHost(terminal, factory);
    engine = host.engine;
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
  public ReadResult readPassword(Prompt prompt, Consumer<char[]> receiver) {
    Objects.requireNonNull(receiver, "receiver");
    ReadResult result = readOnce(engine.editor().options().of(prompt).secret(), false);
    char[] typed = secret;
    secret = null;
    if (typed != null) {
      try {
        receiver.accept(typed);
      } finally {
        Arrays.fill(typed, '\0');
      }
    }
    return result;
  }

  @Override
  public void printAbove(String text) {
    host.print(new Message(Objects.requireNonNull(text, "text"), Message.Kind.ROWS));
  }

  @Override
  public void printWithLinks(String text) {
    host.print(new Message(Objects.requireNonNull(text, "text"), Message.Kind.ROWS_WITH_LINKS));
  }

  @Override
  public void captureOutput() {
    synchronized (state) {
      if (captured == null && !host.isClosed()) {
        captured = new CapturedOutput(host, () -> reading != null);
      }
    }
  }

  @Override
  public CompletableFuture<Boolean> edit(Command command) {
    CompletableFuture<Boolean> done = host.mailbox.edit(command);
    wakeRead();
    return done;
  }

  @Override
  public PrintStream printStream() {
    return new PrintStream(new LineSplitter(this::printAbove), false, StandardCharsets.UTF_8);
  }

  @Override
  public void refresh() {
    if (!host.lock.isHeldByCurrentThread()) {
      host.mailbox.askForRedraw();
      wakeRead();
    } else if (engine.canPrint()) {
      // A draw follows every command. A function that is being drawn is being asked already.
      engine.refresh();
    }
  }

  @Override
  public Scope onInterrupt(Runnable handler) {
    return host.onInterrupt(Objects.requireNonNull(handler, "handler"));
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
    boolean idle;
    synchronized (state) {
      host.markClosed();
      idle = reading == null;
    }
    if (idle) {
      release();
      return;
    }
    terminal.wakeUp();
    if (host.lock.isHeldByCurrentThread()) {
      return;
    }
    // The reading thread finishes the line, but the caller may be about to exit.
    boolean locked = host.tryLock(BRIEFLY_MILLIS);
    try {
      if (reading != null && !host.isWriting()) {
        host.leaveRawMode();
      }
    } finally {
      if (locked) {
        host.unlock();
      }
    }
  }

  @Override
  protected Editor editor() {
    return engine.editor();
  }

  @Override
  protected void changed() {
    refresh();
  }

  private void wakeRead() {
    if (reading != null) {
      terminal.wakeUp();
    }
  }

  private ReadResult readWithSignals(PromptOptions request, boolean withText) {
    ReadResult result = readOnce(request, withText);
    while (result instanceof ReadResult.Interrupted && !Thread.currentThread().isInterrupted()) {
      if (host.lock.isHeldByCurrentThread()) {
        host.signal(SpecialKey.INTERRUPT);
      } else {
        terminal.signal(SpecialKey.INTERRUPT);
      }
      result = readOnce(request, withText);
    }
    return result;
  }

  private ReadResult readOnce(PromptOptions request, boolean withText) {
    Engine.check(request);
    if (host.lock.isHeldByCurrentThread()
        && Thread.currentThread().equals(reading)
        && engine.canNest()) {
      return host.isClosed() ? new ReadResult.EndOfInput() : readNested(request, withText);
    }
    CapturedOutput output;
    synchronized (state) {
      output = captured;
      if (reading != null) {
        throw new IllegalStateException("a read is already under way on this reader");
      }
      if (host.isClosed()) {
        return new ReadResult.EndOfInput();
      }
      reading = Thread.currentThread();
    }
    try {
      if (output != null) {
        output.awaitDirectWrites();
      }
      TerminalClaim claim = TerminalClaim.take(choice, host);
      try {
        return readOutermost(request, withText);
      } finally {
        claim.release();
      }
    } finally {
      synchronized (state) {
        reading = null;
      }
      if (host.isClosed()) {
        release();
      }
    }
  }

  private ReadResult readOutermost(PromptOptions request, boolean withText) {
    host.lock.lock();
    try {
      if (!host.isPlain() || request.mask() != null) {
        host.enterRawMode();
      }
      host.mailbox.beginRead(request, host);
      return edit(new ReadLoop(host, request), request, withText);
    } finally {
      try {
        host.leaveRawMode();
      } finally {
        host.dropShield();
        host.unlock();
        host.mailbox.endRead();
      }
    }
  }

  /** A read by a command or a completer. The outer line is drawn again below it. */
  private ReadResult readNested(PromptOptions request, boolean withText) {
    Runnable lendAgain = host.isLent() ? host.reclaim() : null;
    try {
      ReadLoop loop = new ReadLoop(host, request);
      engine.nest(request, lendAgain == null);
      return edit(loop, null, withText);
    } finally {
      if (lendAgain != null) {
        lendAgain.run();
      }
    }
  }

  /** Begins a line, if given its options, and finishes it whatever is thrown. */
  private ReadResult edit(ReadLoop loop, @Nullable PromptOptions toBegin, boolean withText) {
    boolean finishing = false;
    try {
      if (toBegin != null) {
        engine.begin(toBegin, terminal.size());
      }
      loop.run();
      host.mailbox.print(engine);
      finishing = true;
      secret = !withText && engine.isAccepted() ? engine.characters() : null;
      return engine.finish(withText);
    } finally {
      if (!finishing) {
        engine.finish(false);
      }
    }
  }

  private void release() {
    CapturedOutput output;
    synchronized (state) {
      if (released) {
        return;
      }
      released = true;
      output = captured;
    }
    if (output != null) {
      output.undo();
    }
    if (host.tryLock(PRINTING_MILLIS)) {
      host.unlock();
    }
    engine.close();
    if (choice.owned()) {
      terminal.close();
    }
  }
}
