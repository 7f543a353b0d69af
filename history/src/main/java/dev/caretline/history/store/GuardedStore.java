package dev.caretline.history.store;

import dev.caretline.history.History;
import dev.caretline.history.HistoryStore;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;

/** The application's store, with whatever it throws turned into a {@link StoreFailure}. */
final class GuardedStore {
  /** A call that changes the store. */
  interface Update {
    void applyTo(HistoryStore store) throws Exception;
  }

  private final HistoryStore store;

  GuardedStore(HistoryStore store) {
    this.store = store;
  }

  List<History.Entry> load(int wanted) throws StoreFailure {
    return call(
        () -> {
          List<History.Entry> entries =
              List.copyOf(Objects.requireNonNull(store.load(wanted), "load returned null"));
          entries.forEach(entry -> Objects.requireNonNull(entry.text(), "an entry has no text"));
          return entries;
        });
  }

  boolean hasChanged() throws StoreFailure {
    return call(store::hasChanged);
  }

  void update(Update update) throws StoreFailure {
    call(
        () -> {
          update.applyTo(store);
          return true;
        });
  }

  private static <T> T call(Callable<T> task) throws StoreFailure {
    try {
      return task.call();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StoreFailure(e);
    } catch (Exception | StackOverflowError | LinkageError e) {
      throw new StoreFailure(e);
    }
  }
}
