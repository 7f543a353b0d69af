package dev.caretline.agent.jline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.caretline.agent.launch.Descriptors;
import dev.caretline.spi.Size;
import dev.caretline.spi.SpecialKey;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.Map;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Terminal;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.Terminal.SignalHandler;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.jline.terminal.impl.PosixPtyTerminal;
import org.jspecify.annotations.Nullable;

/**
 * The program's own JLine terminal, as Caretline needs one. Opening the device a second time would
 * not do: JLine may hold input that it has read, and the program may use its terminal between
 * reads.
 */
final class TerminalBridge implements dev.caretline.spi.Terminal {
  /** Time for whichever thread gets the signal to stop them all, before raw mode comes back. */
  private static final long STOPPING_MILLIS = 200;

  private final Terminal terminal;
  private final KeyboardBridge keyboard;
  private final Map<Signal, SignalHandler> programHandlers = new EnumMap<>(Signal.class);
  private final Thread exitHook = new Thread(this::leaveOnExit, "caretline-exit");

  /** The user's modes, while the terminal is in raw mode. */
  private volatile @Nullable Attributes usual;

  private @Nullable Attributes raw;
  private String setUp = "";
  private String cleanUp = "";
  private volatile String parting = "";

  TerminalBridge(Terminal terminal) {
    this.terminal = terminal;
    keyboard = new KeyboardBridge(terminal);
  }

  /** JLine serves a pair of streams, and so a remote user, with one of these two classes. */
  static boolean isLocal(Terminal terminal) {
    return !(terminal instanceof LineDisciplineTerminal || terminal instanceof PosixPtyTerminal);
  }

  boolean isOver(Terminal other) {
    return terminal == other;
  }

  @Override
  public boolean isLocal() {
    return isLocal(terminal);
  }

  @Override
  public String type() {
    return terminal.getType();
  }

  @Override
  public Size size() {
    try {
      var size = terminal.getSize();
      return size.getColumns() > 0 && size.getRows() > 0
          ? new Size(size.getColumns(), size.getRows())
          : Size.DEFAULT;
    } catch (IOError | IllegalStateException gone) {
      return Size.DEFAULT;
    }
  }

  /** JLine gives -1 for a character that it does not know of, and 0 for one that is turned off. */
  @Override
  public int character(SpecialKey key) {
    Attributes modes = usual;
    ControlChar meaning =
        switch (key) {
          case ERASE -> ControlChar.VERASE;
          case KILL -> ControlChar.VKILL;
          case WORD_ERASE -> ControlChar.VWERASE;
          case LITERAL_NEXT -> ControlChar.VLNEXT;
          case END_OF_FILE -> ControlChar.VEOF;
          case INTERRUPT -> ControlChar.VINTR;
          case QUIT -> ControlChar.VQUIT;
          case SUSPEND -> ControlChar.VSUSP;
        };
    int character = modes == null ? -1 : modes.getControlChar(meaning);
    return character < 0 ? key.usual() : character == 0 ? -1 : character;
  }

  @Override
  public synchronized void enterRawMode(String setUp, String cleanUp) throws IOException {
    leaveRawMode();
    this.setUp = setUp;
    this.cleanUp = cleanUp;
    try {
      handle(Signal.INT, signal -> keyboard.interrupt());
      handle(Signal.WINCH, signal -> keyboard.announce(RESIZED));
      handle(Signal.CONT, signal -> resume());
      usual = terminal.enterRawMode();
      Attributes modes = terminal.getAttributes();
      modes.setLocalFlag(Attributes.LocalFlag.ISIG, false);
      terminal.setAttributes(modes);
      raw = modes;
    } catch (IOError | IllegalStateException gone) {
      throw new IOException(gone);
    }
    guardExit(true);
    write(setUp);
  }

  private void handle(Signal signal, SignalHandler handler) {
    SignalHandler before = terminal.handle(signal, handler);
    programHandlers.put(signal, before != null ? before : SignalHandler.SIG_DFL);
  }

  @Override
  public synchronized void leaveRawMode() throws IOException {
    guardExit(false);
    parting = "";
    try {
      restore();
      programHandlers.forEach(terminal::handle);
    } catch (IOError | IllegalStateException gone) {
      throw new IOException(gone);
    } finally {
      programHandlers.clear();
    }
  }

  private void restore() throws IOException {
    Attributes modes = usual;
    if (modes != null) {
      usual = null;
      try {
        writeLast(parting + cleanUp);
      } finally {
        terminal.setAttributes(modes);
      }
    }
  }

  /** On exit JLine may have closed its terminal first, though the device is still there. */
  private void writeLast(String text) throws IOException {
    try {
      write(text);
      if (terminal.writer().checkError()) {
        throw new IOException("the terminal takes no output");
      }
    } catch (IOException | IllegalStateException closed) {
      if (!isLocal() || File.separatorChar != '/' || !Descriptors.areInteractive()) {
        throw new IOException(closed);
      }
      new FileOutputStream(FileDescriptor.out).write(text.getBytes(UTF_8));
    }
  }

  @Override
  public void setParting(String text) {
    parting = text;
  }

  /** JLine restores the modes on exit, but knows nothing of our bracketed paste. */
  private void guardExit(boolean on) {
    try {
      if (on && isLocal()) {
        Runtime.getRuntime().addShutdownHook(exitHook);
      } else if (isLocal()) {
        Runtime.getRuntime().removeShutdownHook(exitHook);
      }
    } catch (IllegalStateException exiting) {
      // It is too late for either.
    }
  }

  private synchronized void leaveOnExit() {
    try {
      restore();
    } catch (IOException | IOError | IllegalStateException gone) {
      // There is nothing left to restore.
    }
  }

  /** The process was stopped from outside, and the shell has had the terminal. */
  private synchronized void resume() {
    try {
      if (usual != null && raw != null) {
        terminal.setAttributes(raw);
        write(setUp);
        keyboard.announce(RESUMED);
      }
    } catch (IOException | IOError | IllegalStateException gone) {
      // The read finds that out.
    }
  }

  @Override
  public int read(byte[] into, int most, long timeoutMillis) throws IOException {
    return keyboard.read(into, most, timeoutMillis, character(SpecialKey.INTERRUPT));
  }

  @Override
  public void write(String text) throws IOException {
    try {
      PrintWriter screen = terminal.writer();
      screen.write(text);
      screen.flush();
    } catch (IllegalStateException closed) {
      throw new IOException(closed);
    }
  }

  @Override
  public void wakeUp() {
    keyboard.wakeUp();
  }

  /** Has keys read as if they were typed. */
  void type(String keys) {
    keyboard.type(keys.getBytes(UTF_8));
  }

  /** Makes room for the program to print. */
  void clearRow() {
    terminal.writer().write("\r\033[J");
    terminal.flush();
  }

  /** Has the line drawn where the program's output has left the cursor. */
  void redrawAfresh() {
    keyboard.announce(RESUMED);
  }

  /** Java cannot signal its own job, so a shell does it, and is itself deaf to the signal. */
  @Override
  public void signal(SpecialKey key) {
    Signal signal =
        key == SpecialKey.SUSPEND ? Signal.TSTP : key == SpecialKey.QUIT ? Signal.QUIT : Signal.INT;
    if (!isLocal() || File.separatorChar != '/') {
      terminal.raise(signal);
      return;
    }
    try {
      Attributes modes = terminal.getAttributes();
      String script = "trap '' " + signal + "; kill -s " + signal + " 0";
      new ProcessBuilder("/bin/sh", "-c", script).inheritIO().start().waitFor();
      Thread.sleep(STOPPING_MILLIS);
      if (key == SpecialKey.SUSPEND) {
        // After bg this stops the job until fg. Going on would take the shell's modes for the
        // user's.
        terminal.setAttributes(modes);
      }
    } catch (IOException noShell) {
      terminal.raise(signal);
    } catch (IOError | IllegalStateException gone) {
      // The read finds that out.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The terminal is the program's to close. */
  @Override
  public void close() {
    leaveOnExit();
    wakeUp();
  }
}
