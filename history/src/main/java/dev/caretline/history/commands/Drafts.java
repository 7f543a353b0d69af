package dev.caretline.history.commands;

import dev.caretline.history.list.EntryLog;
import java.util.LinkedHashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The edited entries of one editor, by id. Past a total size, those left longest ago revert. */
final class Drafts {
  private record Kept(Draft draft, long cost) {}

  private final NavigableMap<Long, Kept> byId = new TreeMap<>();
  private final Set<Long> oldestFirst = new LinkedHashSet<>();
  private final int limit;
  private long cost;

  Drafts(int limit) {
    this.limit = limit;
  }

  @Nullable Draft get(long id) {
    Kept kept = byId.get(id);
    return kept == null ? null : kept.draft;
  }

  /**
   * The nearest id with a draft in a direction, or else {@link EntryLog#START} or {@link
   * EntryLog#END}.
   */
  long beyond(long id, boolean backward) {
    Long next = backward ? byId.lowerKey(id) : byId.higherKey(id);
    return next != null ? next : backward ? EntryLog.START : EntryLog.END;
  }

  void put(long id, Draft draft) {
    remove(id);
    Kept kept = new Kept(draft, draft.cost());
    byId.put(id, kept);
    oldestFirst.add(id);
    cost += kept.cost;
    while (cost > limit) {
      remove(oldestFirst.iterator().next());
    }
  }

  void remove(long id) {
    Kept kept = byId.remove(id);
    oldestFirst.remove(id);
    cost -= kept == null ? 0 : kept.cost;
  }

  void clear() {
    byId.clear();
    oldestFirst.clear();
    cost = 0;
  }
}
