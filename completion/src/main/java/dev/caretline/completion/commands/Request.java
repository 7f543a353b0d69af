package dev.caretline.completion.commands;

import dev.caretline.completion.match.Matches;
import dev.caretline.completion.match.Query;
import dev.caretline.engine.Editor;
import dev.caretline.host.Host;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** A completer at work on another thread. Its end wakes the command that waits for it. */
final class Request extends FutureTask<Matches> {
  /** Gives each request a thread, so that one that hangs holds up no other. */
  static final class NewThread implements Executor {
    @Override
    public void execute(Runnable task) {
      Thread thread = new Thread(task, "caretline-completer");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private final Host host;

  private Request(CompletionPlugin completion, Query query) {
    super(() -> completion.answer(query));
    host = query.rules().host();
  }

  Request(Editor editor, Query query, Executor executor) {
    this(CompletionPlugin.of(editor), query);
    executor.execute(this);
  }

  @Override
  protected void done() {
    if (!isCancelled()) {
      host.post(() -> {});
    }
  }

  /** The answer of a request that is done; null, with a diagnostic, if the completer failed. */
  @Nullable Matches answer(Editor editor) {
    try {
      return get();
    } catch (ExecutionException | InterruptedException e) {
      CompletionPlugin.reportFailure(editor, e.getCause() == null ? e : e.getCause());
      return null;
    }
  }
}
