package dev.caretline.driver;

import dev.caretline.spi.Terminal;
import java.io.Console;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A secret read by the JDK's console, which is the last way to hide one where there is no {@code
 * stty}. Nothing but Enter ends its wait.
 */
final class ConsoleSecret {
  private final Console console;
  private final Charset charset;
  private ByteBuffer secret = ByteBuffer.allocate(0);

  private ConsoleSecret(Console console, Charset charset) {
    this.console = console;
    this.charset = charset;
  }

  /** From JDK 22 to 24 there is a console even on a pipe, and only a newer method tells. */
  @SuppressWarnings("SystemConsoleNull")
  static @Nullable ConsoleSecret find(Charset charset) {
    Console console = System.console();
    try {
      if (console == null || !(Boolean) Console.class.getMethod("isTerminal").invoke(console)) {
        return null;
      }
    } catch (ReflectiveOperationException olderJdk) {
      // Then it is a terminal.
    }
    return console == null ? null : new ConsoleSecret(console, charset);
  }

  /** As {@link Terminal#read}. */
  int read(byte[] into, long timeoutMillis) {
    if (!secret.hasRemaining()) {
      if (timeoutMillis == 0) {
        return Terminal.NOTHING;
      }
      char[] typed = console.readPassword();
      if (typed == null) {
        return Terminal.END;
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

  /** Whether the console has ended the secret's row itself. */
  boolean hasEndedRow() {
    return secret.limit() > 0;
  }

  void wipe() {
    Arrays.fill(secret.array(), (byte) 0);
  }
}
