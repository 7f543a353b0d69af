package dev.caretline.history;

import java.util.List;

/**
 * A place of the application's own for a history to last in, such as a table or a server. Give it
 * to {@link History#in}. Browsing and searching work on a copy in memory, so no key calls a store.
 *
 * <p>A history calls its store one call at a time, holding no lock. It does so on the thread that
 * uses the history or reads the line; but for a {@code Session}, and after {@link
 * History#inBackground}, on a thread of its own.
 *
 * <p>What a method throws becomes a diagnostic, and the history goes on in memory. A change that
 * failed is tried again before the next one, unless the store refused it for good by throwing
 * {@link IllegalArgumentException} or {@link UnsupportedOperationException}. An entry that keeps
 * failing while later ones are stored is given up too.
 */
public interface HistoryStore {
  /**
   * Reads the entries. Each one's number is for the store's own use, such as a row's key, and comes
   * back in {@link #remove} and {@link #replace}. Its time may be null.
   *
   * @param most how many of the newest are needed; more do no harm
   * @return the entries, oldest first
   * @throws Exception if they cannot be read
   */
  List<History.Entry> load(int most) throws Exception;

  /**
   * Stores a new entry, as the newest.
   *
   * @param entry its text and its time; its number is 0
   * @throws Exception if it was not stored
   */
  void add(History.Entry entry) throws Exception;

  /**
   * Deletes entries. By default this is refused.
   *
   * @param entries some of those that {@link #load} has just given, oldest first
   * @throws Exception if they were not deleted
   */
  default void remove(List<History.Entry> entries) throws Exception {
    throw new UnsupportedOperationException("this store does not implement remove");
  }

  /**
   * Changes the text of an entry. By default this is refused.
   *
   * @param entry one of those that {@link #load} has just given
   * @param text its new text
   * @throws Exception if it was not changed
   */
  default void replace(History.Entry entry, String text) throws Exception {
    throw new UnsupportedOperationException("this store does not implement replace");
  }

  /**
   * Deletes every entry. By default this loads them all, and removes them.
   *
   * @throws Exception if they were not deleted
   */
  default void clear() throws Exception {
    remove(load(Integer.MAX_VALUE));
  }

  /**
   * Saves a history that is {@linkplain History#share shared} from loading at each prompt.
   *
   * @return whether others may have changed the store since the last load; by default, true
   * @throws Exception if that cannot be told
   */
  default boolean hasChanged() throws Exception {
    return true;
  }
}
