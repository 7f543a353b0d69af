package dev.caretline.testing.pty;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * The user's side of a pseudo-terminal with a program on it; see {@link Command}.
 *
 * <p>It has no thread: output is collected while the caller sends or waits, so a wait ends the
 * moment its text arrives. A wait that runs out of patience fails with the output so far.
 */
public final class Pty implements AutoCloseable {
  private static final int STEP_MILLIS = 5;
  private static final int SHOWN_ON_FAILURE = 4000;

  private final int master;
  private final int pid;
  private final Modes initialModes;
  private final byte[] chunk = new byte[4096];

  /** One character for each byte. */
  private final StringBuilder received = new StringBuilder();

  private Duration patience = Duration.ofSeconds(Long.getLong("pty.patience", 30));
  private int consumed;
  private int status = -1;
  private boolean hungUp;

  Pty(int master, int pid, Modes initialModes) {
    this.master = master;
    this.pid = pid;
    this.initialModes = initialModes;
  }

  /** {@return the program's process id} */
  public long pid() {
    return pid;
  }

  /**
   * Sets how long each wait may take; at first 30 seconds, or the property {@code pty.patience}.
   */
  public Pty patience(Duration patience) {
    this.patience = patience;
    return this;
  }

  /** Types the text in UTF-8, in one write if the terminal has room for it. */
  public Pty send(String keys) {
    return send(keys.getBytes(UTF_8));
  }

  /** Types the bytes, in one write if the terminal has room for them. */
  public Pty send(byte[] keys) {
    long start = System.nanoTime();
    for (int sent = 0; sent < keys.length; ) {
      byte[] next = Arrays.copyOfRange(keys, sent, Math.min(keys.length, sent + chunk.length));
      int count = Linux.call("write", open(), next, (long) next.length);
      if (count < 0) {
        checkPatience(start, "the program to take its input");
        collect(Linux.POLLIN | Linux.POLLOUT, STEP_MILLIS);
      } else {
        sent += count;
      }
    }
    return this;
  }

  /** Waits until the text comes, after whatever the last such wait found. */
  public Pty await(String text) {
    readThrough(text);
    return this;
  }

  /** As {@link #await(String)}, and returns the output from that wait's find to this one's end. */
  public String readThrough(String text) {
    String wanted = new String(text.getBytes(UTF_8), ISO_8859_1);
    long start = System.nanoTime();
    int found = received.indexOf(wanted, consumed);
    while (found < 0) {
      int from = Math.max(consumed, received.length() - wanted.length());
      if (!collect(Linux.POLLIN, STEP_MILLIS) && hasExited() && !collect(Linux.POLLIN, 0)) {
        throw failure("the program ended with status " + status + " before " + visible(text));
      }
      checkPatience(start, visible(text));
      found = received.indexOf(wanted, from);
    }
    int from = consumed;
    consumed = found + wanted.length();
    return new String(received.substring(from, consumed).getBytes(ISO_8859_1), UTF_8);
  }

  /** Waits for anything else, looking again after all output and every few milliseconds. */
  public Pty await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      checkPatience(start, what);
      collect(Linux.POLLIN, STEP_MILLIS);
    }
    return this;
  }

  /** Waits until the terminal is in raw mode. */
  public Pty awaitRawMode() {
    return await("raw mode", () -> modes().isRaw());
  }

  /** Waits for the program's end and returns its status, as a shell would give it. */
  public int awaitExit() {
    await("the program's end", this::hasExited);
    return status;
  }

  /** {@return whether the program has ended} */
  public boolean hasExited() {
    int[] raw = new int[1];
    if (status < 0 && Linux.checked("waitpid", pid, raw, Linux.WNOHANG) == pid) {
      int signal = raw[0] & 0x7f;
      status = signal == 0 ? (raw[0] >> 8) & 0xff : 128 + signal;
    }
    return status >= 0;
  }

  /** {@return how many bytes of output have come} */
  public long outputLength() {
    return received.length();
  }

  /** {@return all output so far} */
  public byte[] bytes() {
    while (!hungUp && collect(Linux.POLLIN, 0)) {
      // Until nothing is waiting.
    }
    return received.toString().getBytes(ISO_8859_1);
  }

  /** {@return all output so far, read as UTF-8} */
  public String output() {
    return new String(bytes(), UTF_8);
  }

  /** {@return the terminal's modes now} */
  public Modes modes() {
    return Modes.of(open());
  }

  /** {@return the modes that the terminal had before the program started} */
  public Modes initialModes() {
    return initialModes;
  }

  /** Resizes the window, which signals the foreground job. */
  public Pty resize(int columns, int rows) {
    setSize(open(), columns, rows);
    return this;
  }

  static void setSize(int fd, int columns, int rows) {
    Linux.checked("ioctl", fd, Linux.TIOCSWINSZ, new short[] {(short) rows, (short) columns, 0, 0});
  }

  /** Signals the program. */
  public Pty signal(Signal signal) {
    signal.sendTo(pid);
    return this;
  }

  /** Signals the job in the foreground, where the program is a shell. */
  public Pty signalForeground(Signal signal) {
    int group = Linux.checked("tcgetpgrp", open());
    if (group <= 1) {
      throw failure("no job is in the foreground");
    }
    signal.sendTo(-group);
    return this;
  }

  /** Takes the terminal away, as when its window is closed. */
  public void hangUp() {
    if (!hungUp) {
      hungUp = true;
      Linux.call("close", master);
    }
  }

  /** Kills the program and all that it started, if they still run. */
  @Override
  public void close() {
    if (!hasExited()) {
      List<ProcessHandle> descendants =
          ProcessHandle.of(pid).stream().flatMap(ProcessHandle::descendants).toList();
      signal(Signal.KILL);
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
    hangUp();
    awaitExit();
  }

  private int open() {
    if (hungUp) {
      throw new IllegalStateException("the terminal has been hung up");
    }
    return master;
  }

  /** Takes output if some comes in time, and tells whether it did. */
  private boolean collect(int events, int millis) {
    if (!hungUp) {
      // A struct pollfd; its second int holds the two shorts, the wanted events in the low half.
      if (Linux.call("poll", new int[] {master, events}, 1L, millis) <= 0) {
        return false;
      }
      int count = Linux.call("read", master, chunk, (long) chunk.length);
      if (count > 0) {
        received.append(new String(chunk, 0, count, ISO_8859_1));
        return true;
      } else if (Linux.errno() == Linux.EAGAIN || Linux.errno() == Linux.EINTR) {
        return false;
      }
    }
    // One side of the terminal is closed, so poll would not wait.
    LockSupport.parkNanos(Duration.ofMillis(millis).toNanos());
    return false;
  }

  private void checkPatience(long start, String what) {
    if (System.nanoTime() - start > patience.toNanos()) {
      throw failure("gave up waiting for " + what);
    }
  }

  private AssertionError failure(String message) {
    String output = new String(received.toString().getBytes(ISO_8859_1), UTF_8);
    String tail = output.substring(Math.max(0, output.length() - SHOWN_ON_FAILURE));
    return new AssertionError(message + "; the output ends:\n" + visible(tail));
  }

  private static String visible(String text) {
    return '"' + text.replace("\033", "\\e").replace("\r", "\\r") + '"';
  }
}
