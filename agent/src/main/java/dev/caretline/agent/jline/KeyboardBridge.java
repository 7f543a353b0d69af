package dev.caretline.agent.jline;

import static dev.caretline.spi.Terminal.END;
import static dev.caretline.spi.Terminal.FOREVER;
import static dev.caretline.spi.Terminal.NOTHING;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jline.terminal.Terminal;
import org.jline.utils.NonBlockingReader;

/** The characters of a JLine terminal as UTF-8, and what other threads have to tell the reader. */
final class KeyboardBridge {
  /** Nothing can wake JLine's wait, so it is cut into slices. */
  private static final long SLICE_MILLIS = 50;

  /** Only ever asked how much is waiting, which JLine's streams do not all tell. */
  private static final InputStream DEVICE = new FileInputStream(FileDescriptor.in);

  private final Terminal terminal;
  private final Queue<Byte> bytes = new ConcurrentLinkedQueue<>();
  private final Queue<Integer> events = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean woken = new AtomicBoolean();
  private final AtomicBoolean interrupted = new AtomicBoolean();
  private final StringBuilder character = new StringBuilder(2);

  KeyboardBridge(Terminal terminal) {
    this.terminal = terminal;
  }

  /** As {@link dev.caretline.spi.Terminal#read}. A signal to interrupt reads as the given key. */
  int read(byte[] into, int most, long timeoutMillis, int interruptKey) throws IOException {
    long start = System.nanoTime();
    try {
      while (true) {
        Integer event = events.poll();
        if (event != null) {
          return event;
        } else if (interrupted.getAndSet(false) && interruptKey >= 0) {
          into[0] = (byte) interruptKey;
          return 1;
        } else if (!bytes.isEmpty()) {
          return take(into, most);
        }
        long left =
            timeoutMillis == FOREVER
                ? SLICE_MILLIS
                : timeoutMillis - (System.nanoTime() - start) / 1_000_000;
        boolean mayWait =
            left > 0 && !woken.getAndSet(false) && !Thread.currentThread().isInterrupted();
        if (!mayWait && !isWaiting()) {
          return NOTHING;
        } else if (!fetch(Math.max(1, Math.min(left, SLICE_MILLIS)))) {
          return END;
        } else if (!mayWait) {
          woken.compareAndSet(false, left > 0);
          return take(into, most);
        }
      }
    } catch (InterruptedIOException e) {
      Thread.currentThread().interrupt();
      return NOTHING;
    } catch (IOError | IllegalStateException closed) {
      throw new IOException(closed);
    }
  }

  /** JLine's shortest wait can last a tenth of a second, which is too long for just looking. */
  private boolean isWaiting() throws IOException {
    return terminal.reader().available() > 0
        || terminal.input().available() > 0
        || (TerminalBridge.isLocal(terminal) && DEVICE.available() > 0);
  }

  /** Takes one character at most, since a widget or the program may want the next. */
  private boolean fetch(long millis) throws IOException {
    int c = terminal.reader().read(millis);
    if (c >= 0
        && !Character.isHighSurrogate(
            character.appendCodePoint(c).charAt(character.length() - 1))) {
      type(character.toString().getBytes(UTF_8));
      character.setLength(0);
    }
    return c != NonBlockingReader.EOF;
  }

  private int take(byte[] into, int most) {
    int count = 0;
    for (Byte next; count < most && (next = bytes.poll()) != null; ) {
      into[count++] = next;
    }
    return count;
  }

  void type(byte[] keys) {
    for (byte key : keys) {
      bytes.add(key);
    }
  }

  /** Has a read return an event, such as a resize. */
  void announce(int event) {
    if (!events.contains(event)) {
      events.add(event);
    }
  }

  void interrupt() {
    interrupted.set(true);
  }

  void wakeUp() {
    woken.set(true);
  }
}
