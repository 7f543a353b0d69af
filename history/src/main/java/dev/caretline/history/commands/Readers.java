package dev.caretline.history.commands;

import dev.caretline.Diagnostic;
import dev.caretline.engine.Editor;
import dev.caretline.history.store.StoredEntries;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * The editors that use one history, and which of them hears of its troubles. One that was never
 * closed is forgotten once nothing else refers to it.
 */
final class Readers implements Runnable {
  private final StoredEntries entries;

  /** Each editor, with the id of the thread that last had it. */
  private final Map<Editor, Long> threads = new WeakHashMap<>(2);

  private int sessions;

  Readers(StoredEntries entries) {
    this.entries = entries;
    entries.onBackgroundFailure(this);
  }

  synchronized void attach(Editor editor) {
    noteThread(editor);
    sessions += editor.host().mayBlock() ? 0 : 1;
    entries.setMemoryLimit(StoredEntries.UNLIMITED);
    entries.setHasReader(true);
  }

  synchronized void detach(Editor editor) {
    sessions -= threads.remove(editor) == null || editor.host().mayBlock() ? 0 : 1;
    entries.setMemoryLimit(StoredEntries.UNLIMITED);
    entries.setHasReader(!threads.isEmpty());
  }

  /** One editor's {@code history-size} takes nothing from the others that use this history. */
  synchronized void startLine(Editor editor, int size) {
    noteThread(editor);
    if (threads.size() == 1) {
      entries.setMemoryLimit(size);
    }
  }

  /** Whether every editor's thread may wait. */
  synchronized boolean mayBlock() {
    return sessions == 0;
  }

  void reportTo(Editor editor) {
    for (Diagnostic trouble : entries.troubles().take()) {
      editor.report(trouble);
    }
  }

  /**
   * Reports now, if this is an editor's thread, and else as soon as one can. With no editor the
   * trouble waits for the first, but one that has left a secret in the file is logged at once.
   */
  void report(boolean afterRemoval) {
    if (entries.troubles().isEmpty()) {
      return;
    }
    Editor mine = null;
    Editor other = null;
    synchronized (this) {
      for (Map.Entry<Editor, Long> reader : threads.entrySet()) {
        other = reader.getKey();
        mine = reader.getValue() == Thread.currentThread().getId() ? other : mine;
      }
    }
    if (mine != null && mine.host().mayBlock()) {
      reportTo(mine);
    } else if (other != null) {
      Editor editor = other;
      editor.host().post(() -> reportTo(editor));
    } else if (afterRemoval) {
      for (Diagnostic trouble : entries.troubles().peek()) {
        System.getLogger("dev.caretline").log(System.Logger.Level.WARNING, trouble.toString());
      }
    }
  }

  /** Work that nobody waited for has failed. */
  @Override
  public void run() {
    report(true);
  }

  private void noteThread(Editor editor) {
    threads.put(editor, Thread.currentThread().getId());
  }
}
