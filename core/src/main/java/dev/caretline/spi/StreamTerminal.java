package dev.caretline.spi;

import dev.caretline.process.TerminalType;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A terminal at the far end of a pair of streams, such as a socket's, in UTF-8. The far end must
 * already be in raw mode. Closing this leaves the streams open.
 *
 * <p>A stream cannot be waited on with a timeout, so a daemon thread waits for one byte whenever a
 * read has to. If that read ends first, the byte is kept for the next one.
 */
public final class StreamTerminal implements Terminal {
  private static final int NO_BYTE = -2;
  private static final long IDLE_MILLIS = 2000;

  private final InputStream in;
  private final OutputStream out;
  private final String type;
  private final Object state = new Object();
  private volatile Size size;
  private volatile String cleanUp = "";
  private int available;
  private int fetched = NO_BYTE;
  private @Nullable IOException failure;
  private boolean wanted;
  private boolean hasThread;
  private boolean resized;
  private boolean woken;
  private boolean closed;

  /**
   * Makes a terminal.
   *
   * @param type as in {@code TERM}; {@code dumb} for plain lines
   */
  public StreamTerminal(InputStream in, OutputStream out, String type, Size size) {
    this.in = Objects.requireNonNull(in, "in");
    this.out = Objects.requireNonNull(out, "out");
    this.type = Objects.requireNonNull(type, "type");
    this.size = Objects.requireNonNull(size, "size");
  }

  /** Takes the far end's new size, from any thread. */
  public void resize(Size next) {
    synchronized (state) {
      size = Objects.requireNonNull(next, "size");
      resized = true;
      state.notifyAll();
    }
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public Size size() {
    return size;
  }

  @Override
  public boolean canHideInput() {
    return !TerminalType.isPlain(type);
  }

  @Override
  public int character(SpecialKey key) {
    return key == SpecialKey.QUIT || key == SpecialKey.SUSPEND ? -1 : key.usual();
  }

  @Override
  public void enterRawMode(String setUp, String cleanUp) throws IOException {
    this.cleanUp = cleanUp;
    write(setUp);
  }

  @Override
  public void leaveRawMode() throws IOException {
    String text = cleanUp;
    cleanUp = "";
    write(text);
  }

  @Override
  public int read(byte[] into, int most, long timeoutMillis) throws IOException {
    long deadline = System.nanoTime() + timeoutMillis * 1_000_000;
    synchronized (state) {
      while (!closed && !resized && fetched == NO_BYTE) {
        if (!wanted && (available > 0 || (available = in.available()) > 0)) {
          int count = in.read(into, 0, Math.min(most, available));
          available = count < 0 ? 0 : available - count;
          return count < 0 ? END : count;
        }
        long left = timeoutMillis == FOREVER ? Long.MAX_VALUE : deadline - System.nanoTime();
        if (woken || left <= 0 || !await(left)) {
          woken = false;
          return NOTHING;
        }
      }
      return takeEvent(into);
    }
  }

  @Override
  public void write(String text) throws IOException {
    if (!text.isEmpty()) {
      out.write(text.getBytes(charset()));
      out.flush();
    }
  }

  @Override
  public void wakeUp() {
    synchronized (state) {
      woken = true;
      state.notifyAll();
    }
  }

  @Override
  public void close() {
    synchronized (state) {
      closed = true;
      state.notifyAll();
    }
    try {
      leaveRawMode();
    } catch (IOException e) {
      // The far end has gone, and its modes with it.
    }
  }

  private int takeEvent(byte[] into) throws IOException {
    if (resized && !closed) {
      resized = false;
      return RESIZED;
    }
    if (failure != null) {
      throw new IOException(failure.getMessage(), failure);
    }
    int next = closed ? -1 : fetched;
    fetched = NO_BYTE;
    into[0] = (byte) next;
    return next < 0 ? END : 1;
  }

  /** Asks for a byte and waits; false if the thread is interrupted. The caller loops. */
  @SuppressWarnings("WaitNotInLoop")
  private boolean await(long nanos) {
    wanted = true;
    state.notifyAll();
    if (!hasThread) {
      hasThread = true;
      Thread thread = new Thread(this::fetch, "caretline-stream");
      thread.setDaemon(true);
      thread.start();
    }
    try {
      state.wait(nanos / 1_000_000 + 1);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private void fetch() {
    while (isWantedSoon()) {
      int next = -1;
      IOException failed = null;
      try {
        next = in.read();
      } catch (IOException | RuntimeException e) {
        failed = new IOException(e.getMessage(), e);
      }
      synchronized (state) {
        fetched = next;
        failure = failed;
        wanted = false;
        state.notifyAll();
      }
    }
  }

  private boolean isWantedSoon() {
    synchronized (state) {
      long deadline = System.nanoTime() + IDLE_MILLIS * 1_000_000;
      try {
        while (!wanted && !closed && deadline - System.nanoTime() > 0) {
          state.wait(IDLE_MILLIS);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      hasThread = wanted && !closed;
      return hasThread;
    }
  }
}
