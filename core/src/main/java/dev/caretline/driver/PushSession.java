package dev.caretline.driver;

import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Session;
import dev.caretline.application.ApplicationCommand;
import dev.caretline.engine.Engine;
import dev.caretline.host.Host;
import dev.caretline.settings.PromptOptions;
import dev.caretline.spi.Size;
import dev.caretline.spi.SpecialKey;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Drives an engine from a server's calls. */
final class PushSession implements Session {
  private final Remote remote;
  private final Engine engine;
  private final Mailbox mailbox;
  private final Deadlines deadlines;
  private Size size;
  private @Nullable Consumer<ReadResult> then;
  private String cleanUp = "";
  private boolean withText;
  private char @Nullable [] secret;
  private boolean settling;
  private boolean closed;
  private boolean released;

  PushSession(ReaderFactory factory, String type, Size size, Consumer<byte[]> output) {
    this.size = Objects.requireNonNull(size, "size");
    remote =
        new Remote(Objects.requireNonNull(type, "type"), Objects.requireNonNull(output, "output"));
    engine = factory.engine(remote);
    mailbox = new Mailbox(engine);
    deadlines = new Deadlines(engine);
    factory.configure(engine);
  }

  @Override
  public void read(Prompt prompt, Consumer<ReadResult> next) {
    begin(engine.editor().options().of(prompt), true, Objects.requireNonNull(next, "then"));
  }

  @Override
  public void readPassword(Prompt prompt, Consumer<char @Nullable []> next) {
    Objects.requireNonNull(next, "then");
    begin(
        engine.editor().options().of(prompt).secret(),
        false,
        result -> {
          char[] typed = secret;
          secret = null;
          next.accept(typed);
        });
  }

  private void begin(PromptOptions request, boolean asText, Consumer<ReadResult> next) {
    event(
        () -> {
          if (then != null) {
            throw new IllegalStateException("a read is already under way on this session");
          }
          then = next;
          withText = asText;
          cleanUp = engine.cleanUp();
          remote.write(engine.setUp());
          deadlines.begin(request, System.nanoTime());
          engine.begin(request, size, ApplicationCommand.firstOf(request));
        });
  }

  @Override
  public void feed(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    event(
        () -> {
          // In parts, so that a burst of lines is answered as it goes and not stored first.
          int at = offset;
          try {
            while (at < offset + length && !closed) {
              engine.feed(bytes, at++, 1);
              if (engine.hasEnded()) {
                settle();
              }
            }
          } finally {
            // A callback that throws costs no input.
            engine.feed(bytes, at, closed ? 0 : offset + length - at);
            deadlines.touch(System.nanoTime());
          }
        });
  }

  @Override
  public void resize(Size next) {
    Objects.requireNonNull(next, "size");
    event(
        () -> {
          size = next;
          engine.resize(next);
          deadlines.touch(System.nanoTime());
        });
  }

  @Override
  public Optional<Duration> timeout() {
    mailbox.lock();
    try {
      long nanos = then == null ? Deadlines.NONE : deadlines.remaining(System.nanoTime());
      return nanos == Deadlines.NONE ? Optional.empty() : Optional.of(Duration.ofNanos(nanos));
    } finally {
      mailbox.unlock();
    }
  }

  @Override
  public void expire() {
    event(
        () -> {
          long now = System.nanoTime();
          if (then != null && deadlines.remaining(now) == 0) {
            deadlines.expire(now);
          }
        });
  }

  @Override
  public void printAbove(String text) {
    mailbox.send(Objects.requireNonNull(text, "text"));
  }

  @Override
  public void refresh() {
    mailbox.send(Mailbox.REDRAW);
  }

  @Override
  public void close() {
    event(() -> closed = true);
  }

  private void event(Runnable event) {
    mailbox.lock();
    try {
      // What a callback printed comes before the prompt that it asks for next.
      if (settling && mailbox.deliver()) {
        engine.draw();
      }
      event.run();
      if (!mailbox.isNested()) {
        settle();
        mailbox.deliver();
        engine.draw();
        // Output that failed has ended the read, and so may a posted task.
        settle();
      }
    } finally {
      mailbox.unlock();
    }
  }

  /** Hands over each line that has ended: in a loop, since a callback may start the next. */
  private void settle() {
    if (settling) {
      return;
    }
    settling = true;
    try {
      for (Consumer<ReadResult> next; (next = then) != null && (closed || engine.hasEnded()); ) {
        engine.abandon();
        then = null;
        secret = !withText && engine.isAccepted() ? engine.characters() : null;
        ReadResult result = engine.finish(withText);
        remote.write(cleanUp);
        next.accept(result);
      }
    } finally {
      settling = false;
    }
    if (closed && !released) {
      released = true;
      engine.close();
    }
  }

  /** A client, who has no part of this machine: no files, no environment and no signals. */
  private final class Remote implements Host {
    private final String type;
    private final Consumer<byte[]> output;
    private boolean gone;

    Remote(String type, Consumer<byte[]> output) {
      this.type = type;
      this.output = output;
    }

    @Override
    public String type() {
      return type;
    }

    @Override
    public Charset charset() {
      return StandardCharsets.UTF_8;
    }

    @Override
    public boolean isLocal() {
      return false;
    }

    @Override
    public @Nullable String environment(String name) {
      return null;
    }

    @Override
    public int character(SpecialKey key) {
      return key == SpecialKey.QUIT || key == SpecialKey.SUSPEND ? -1 : key.usual();
    }

    @Override
    public void write(String text) {
      try {
        if (!text.isEmpty() && !gone) {
          output.accept(text.getBytes(StandardCharsets.UTF_8));
        }
      } catch (RuntimeException e) {
        gone = true;
        closed = true;
        engine.report("output failed, so the session is closed: " + e, e);
      }
    }

    @Override
    public void signal(SpecialKey key) {
      throw new UnsupportedOperationException("a session has no key that makes a signal");
    }

    @Override
    public void lendTerminal(Runnable borrower) {
      throw new UnsupportedOperationException("a session has no terminal to lend");
    }

    @Override
    public boolean mayBlock() {
      return false;
    }

    @Override
    public void post(Runnable task) {
      mailbox.send(task);
    }
  }
}
