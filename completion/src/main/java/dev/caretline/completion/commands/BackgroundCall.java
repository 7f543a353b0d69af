package dev.caretline.completion.commands;

import dev.caretline.completion.match.Matches;
import dev.caretline.completion.match.TypedWord;
import dev.caretline.engine.Editor;
import dev.caretline.host.Host;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A completer at work on another thread. Its end wakes the editor. */
final class BackgroundCall extends FutureTask<Matches> {
  private final Host host;
  private final long startedAt = System.nanoTime();

  /** Whether the editor has gone on without the answer, and so must be told of it. */
  private volatile boolean wakes;

  private BackgroundCall(Host host, CompletionPlugin completion, TypedWord word) {
    super(() -> completion.answer(word));
    this.host = host;
  }

  /**
   * Asks the completer. The caller looks at {@link #isDone} next, since the answer may be there.
   */
  static BackgroundCall start(Editor editor, TypedWord word, Executor executor) {
    BackgroundCall call = new BackgroundCall(editor.host(), CompletionPlugin.of(editor), word);
    try {
      executor.execute(call);
    } catch (RuntimeException e) {
      call.setException(e);
    }
    call.wakes = true;
    return call;
  }

  /** Gives each call a thread, so that one that hangs holds up no other. */
  static Executor onNewThreads() {
    return task -> {
      Thread thread = new Thread(task, "caretline-completer");
      thread.setDaemon(true);
      thread.start();
    };
  }

  @Override
  protected void done() {
    if (wakes && !isCancelled()) {
      host.post(() -> {});
    }
  }

  long ageMillis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startedAt);
  }

  /** Blocks until the call is done, or is so old. */
  void awaitUntilAge(long millis) {
    try {
      get(millis - ageMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      // A failure is reported with the answer, and a slow call is simply not done.
    }
  }

  /** The answer of a call that is done; null, with a diagnostic if wanted, if it failed. */
  @Nullable Matches answer(Editor editor, boolean reports) {
    try {
      return get();
    } catch (ExecutionException | InterruptedException e) {
      if (reports) {
        CompletionPlugin.reportFailure(editor, e.getCause() == null ? e : e.getCause());
      }
      return null;
    }
  }
}
