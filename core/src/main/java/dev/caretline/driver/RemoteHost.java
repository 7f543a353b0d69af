package dev.caretline.driver;

import dev.caretline.engine.Engine;
import dev.caretline.host.Host;
import dev.caretline.settings.PromptOptions;
import dev.caretline.spi.Size;
import dev.caretline.spi.SpecialKey;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A session's client, who has no part of this machine: no files, no environment and no signals. */
final class RemoteHost implements Host {
  final Engine engine;
  final Mailbox mailbox = new Mailbox();
  private final String type;
  private final Consumer<byte[]> output;
  private final AtomicInteger expectedPosts = new AtomicInteger();
  private volatile @Nullable Runnable wakeUp;
  private Size size;
  private String setUp = "";
  private String cleanUp = "";
  private boolean gone;

  RemoteHost(ReaderFactory factory, String type, Size size, Consumer<byte[]> output) {
    this.type = Objects.requireNonNull(type, "type");
    this.size = Objects.requireNonNull(size, "size");
    this.output = Objects.requireNonNull(output, "output");
    engine = factory.engine(this);
  }

  /** Turns on the modes that a read needs, and starts its line. */
  void beginRead(PromptOptions request) {
    setUp = engine.setUp();
    cleanUp = engine.cleanUp();
    write(setUp);
    engine.begin(request, size);
  }

  /** Turns off what {@link #beginRead} turned on, whatever the variables say by now. */
  void endRead() {
    write(cleanUp);
  }

  void resize(Size next) {
    size = next;
    engine.resize(next);
  }

  /** Whether the output has thrown. */
  boolean isGone() {
    return gone;
  }

  void onWakeUp(Runnable next) {
    wakeUp = next;
  }

  boolean hasWakeUp() {
    return wakeUp != null;
  }

  void wakeUp() {
    Runnable server = wakeUp;
    if (server != null) {
      server.run();
    }
  }

  /** Whether work is under way in the background that has no means to wake the server. */
  boolean needsPolling() {
    return expectedPosts.get() > 0 && wakeUp == null;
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
    } catch (Exception | StackOverflowError | LinkageError e) {
      gone = true;
      engine.report("output failed, so the session is closed: " + e, e);
    } catch (Error e) {
      gone = true;
      throw e;
    }
  }

  @Override
  public void signal(SpecialKey key) {
    throw new UnsupportedOperationException("a session has no key that makes a signal");
  }

  @Override
  public void lendTerminal(Runnable borrower) {
    write(cleanUp);
    try {
      borrower.run();
    } finally {
      write(setUp);
      engine.resume(size);
    }
  }

  @Override
  public void post(Runnable task) {
    mailbox.post(task);
    wakeUp();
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

  @Override
  public boolean mayBlock() {
    return false;
  }
}
