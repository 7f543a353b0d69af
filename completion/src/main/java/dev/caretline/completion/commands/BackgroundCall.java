package dev.caretline.completion.commands;

import dev.caretline.completion.match.Matches;
import dev.caretline.completion.match.TypedWord;
import dev.caretline.engine.Editor;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A completer at work on another thread. Its end wakes the editor. */
final class BackgroundCall extends FutureTask<Matches> {
  private final long startedAt = System.nanoTime();

  /** How to tell an editor that has gone on without the answer; null once it has been told. */
  private final AtomicReference<@Nullable Executor> reply = new AtomicReference<>();

  private BackgroundCall(CompletionPlugin completion, TypedWord word) {
    super(() -> completion.answer(word));
  }

  /** Asks the completer. An answer that is there at once wakes nobody: see {@link #isDone}. */
  static BackgroundCall start(Editor editor, TypedWord word, Executor executor) {
    BackgroundCall call = new BackgroundCall(CompletionPlugin.of(editor), word);
    try {
      executor.execute(call);
    } catch (RuntimeException e) {
      call.setException(e);
    }
    if (!call.isDone()) {
      call.reply.set(editor.host().expectPost());
      if (call.isDone()) {
        call.done();
      }
    }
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
    Executor waiting = reply.getAndSet(null);
    if (waiting != null) {
      waiting.execute(() -> {});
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
