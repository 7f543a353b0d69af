package dev.caretline.driver;

import dev.caretline.Command;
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
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Drives an engine from a server's calls. */
final class PushSession extends LiveSettings implements Session {
  /** How soon to be called back while another thread's work may change what is due. */
  private static final Duration POLL = Duration.ofMillis(10);

  private record Read(PromptOptions request, boolean withText, Consumer<ReadResult> then) {}

  private final Client client;
  private final Engine engine;
  private final Deadlines deadlines;
  private final Mailbox mailbox = new Mailbox();
  private final SessionGate gate = new SessionGate();
  private final AtomicReference<@Nullable Read> read = new AtomicReference<>();
  private final AtomicInteger expectedPosts = new AtomicInteger();
  private volatile @Nullable Runnable wakeUp;
  private Size size;
  private boolean begun;
  private String cleanUp = "";
  private char @Nullable [] secret;
  private boolean closed;
  private boolean released;

  PushSession(ReaderFactory factory, String type, Size size, Consumer<byte[]> output) {
    this.size = Objects.requireNonNull(size, "size");
    client = new Client(type, output);
    engine = factory.engine(client);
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
    submit(() -> take(own), length);
  }

  @Override
  public void resize(Size next) {
    Objects.requireNonNull(next, "size");
    submit(
        () -> {
          size = next;
          engine.resize(next);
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
    nanos = expectedPosts.get() > 0 && wakeUp == null ? Math.min(nanos, POLL.toNanos()) : nanos;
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
    wakeUp = Objects.requireNonNull(next, "wakeUp");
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
    submit(() -> {}, 0);
  }

  /** In parts, so that a burst of lines is answered as it goes and not stored first. */
  private void take(byte[] bytes) {
    int at = 0;
    try {
      while (at < bytes.length && !closed) {
        engine.feed(bytes, at++, 1);
        if (engine.hasEnded()) {
          settle();
        }
      }
    } finally {
      // A callback that throws costs no input.
      engine.feed(bytes, at, closed ? 0 : bytes.length - at);
      Arrays.fill(bytes, (byte) 0);
      deadlines.touch(System.nanoTime());
    }
  }

  private void print(Message message) {
    if (gate.isInside() && mailbox.isFull() && engine.canPrint()) {
      mailbox.print(engine);
    }
    mailbox.offer(message, 0);
    if (wakeUp != null && !mailbox.isFull()) {
      wake();
    } else if (gate.enterToPrint()) {
      drive();
    }
  }

  /** Has the mailbox seen to: by the server if it gave a wake-up, or else now. */
  private void attend() {
    if (wakeUp == null) {
      submit(() -> {}, 0);
    } else {
      wake();
    }
  }

  private void wake() {
    Runnable server = wakeUp;
    if (server != null && !gate.isInside()) {
      server.run();
    }
  }

  private void submit(Runnable event, int bytes) {
    if (gate.enterWith(event, bytes)) {
      drive();
    }
  }

  /** Does all that is waiting, whoever left it, and then throws what a callback threw. */
  private void drive() {
    RuntimeException failure = null;
    boolean left = false;
    try {
      while (!left) {
        try {
          turn();
        } catch (RuntimeException e) {
          failure = failure == null ? e : failure;
        }
        left = gate.tryToLeave(this::hasMoreToDo);
      }
    } finally {
      if (!left) {
        gate.leave();
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  private boolean hasMoreToDo() {
    return (closed && read.get() != null) || (mailbox.hasMessages() && engine.canPrint());
  }

  private void turn() {
    if (gate.hasEvents() || closed) {
      for (Runnable event; (event = gate.nextEvent()) != null; ) {
        settle();
        event.run();
      }
      engine.inputPaused();
      settle();
      mailbox.print(engine);
      mailbox.work(engine);
      settle();
      engine.draw();
      // Output that failed has ended the read.
      settle();
    }
    if (engine.canPrint() && mailbox.print(engine)) {
      engine.repaint();
    }
  }

  /** Starts the read that was asked for, and hands over each that has ended. */
  private void settle() {
    for (Read now; (now = read.get()) != null && (!begun || closed || engine.hasEnded()); ) {
      if (begun) {
        finish(now);
      } else {
        start(now);
      }
    }
    if (closed && !released) {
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
    cleanUp = engine.cleanUp();
    client.write(engine.setUp());
    mailbox.beginRead(next.request, client);
    deadlines.begin(next.request, System.nanoTime());
    engine.begin(next.request, size);
  }

  private void finish(Read ended) {
    engine.abandon();
    mailbox.print(engine);
    secret = !ended.withText && engine.isAccepted() ? engine.characters() : null;
    begun = false;
    ReadResult result;
    try {
      result = engine.finish(ended.withText);
    } finally {
      read.set(null);
    }
    client.write(cleanUp);
    mailbox.endRead();
    ended.then.accept(result);
  }

  private final class Client extends RemoteHost {
    Client(String type, Consumer<byte[]> output) {
      super(type, output);
    }

    @Override
    void outputFailed(RuntimeException cause) {
      closed = true;
      engine.report("output failed, so the session is closed: " + cause, cause);
    }

    @Override
    public void lendTerminal(Runnable borrower) {
      write(cleanUp);
      try {
        borrower.run();
      } finally {
        write(engine.setUp());
        engine.resume(size);
      }
    }

    @Override
    public void post(Runnable task) {
      mailbox.post(task);
      Runnable server = wakeUp;
      if (server != null) {
        server.run();
      }
    }

    @Override
    public Executor expectPost() {
      expectedPosts.incrementAndGet();
      return task -> {
        try {
          post(task);
        } finally {
          expectedPosts.decrementAndGet();
        }
      };
    }
  }
}
