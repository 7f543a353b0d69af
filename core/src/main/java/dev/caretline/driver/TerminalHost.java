package dev.caretline.driver;

import dev.caretline.LineReader;
import dev.caretline.display.Message;
import dev.caretline.engine.Engine;
import dev.caretline.host.Host;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.Terminal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Joins an engine to a terminal. A terminal that fails has gone away, which is end of input. */
final class TerminalHost implements Host {
  /** How long text waits for room before it is dropped. */
  private static final long PRINT_PATIENCE_MILLIS = 1000;

  /** The JVM may hear of a Ctrl-C after the child has died of it, so the shield stays this long. */
  private static final long SHIELD_MILLIS = 500;

  final Terminal terminal;
  final Engine engine;
  final Mailbox mailbox = new Mailbox();

  /** Held by the thread that reads, except while it waits for input. */
  final ReentrantLock lock = new ReentrantLock(true);

  private final AtomicInteger interruptHandlers = new AtomicInteger();
  private final AtomicBoolean wantsRelief = new AtomicBoolean();
  private volatile boolean gone;
  private volatile boolean closed;
  private volatile boolean writing;
  private boolean raw;
  private int borrowers;
  private boolean rawWhenLent;

  /** What lets Ctrl-C end the process again, while a borrower has it. */
  private @Nullable Runnable shield;

  TerminalHost(Terminal terminal, ReaderFactory factory) {
    this.terminal = terminal;
    engine = factory.engine(this);
  }

  @Override
  public String type() {
    return terminal.type();
  }

  @Override
  public Charset charset() {
    return terminal.charset();
  }

  @Override
  public boolean isLocal() {
    return terminal.isLocal();
  }

  @Override
  public @Nullable String environment(String name) {
    return terminal.environment(name);
  }

  @Override
  public boolean echoes() {
    return terminal.echoes();
  }

  @Override
  public int character(SpecialKey key) {
    return terminal.character(key);
  }

  @Override
  public void write(String text) {
    writing = true;
    try {
      terminal.write(text);
    } catch (IOException e) {
      gone = true;
    } finally {
      writing = false;
    }
  }

  @Override
  public void setParting(String text) {
    terminal.setParting(text);
  }

  @Override
  public void signal(SpecialKey key) {
    dropShield();
    lend();
    try {
      terminal.signal(key);
    } finally {
      comeBack();
    }
  }

  /**
   * Ctrl-C is meant for the borrower, as under {@code system} in C, and must not end the process.
   */
  @Override
  public void lendTerminal(Runnable borrower) {
    setShielded(true);
    lend();
    try {
      borrower.run();
    } finally {
      comeBack();
    }
  }

  /** Has a handler of the application's take Ctrl-C, also while the terminal is lent. */
  LineReader.Scope onInterrupt(Runnable handler) {
    Runnable release = terminal.catchInterrupts(handler);
    AtomicBoolean open = new AtomicBoolean(true);
    interruptHandlers.incrementAndGet();
    return () -> {
      if (open.getAndSet(false)) {
        interruptHandlers.decrementAndGet();
        release.run();
      }
    };
  }

  /** Takes a terminal that is lent back for a nested read, and returns what lends it again. */
  Runnable reclaim() {
    int lentTo = borrowers;
    boolean wasRaw = rawWhenLent;
    boolean shielded = shield != null;
    borrowers = 0;
    setShielded(false);
    enterRawMode();
    return () -> {
      setShielded(shielded);
      leaveRawMode();
      borrowers = lentTo;
      rawWhenLent = wasRaw;
    };
  }

  /** Lets Ctrl-C end the process again. */
  void dropShield() {
    setShielded(false);
  }

  private void setShielded(boolean on) {
    if (on && shield == null && interruptHandlers.get() == 0) {
      shield = terminal.catchInterrupts(() -> {});
    } else if (!on && shield != null) {
      shield.run();
      shield = null;
    }
  }

  @Override
  public void post(Runnable task) {
    mailbox.post(task);
    terminal.wakeUp();
  }

  @Override
  public boolean mayBlock() {
    return true;
  }

  /** Leaves the line on the screen and the terminal to another reader, until {@link #comeBack}. */
  void stepAside() {
    if (borrowers == 0 && !isPlain()) {
      engine.leaveScreen();
    }
    lend();
  }

  void comeBack() {
    if (--borrowers == 0) {
      if (rawWhenLent && !closed) {
        enterRawMode();
      }
      engine.resume(terminal.size());
    }
  }

  /** Whether a command has lent the terminal, so that it is in the user's own modes. */
  boolean isLent() {
    return borrowers > 0;
  }

  private void lend() {
    if (borrowers++ == 0) {
      rawWhenLent = raw;
      leaveRawMode();
    }
  }

  /** Leaves text, and prints it unless the editor is busy; then that thread does. */
  void print(Message message) {
    boolean inside = lock.isHeldByCurrentThread();
    if (inside && mailbox.isFull() && engine.canPrint()) {
      mailbox.print(engine);
    }
    mailbox.offer(message, inside ? 0 : PRINT_PATIENCE_MILLIS);
    if (!inside && wantsRelief.getAndSet(false) && tryLock(Mailbox.RELIEF_MILLIS)) {
      printAndUnlock();
    }
    printWaiting();
  }

  /** Prints what is waiting if the caller is a command, which may take long or end the process. */
  void printInCommand() {
    if (lock.isHeldByCurrentThread() && engine.canNest() && engine.canPrint() && !isLent()) {
      mailbox.print(engine);
      engine.repaint();
    }
  }

  /** Lets go of the editor, and sees that no text is left behind. */
  void unlock() {
    lock.unlock();
    printWaiting();
  }

  /** Waits for the editor, but not for long, and never ahead of the thread that reads. */
  boolean tryLock(long millis) {
    boolean interrupted = Thread.interrupted();
    try {
      return lock.tryLock(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
      return lock.tryLock();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** The lock is fair, so this ends when a thread waits for it; that one then has the duty. */
  private void printWaiting() {
    for (long batches = 1;
        mailbox.hasMessages() && !lock.isHeldByCurrentThread() && tryLock(0);
        batches++) {
      wantsRelief.set(batches > Mailbox.BATCHES_IN_A_SHIFT);
      if (!printAndUnlock()) {
        return;
      }
    }
  }

  /** False if the text must be left for the thread that reads. */
  private boolean printAndUnlock() {
    try {
      if (!engine.canPrint()) {
        terminal.wakeUp();
        return false;
      }
      mailbox.printBatch(engine);
      engine.repaint();
      return true;
    } finally {
      wantsRelief.set(false);
      lock.unlock();
    }
  }

  void markClosed() {
    closed = true;
  }

  boolean isClosed() {
    return closed;
  }

  /** Whether a write is under way, which on a terminal that does not drain may take for ever. */
  boolean isWriting() {
    return writing;
  }

  boolean isGone() {
    return gone;
  }

  int read(byte[] into, int most, long timeoutMillis) {
    boolean outwaitsShield = shield != null && timeoutMillis != 0;
    boolean longer = timeoutMillis == Terminal.FOREVER || timeoutMillis > SHIELD_MILLIS;
    try {
      long millis = outwaitsShield && longer ? SHIELD_MILLIS : timeoutMillis;
      return gone ? Terminal.END : terminal.read(into, most, millis);
    } catch (IOException e) {
      gone = true;
      return Terminal.END;
    } finally {
      if (outwaitsShield) {
        dropShield();
      }
    }
  }

  void enterRawMode() {
    raw = true;
    try {
      terminal.enterRawMode(engine.setUp(), engine.cleanUp());
    } catch (IOException e) {
      gone = true;
    }
  }

  void leaveRawMode() {
    raw = false;
    try {
      terminal.leaveRawMode();
    } catch (IOException e) {
      gone = true;
    }
  }
}
