package dev.caretline.example.ssh;

import dev.caretline.Limit;
import dev.caretline.LineReader;
import dev.caretline.Prompt;
import dev.caretline.ReadResult;
import dev.caretline.Session;
import dev.caretline.completion.Completion;
import dev.caretline.history.History;
import dev.caretline.spi.Size;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.sshd.common.io.IoInputStream;
import org.apache.sshd.common.io.IoOutputStream;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.ExitCallback;
import org.apache.sshd.server.Signal;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.AsyncCommand;
import org.jspecify.annotations.Nullable;

/** One client's editor. It has no thread: SSHD's callbacks and one shared timer drive it. */
@SuppressWarnings("NullAway.Init") // SSHD calls the setters, and then start, before all else.
final class Shell implements AsyncCommand {
  private final ScheduledExecutorService timer;
  private final ByteArrayOutputStream unsent = new ByteArrayOutputStream();
  private IoInputStream in;
  private IoOutputStream out;
  private ExitCallback exit;
  private Session session;
  private @Nullable Future<?> alarm;
  private boolean sending;
  private boolean receiving;
  private boolean inputEnded;
  private boolean ended;

  Shell(ScheduledExecutorService timer) {
    this.timer = timer;
  }

  @Override
  public void start(ChannelSession channel, Environment environment) {
    Map<String, String> client = environment.getEnv();
    session =
        LineReader.builder("ssh-example")
            .with(Completion.ofWords("hello", "help", "exit").inBackground())
            // The defaults suit one user to a process; here each client can fill them.
            .limit(Limit.LINE, 10_000)
            .limit(Limit.PASTE, 10_000)
            .limit(Limit.UNDO, 100_000)
            .limit(Limit.MACRO, 10_000)
            .with(History.inMemory().limit(100))
            .session(
                client.getOrDefault(Environment.ENV_TERM, "dumb"),
                size(client),
                unsent::writeBytes);
    // A background completer, or a thread that prints, then leaves all writing to drive.
    session.onWakeUp(() -> timer.execute(() -> drive(session::expire)));
    environment.addSignalListener(
        (from, signal) -> drive(() -> session.resize(size(client))), Signal.WINCH);
    drive(this::prompt);
  }

  private void prompt() {
    session.read(Prompt.of("ssh> "), this::answer);
  }

  private void answer(ReadResult result) {
    if (result instanceof ReadResult.Accepted line) {
      ended = line.text().strip().equals("exit");
      session.printAbove(ended ? "Bye." : "You said: " + line.text());
    }
    ended |= result instanceof ReadResult.EndOfInput;
    if (!ended) {
      prompt();
    }
  }

  /** Gives the editor an event, and then sees to its timeout and its output. */
  private synchronized void drive(Runnable event) {
    event.run();
    // Keys that were typed ahead of a completer's answer get their turn before the end does.
    if (inputEnded && session.timeout().isEmpty()) {
      session.close();
    }
    if (alarm != null) {
      alarm.cancel(false);
    }
    alarm =
        session
            .timeout()
            .map(
                wait ->
                    timer.schedule(
                        () -> drive(session::expire), wait.toNanos(), TimeUnit.NANOSECONDS))
            .orElse(null);
    if (!sending) {
      proceed();
    }
  }

  /** Reads only when all output is sent, so a client that does not listen cannot fill memory. */
  private void proceed() {
    try {
      if (unsent.size() > 0) {
        ByteArrayBuffer bytes = new ByteArrayBuffer(unsent.toByteArray());
        unsent.reset();
        sending = true;
        out.writeBuffer(bytes).addListener(sent -> drive(() -> sending = false));
      } else if (ended) {
        exit.onExit(0);
      } else if (!receiving && !inputEnded) {
        receive();
      }
    } catch (IOException e) {
      exit.onExit(1);
    }
  }

  private void receive() {
    receiving = true;
    ByteArrayBuffer bytes = new ByteArrayBuffer(4096);
    in.read(bytes)
        .addListener(
            read ->
                drive(
                    () -> {
                      receiving = false;
                      if (read.getException() == null) {
                        session.feed(bytes.array(), bytes.rpos(), bytes.available());
                      } else {
                        inputEnded = true;
                      }
                    }));
  }

  private static Size size(Map<String, String> client) {
    int columns = Integer.parseInt(client.getOrDefault(Environment.ENV_COLUMNS, "0"));
    int rows = Integer.parseInt(client.getOrDefault(Environment.ENV_LINES, "0"));
    return columns > 0 && rows > 0 ? new Size(columns, rows) : Size.DEFAULT;
  }

  @Override
  public void destroy(ChannelSession channel) {
    drive(session::close);
  }

  @Override
  public void setIoInputStream(IoInputStream in) {
    this.in = in;
  }

  @Override
  public void setIoOutputStream(IoOutputStream out) {
    this.out = out;
  }

  @Override
  public void setExitCallback(ExitCallback exit) {
    this.exit = exit;
  }

  @Override
  public void setIoErrorStream(IoOutputStream unused) {}

  @Override
  public void setInputStream(InputStream unused) {}

  @Override
  public void setOutputStream(OutputStream unused) {}

  @Override
  public void setErrorStream(OutputStream unused) {}
}
