package dev.caretline.agent.jline;

import dev.caretline.history.History.Entry;
import dev.caretline.history.HistoryStore;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jline.reader.History;

/** The program's history, to browse and search. JLine goes on adding to it and writing its file. */
final class HistoryBridge implements HistoryStore {
  private final Supplier<History> source;
  private List<Object> loaded = List.of();

  HistoryBridge(Supplier<History> source) {
    this.source = source;
  }

  @Override
  public List<Entry> load(int most) {
    loaded = outline();
    List<Entry> entries = new ArrayList<>();
    for (History.Entry entry : source.get()) {
      entries.add(new Entry(entry.index(), entry.line(), entry.time()));
    }
    return entries.subList(Math.max(0, entries.size() - most), entries.size());
  }

  @Override
  public void add(Entry entry) {
    source.get().add(entry.text());
  }

  @Override
  public boolean hasChanged() {
    return !outline().equals(loaded);
  }

  /** What any adding, trimming or replacing of the history would change. */
  private List<Object> outline() {
    History history = source.get();
    return history.isEmpty()
        ? List.of()
        : List.of(history, history.first(), history.size(), history.get(history.last()));
  }
}
