package dev.caretline.driver;

import dev.caretline.engine.Engine;
import dev.caretline.host.Host;
import dev.caretline.spi.SpecialKey;
import dev.caretline.spi.Terminal;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Joins an engine to a terminal. A terminal that fails has gone away, which is end of input. */
final class TerminalHost implements Host {
  final Terminal terminal;
  final Engine engine;
  final Mailbox mailbox;

  private volatile boolean gone;

  TerminalHost(Terminal terminal, ReaderFactory factory) {
    this.terminal = terminal;
    engine = factory.engine(this);
    mailbox = new Mailbox(engine);
  }

  @Override
  public String type() {
    return terminal.type();
  }

  @Override
  public Charset charset() {
    return terminal.charset();
  }

  @Override
  public boolean isLocal() {
    return terminal.isLocal();
  }

  @Override
  public @Nullable String environment(String name) {
    return terminal.environment(name);
  }

  @Override
  public boolean echoes() {
    return terminal.echoes();
  }

  @Override
  public int character(SpecialKey key) {
    return terminal.character(key);
  }

  @Override
  public void write(String text) {
    try {
      terminal.write(text);
    } catch (IOException e) {
      gone = true;
    }
  }

  @Override
  public void signal(SpecialKey key) {
    lendTerminal(() -> terminal.signal(key));
  }

  @Override
  public void lendTerminal(Runnable borrower) {
    leaveRawMode();
    try {
      borrower.run();
    } finally {
      enterRawMode();
      engine.resume(terminal.size());
    }
  }

  @Override
  public void post(Runnable task) {
    mailbox.send(task);
    terminal.wakeUp();
  }

  @Override
  public boolean mayBlock() {
    return true;
  }

  boolean isGone() {
    return gone;
  }

  int read(byte[] into, int most, long timeoutMillis) {
    try {
      return gone ? Terminal.END : terminal.read(into, most, timeoutMillis);
    } catch (IOException e) {
      gone = true;
      return Terminal.END;
    }
  }

  void enterRawMode() {
    try {
      terminal.enterRawMode(engine.setUp(), engine.cleanUp());
    } catch (IOException e) {
      gone = true;
    }
  }

  void leaveRawMode() {
    try {
      terminal.leaveRawMode();
    } catch (IOException e) {
      gone = true;
    }
  }
}
