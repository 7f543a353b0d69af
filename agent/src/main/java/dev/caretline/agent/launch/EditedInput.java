package dev.caretline.agent.launch;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Standard input, with its lines edited. Like a terminal, it gives at most a line at a time. */
final class EditedInput extends InputStream {
  /** Enough that the original stream keeps nothing back in its own buffer. */
  private static final int STOCK_READ = 8192;

  /**
   * Java's readers go on reading for as long as bytes are available, which would start the next
   * line before the program has seen this one. So keys typed ahead are hidden for this long.
   */
  private static final long HIDING_NANOS = 100_000_000;

  private final Agent agent;
  private final InputStream original;
  private final Transcript transcript;
  private final ReentrantLock lock = new ReentrantLock();
  private final PrintStream tappedOut = System.out;
  private volatile boolean closed;

  /** The thread that last made a JLine reader, if any has. */
  private volatile @Nullable Thread threadOfJLine;

  // The lock guards all the rest.
  private boolean opened;
  private @Nullable LineSource editor;
  private byte[] pending = {};
  private int next;
  private int end;

  /** Whether keys are waiting that came during the last edit, and so were not echoed. */
  private boolean typedAhead;

  private @Nullable Long hiddenSince;

  /** Whether the program was told of a line that the terminal itself has already edited. */
  private boolean announced;

  EditedInput(Agent agent, InputStream original, Transcript transcript) {
    this.agent = agent;
    this.original = original;
    this.transcript = transcript;
  }

  Transcript transcript() {
    return transcript;
  }

  /** The calling thread has made a JLine reader. */
  void noteJLine() {
    threadOfJLine = Thread.currentThread();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, into.length);
    lock.lock();
    try {
      if (length > 0 && next == end && !fill()) {
        return -1;
      }
      int count = 0;
      for (byte last = 0; count < length && next < end && last != '\n'; count++) {
        last = pending[next];
        into[offset + count] = last;
        pending[next++] = 0; // it may be a password
      }
      return count;
    } finally {
      release();
    }
  }

  private boolean fill() throws IOException {
    byte[] line = announced || closed || !isOurs() ? null : edit();
    announced = false;
    hiddenSince = null;
    next = 0;
    end = 0;
    if (line != null) {
      pending = line;
      end = line.length;
      typedAhead = end > 0 && hasInput();
    } else {
      typedAhead = false;
      pending = pending.length == STOCK_READ ? pending : new byte[STOCK_READ];
      end = Math.max(0, original.read(pending));
      if (end > 0 && pending[end - 1] == '\n') {
        transcript.forget();
      }
    }
    return end > 0;
  }

  /** Keys that came during an edit are not yet lines, so only another edit can read them. */
  private boolean isOurs() {
    Thread owner = threadOfJLine;
    String why;
    if (typedAhead) {
      return true;
    } else if (owner != null && owner != Thread.currentThread()) {
      why = "its thread may be fetching keys for JLine";
    } else if (System.out != tappedOut && !transcript.hasPrompt()) {
      // Jansi's stream, for one, goes straight to the descriptor. It may ask for a password.
      why = "the program has replaced System.out, and no prompt was seen";
    } else {
      return true;
    }
    agent.options().explain("leaving a read alone, since " + why);
    return false;
  }

  private boolean hasInput() {
    try {
      return original.available() > 0;
    } catch (IOException gone) {
      return false;
    }
  }

  private byte @Nullable [] edit() {
    try {
      if (!opened) {
        opened = true;
        editor = agent.backend().openEditor(transcript);
      }
      return editor == null ? null : editor.nextLine(typedAhead);
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      editor = null;
      agent.options().explain("leaving System.in alone: " + e);
      return null;
    }
  }

  @Override
  public int available() throws IOException {
    if (!lock.tryLock()) {
      return 0;
    }
    try {
      if (next < end) {
        return end - next;
      } else if (typedAhead) {
        long now = System.nanoTime();
        hiddenSince = hiddenSince == null ? now : hiddenSince;
        return now - hiddenSince < HIDING_NANOS ? 0 : original.available();
      }
      int count = original.available();
      announced = count > 0;
      return count;
    } finally {
      release();
    }
  }

  /**
   * As on the stock stream, a read that is under way goes on. The descriptor is closed after it,
   * since the terminal's modes are restored through that.
   */
  @Override
  public void close() throws IOException {
    closed = true;
    if (lock.tryLock()) {
      try {
        original.close();
      } finally {
        lock.unlock();
      }
    }
  }

  private void release() throws IOException {
    lock.unlock();
    if (closed) {
      close();
    }
  }
}
