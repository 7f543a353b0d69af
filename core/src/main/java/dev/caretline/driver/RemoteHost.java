package dev.caretline.driver;

import dev.caretline.host.Host;
import dev.caretline.spi.SpecialKey;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A session's client, who has no part of this machine: no files, no environment and no signals. */
abstract class RemoteHost implements Host {
  private final String type;
  private final Consumer<byte[]> output;
  private boolean gone;

  RemoteHost(String type, Consumer<byte[]> output) {
    this.type = Objects.requireNonNull(type, "type");
    this.output = Objects.requireNonNull(output, "output");
  }

  /** Called once, when the output has thrown. */
  abstract void outputFailed(RuntimeException cause);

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
      outputFailed(e);
    }
  }

  @Override
  public void signal(SpecialKey key) {
    throw new UnsupportedOperationException("a session has no key that makes a signal");
  }

  @Override
  public boolean mayBlock() {
    return false;
  }
}
