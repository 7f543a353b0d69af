package dev.caretline.driver;

import dev.caretline.Command;
import dev.caretline.display.Message;
import dev.caretline.engine.Engine;
import dev.caretline.host.Host;
import dev.caretline.settings.PromptOptions;
import java.util.ArrayDeque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What any thread has left for the one that has the editor: text to print, and work to do. */
final class Mailbox {
  /** The most characters that wait to be printed. */
  static final int CAPACITY = 4_000_000;

  /**
   * Whoever prints goes on while others leave text, which may be for ever. So after this many
   * {@linkplain #printBatch batches} it asks to be relieved by the next thread that has text.
   */
  static final int BATCHES_IN_A_SHIFT = 8;

  /** How long that thread waits for the batch under way, which may never end. */
  static final long RELIEF_MILLIS = 100;

  private static final int BATCH = 4096;

  /** What a message costs beside its text, in characters. */
  private static final int OVERHEAD = 32;

  private final ArrayDeque<Message> messages = new ArrayDeque<>(2);
  private final ArrayDeque<Runnable> tasks = new ArrayDeque<>(2);
  private final ArrayDeque<PendingEdit> edits = new ArrayDeque<>(2);
  private long size;
  private long dropped;
  private boolean stuck;
  private boolean redraw;
  private boolean takesEdits;

  /** Leaves text. If there is no room, waits so long for some to be printed, and then drops it. */
  synchronized void offer(Message message, long patienceMillis) {
    long deadline = System.nanoTime() + patienceMillis * 1_000_000;
    try {
      for (long left; isFull() && !stuck && (left = deadline - System.nanoTime()) > 0; ) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (isFull()) {
      stuck = true;
      dropped++;
    } else {
      messages.add(message);
      size += cost(message);
    }
  }

  synchronized boolean isFull() {
    return size >= CAPACITY;
  }

  synchronized boolean hasMessages() {
    return !messages.isEmpty();
  }

  /** Whether something waits that may run the application's code. */
  synchronized boolean hasWork() {
    return redraw || !tasks.isEmpty() || dropped > 0;
  }

  synchronized void post(Runnable task) {
    tasks.add(task);
  }

  synchronized void askForRedraw() {
    redraw = true;
  }

  synchronized CompletableFuture<Boolean> edit(Command command) {
    PendingEdit edit = new PendingEdit(command);
    if (takesEdits) {
      edits.add(edit);
    } else {
      edit.done.complete(false);
    }
    return edit.done;
  }

  /** Starts taking edits for a read, unless it is of a secret or has no editing. */
  synchronized void beginRead(PromptOptions prompt, Host host) {
    takesEdits = prompt.mask() == null && !host.isPlain();
  }

  /** An edit is meant for one line, and never reaches the next. */
  void endRead() {
    synchronized (this) {
      takesEdits = false;
    }
    for (PendingEdit edit; (edit = take(edits)) != null; ) {
      edit.done.complete(false);
    }
  }

  /** Prints what is waiting now, and tells whether anything was. */
  boolean print(Engine engine) {
    return print(engine, Long.MAX_VALUE);
  }

  /** The same, but only so much that keys and other threads soon have their turn. */
  boolean printBatch(Engine engine) {
    return print(engine, BATCH);
  }

  private boolean print(Engine engine, long most) {
    int count = count(messages);
    long printed = 0;
    for (int left = count; left > 0 && printed < most; left--) {
      Message message = takeMessage();
      if (message != null) {
        engine.print(message);
        printed += cost(message);
      }
    }
    return count > 0;
  }

  /** On the thread that reads: does the work that is waiting now, and tells whether to draw. */
  boolean work(Engine engine) {
    long lost;
    boolean refresh;
    synchronized (this) {
      lost = dropped;
      refresh = redraw;
      dropped = 0;
      redraw = false;
    }
    boolean changed = refresh;
    if (refresh) {
      engine.refresh();
    }
    if (lost > 0) {
      engine.report(
          lost
              + " messages were dropped, since "
              + CAPACITY
              + " characters were waiting to be printed",
          null);
    }
    for (int left = count(tasks); left > 0; left--) {
      Runnable task = take(tasks);
      if (task != null) {
        engine.run(task);
      }
      changed = true;
    }
    for (int left = count(edits); left > 0 && engine.isBetweenKeys(); left--) {
      PendingEdit edit = take(edits);
      if (edit != null) {
        edit.runOn(engine);
      }
      changed = true;
    }
    return changed;
  }

  synchronized @Nullable Message takeMessage() {
    Message message = messages.poll();
    size -= message == null ? 0 : cost(message);
    stuck = false;
    notifyAll();
    return message;
  }

  private synchronized int count(ArrayDeque<?> queue) {
    return queue.size();
  }

  private synchronized <T> @Nullable T take(ArrayDeque<T> queue) {
    return queue.poll();
  }

  private static long cost(Message message) {
    return message.text().length() + (long) OVERHEAD;
  }
}
