package dev.caretline.driver;

import dev.caretline.spi.Size;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.StreamTerminal;
import dev.caretline.spi.Terminal;
import dev.caretline.text.Charsets;
import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The terminal of last resort: {@code System.in} and {@code System.out}, as plain text. */
final class StandardStreams implements Terminal {
  private final Charset charset = Charsets.ofLocale();
  private final StreamTerminal input =
      new StreamTerminal(System.in, OutputStream.nullOutputStream(), "dumb", Size.DEFAULT);

  /** As it is now: later it may be the reader's own print stream. */
  private final PrintStream output = System.out;

  /** The console while a secret is being read, since only it can turn the echo off here. */
  private @Nullable Console console;

  private ByteBuffer secret = ByteBuffer.allocate(0);

  @Override
  public String type() {
    return input.type();
  }

  @Override
  public Size size() {
    return input.size();
  }

  @Override
  public Charset charset() {
    return charset;
  }

  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public int character(SpecialKey key) {
    return -1;
  }

  @Override
  public void enterRawMode(String setUp, String cleanUp) {
    console = interactiveConsole();
  }

  @Override
  public void leaveRawMode() {
    console = null;
    Arrays.fill(secret.array(), (byte) 0);
    secret.limit(0);
  }

  @Override
  public int read(byte[] into, int most, long timeoutMillis) throws IOException {
    if (console == null) {
      return input.read(into, most, timeoutMillis);
    }
    if (!secret.hasRemaining()) {
      if (timeoutMillis == 0) {
        return NOTHING;
      }
      char[] typed = console.readPassword();
      if (typed == null) {
        return END;
      }
      char[] line = Arrays.copyOf(typed, typed.length + 1);
      line[typed.length] = '\n';
      secret = charset.encode(CharBuffer.wrap(line));
      Arrays.fill(typed, '\0');
      Arrays.fill(line, '\0');
    }
    into[0] = secret.get();
    return 1;
  }

  @Override
  public void write(String text) {
    // The console has ended the secret's row itself.
    if (console == null || secret.limit() == 0 || !text.equals(System.lineSeparator())) {
      output.writeBytes(text.getBytes(charset));
      output.flush();
    }
  }

  @Override
  public void wakeUp() {
    input.wakeUp();
  }

  @Override
  public void close() {
    input.close();
  }

  /** From JDK 22 to 24 there is a console even on a pipe, and only a newer method tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static @Nullable Console interactiveConsole() {
    Console console = System.console();
    try {
      boolean real =
          console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
      return real ? console : null;
    } catch (ReflectiveOperationException e) {
      return console;
    }
  }
}
