package dev.caretline.driver;

import dev.caretline.Command;
import dev.caretline.Line;
import dev.caretline.engine.Engine;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A command that waits for the thread that reads, and what tells its sender how it went. */
final class PendingEdit implements Command {
  final CompletableFuture<Boolean> done = new CompletableFuture<>();
  private final Command command;
  private @Nullable Throwable failure;

  PendingEdit(Command command) {
    this.command = Objects.requireNonNull(command, "command");
  }

  /** Runs it, unless its sender has cancelled it or given up waiting. */
  void runOn(Engine engine) {
    if (done.isDone()) {
      return;
    }
    try {
      engine.runCommand(this);
    } finally {
      if (failure == null) {
        done.complete(true);
      } else {
        done.completeExceptionally(failure);
      }
    }
  }

  @Override
  public void run(Line line, int count) throws Exception {
    try {
      command.run(line, count);
    } catch (Exception | Error e) {
      failure = e;
      throw e;
    }
  }
}
