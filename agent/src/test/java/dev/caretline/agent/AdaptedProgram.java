package dev.caretline.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.caretline.virtual.Screen;
import dev.caretline.virtual.VirtualTerminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;

/** A program on JLine's interface and an in-memory JLine terminal, with its screen emulated. */
final class AdaptedProgram implements AutoCloseable {
  private static final int PATIENCE_SECONDS = Integer.getInteger("pty.patience", 30);

  final LineDisciplineTerminal terminal;
  final LineReader reader;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private FutureTask<String> read;

  AdaptedProgram(UnaryOperator<LineReaderBuilder> setUp) throws IOException {
    terminal = new LineDisciplineTerminal("test", "xterm-256color", output, UTF_8);
    terminal.setSize(new Size(60, 20));
    reader = JLineAdapter.build(setUp.apply(LineReaderBuilder.builder().terminal(terminal)));
  }

  AdaptedProgram start() {
    return start(() -> reader.readLine("> "));
  }

  /** Starts a read in another thread, and waits until it takes keys. */
  AdaptedProgram start(Callable<String> call) {
    read = new FutureTask<>(call);
    Thread thread = new Thread(read);
    thread.setDaemon(true);
    thread.start();
    return await(() -> read.isDone() || !terminal.getAttributes().getLocalFlag(LocalFlag.ISIG));
  }

  AdaptedProgram type(String keys) {
    try {
      terminal.processInputBytes(keys.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /** What the read returns or throws. */
  String result() throws Exception {
    try {
      return read.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Exception thrown ? thrown : e;
    }
  }

  String read(String keys) throws Exception {
    return start().type(keys).result();
  }

  String output() {
    return output.toString(UTF_8);
  }

  Screen screen() {
    VirtualTerminal emulator = new VirtualTerminal(60, 20);
    emulator.write(output());
    return emulator.screen();
  }

  AdaptedProgram shows(String text) {
    return await(() -> screen().text().contains(text));
  }

  private AdaptedProgram await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean() && System.nanoTime() < deadline) {
      java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
    }
    assertThat(condition.getAsBoolean()).as(() -> "waited in vain at\n" + screen()).isTrue();
    return this;
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
