package dev.caretline.driver;

import dev.caretline.Command;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Session;
import dev.caretline.application.LiveSettings;
import dev.caretline.display.Message;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Engine;
import dev.caretline.settings.PromptOptions;
import dev.caretline.spi.Size;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Drives an engine from a server's calls. */
final class PushSession extends LiveSettings implements Session {
  /** How soon to be called back while another thread's work may change what is due. */
  private static final Duration POLL = Duration.ofMillis(10);

  private record Read(PromptOptions request, boolean withText, Consumer<ReadResult> then) {}

  private final RemoteHost client;
  private final Engine engine;
  private final Deadlines deadlines;
  private final Mailbox mailbox;
  private final SessionGate gate = new SessionGate();
  private final AtomicReference<@Nullable Read> read = new AtomicReference<>();
  private final SessionInterrupts interrupts = new SessionInterrupts();
  private boolean begun;

  /** Whether a turn was cut short by something that was thrown. */
  private boolean unfinished;

  private char @Nullable [] secret;
  private boolean closed;
  private boolean released;

  PushSession(ReaderFactory factory, String type, Size size, Consumer<byte[]> output) {
    client = new RemoteHost(factory, type, size, output);
    engine = client.engine;
    mailbox = client.mailbox;
    deadlines = new Deadlines(engine);
    factory.configure(engine);
  }

  @Override
  public void read(Prompt prompt, Consumer<ReadResult> then) {
    begin(new Read(editor().options().of(prompt), true, Objects.requireNonNull(then, "then")));
  }

  @Override
  public void readPassword(Prompt prompt, Consumer<char @Nullable []> then) {
    Objects.requireNonNull(then, "then");
    begin(
        new Read(
            editor().options().of(prompt).secret(),
            false,
            result -> {
              char[] typed = secret;
              secret = null;
              then.accept(typed);
            }));
  }

  @Override
  public void feed(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    byte[] own = Arrays.copyOfRange(bytes, offset, offset + length);
    submit(() -> take(own, 0), length);
  }

  @Override
  public void resize(Size next) {
    Objects.requireNonNull(next, "size");
    submit(
        () -> {
          client.resize(next);
          deadlines.touch(System.nanoTime());
        },
        0);
  }

  @Override
  public Optional<Duration> timeout() {
    long nanos;
    synchronized (gate) {
      if (!gate.isEmpty()) {
        return Optional.of(POLL);
      }
      nanos = begun ? deadlines.remaining(System.nanoTime()) : Deadlines.NONE;
    }
    // In this order, since work is posted before it stops being expected.
    nanos = client.needsPolling() ? Math.min(nanos, POLL.toNanos()) : nanos;
    nanos = mailbox.hasWork() ? 0 : nanos;
    return nanos == Deadlines.NONE ? Optional.empty() : Optional.of(Duration.ofNanos(nanos));
  }

  @Override
  public void expire() {
    submit(
        () -> {
          long now = System.nanoTime();
          if (begun && deadlines.remaining(now) == 0) {
            deadlines.expire(now);
          }
        },
        0);
  }

  @Override
  public void onWakeUp(Runnable next) {
    client.onWakeUp(Objects.requireNonNull(next, "wakeUp"));
  }

  @Override
  public LineReader.Scope onInterrupt(Runnable handler) {
    return interrupts.add(Objects.requireNonNull(handler, "handler"));
  }

  @Override
  public void printAbove(String text) {
    print(new Message(Objects.requireNonNull(text, "text"), Message.Kind.ROWS));
  }

  @Override
  public void printWithLinks(String text) {
    print(new Message(Objects.requireNonNull(text, "text"), Message.Kind.ROWS_WITH_LINKS));
  }

  @Override
  public CompletableFuture<Boolean> edit(Command command) {
    CompletableFuture<Boolean> done = mailbox.edit(command);
    mailbox.askForRedraw();
    attend();
    return done;
  }

  @Override
  public void refresh() {
    if (!gate.isInside()) {
      mailbox.askForRedraw();
      attend();
    } else if (engine.canPrint()) {
      // A draw ends every turn. A function that is being drawn is being asked already.
      engine.refresh();
    }
  }

  @Override
  public void close() {
    if (gate.isInside()) {
      closed = true;
    }
    submit(() -> closed = true, 0);
  }

  @Override
  protected Editor editor() {
    return engine.editor();
  }

  @Override
  protected void changed() {
    refresh();
  }

  private void begin(Read next) {
    Engine.check(next.request);
    if (!read.compareAndSet(null, next)) {
      throw new IllegalStateException("a read is already under way on this session");
    }
    mailbox.beginRead(next.request, client);
    submit(() -> {}, 0);
  }

  /** In parts, so that a burst of lines is answered as it goes and not stored first. */
  private void take(byte[] bytes, int from) {
    interrupts.inputArrives(System.nanoTime());
    int at = from;
    try {
      while (at < bytes.length && !isClosed()) {
        Runnable handler = interrupts.handlerFor(bytes[at++]);
        if (handler != null && read.get() == null) {
          engine.dropTypeAhead();
          handler.run();
          settle();
        } else {
          engine.feed(bytes, at - 1, 1);
          if (engine.hasEnded()) {
            settle();
          }
        }
      }
    } finally {
      // A callback that throws costs no input.
      if (at < bytes.length && !isClosed()) {
        int rest = at;
        gate.putBack(() -> take(bytes, rest));
      }
      Arrays.fill(bytes, from, isClosed() ? bytes.length : at, (byte) 0);
      deadlines.touch(System.nanoTime());
    }
  }

  private boolean isClosed() {
    return closed || client.isGone();
  }

  private void print(Message message) {
    if (gate.isInside() && mailbox.isFull() && engine.canPrint()) {
      mailbox.print(engine);
    }
    mailbox.offer(message, 0);
    if (client.hasWakeUp() && !mailbox.isFull()) {
      wake();
    } else if (gate.enterToPrint()) {
      drive();
    }
  }

  /** Has the mailbox seen to: by the server if it gave a wake-up, or else now. */
  private void attend() {
    if (!client.hasWakeUp()) {
      submit(() -> {}, 0);
    } else {
      wake();
    }
  }

  private void wake() {
    if (!gate.isInside()) {
      client.wakeUp();
    }
  }

  private void submit(Runnable event, int bytes) {
    if (gate.enterWith(event, bytes)) {
      drive();
    }
  }

  /** Does all that is waiting, whoever left it, and then throws the first thing that was thrown. */
  private void drive() {
    Throwable failure = null;
    do {
      try {
        turn();
      } catch (Throwable e) {
        failure = failure == null ? e : failure;
      }
    } while (!gate.tryToLeave(this::hasMoreToDo));
    if (failure != null) {
      PushSession.<RuntimeException>rethrow(failure);
    }
  }

  /** A callback in another language of the JVM may have thrown a checked exception. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void rethrow(Throwable failure) throws T {
    throw (T) failure;
  }

  /**
   * Text from another thread comes with a wake-up if there is one, and so need not be stayed for.
   */
  private boolean hasMoreToDo() {
    boolean mustPrint = mailbox.hasMessages() && (unfinished || !client.hasWakeUp());
    return (isClosed() && read.get() != null) || (mustPrint && engine.canPrint());
  }

  private void turn() {
    if (gate.hasEvents() || isClosed()) {
      boolean finished = false;
      try {
        takeEvents();
        finished = true;
      } finally {
        // Once more, but not for ever: keys may be left, and the line is not drawn.
        if (!finished && !unfinished) {
          gate.putBack(engine::drain);
        }
        unfinished = !finished;
      }
      engine.draw();
      // Output that failed has ended the read.
      settle();
    }
    if (engine.canPrint()
        && (client.hasWakeUp() ? mailbox.print(engine) : mailbox.printBatch(engine))) {
      engine.repaint();
    }
  }

  private void takeEvents() {
    settle();
    for (Runnable event; (event = gate.nextEvent()) != null; ) {
      event.run();
      settle();
    }
    engine.inputPaused();
    settle();
    mailbox.print(engine);
    mailbox.work(engine);
    settle();
  }

  /** Starts the read that was asked for, and hands over each that has ended. */
  private void settle() {
    for (Read now; (now = read.get()) != null && (!begun || isClosed() || engine.hasEnded()); ) {
      if (begun) {
        finish(now);
      } else {
        start(now);
      }
    }
    if (isClosed() && !released) {
      released = true;
      engine.close();
    }
  }

  private void start(Read next) {
    // What a callback printed comes before the prompt that it asked for.
    if (mailbox.print(engine)) {
      engine.draw();
    }
    begun = true;
    deadlines.begin(next.request, System.nanoTime());
    client.beginRead(next.request);
  }

  /** The callback is called whatever is thrown, or the server would wait for it for ever. */
  private void finish(Read ended) {
    ReadResult result = new ReadResult.EndOfInput();
    begun = false;
    try {
      engine.abandon();
      mailbox.print(engine);
      char[] typed = !ended.withText && engine.isAccepted() ? engine.characters() : null;
      result = engine.finish(ended.withText);
      secret = typed;
    } finally {
      client.endRead();
      mailbox.endRead();
      read.set(null);
      ended.then.accept(result);
    }
  }
}
