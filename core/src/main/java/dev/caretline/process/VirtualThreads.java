package dev.caretline.process;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Keeps a wait in the system off a virtual thread, whose carrier would be lost to all other virtual
 * threads for as long as the user thinks.
 */
public final class VirtualThreads {
  private VirtualThreads() {}

  /** {@return whether the calling thread is virtual} */
  public static boolean isCurrent() {
    return Thread.currentThread().getClass().getName().equals("java.lang.VirtualThread");
  }

  /**
   * Has a platform thread do the waiting. It has always finished when this returns.
   *
   * @param wake ends the wait, if the calling thread is interrupted; its flag stays set
   */
  public static int await(Callable<Integer> wait, Runnable wake) throws IOException {
    FutureTask<Integer> task = new FutureTask<>(wait);
    Pool.THREADS.execute(task);
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
          wake.run();
        }
      }
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static final class Pool {
    static final Executor THREADS =
        new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 2, TimeUnit.SECONDS, new SynchronousQueue<>(), Pool::newThread);

    private static Thread newThread(Runnable task) {
      Thread thread = new Thread(null, task, "caretline-wait", 0, false);
      thread.setDaemon(true);
      return thread;
    }
  }
}
