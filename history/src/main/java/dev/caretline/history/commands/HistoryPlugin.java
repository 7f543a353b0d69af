package dev.caretline.history.commands;

import dev.caretline.Extension;
import dev.caretline.Limit;
import dev.caretline.ReadResult;
import dev.caretline.display.View;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Plugin;
import dev.caretline.history.ExpansionRules;
import dev.caretline.history.History;
import dev.caretline.history.expansion.Expander;
import dev.caretline.history.file.HistoryFile;
import dev.caretline.history.file.JLineFile;
import dev.caretline.history.list.EntryLog;
import dev.caretline.history.list.Suggester;
import dev.caretline.history.store.StoredEntries;
import dev.caretline.input.Keymap;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A history, and its part in each editor that uses it. */
public final class HistoryPlugin implements History, Plugin {
  private static final List<Variable> VARIABLES = List.of(HistoryVariable.values());

  private final StoredEntries store;
  private final Readers readers;
  private volatile List<Predicate<String>> filters = List.of();
  private volatile boolean autoAdd = true;
  private volatile @Nullable Function<String, Expansion> ownExpander;
  private @Nullable Suggester suggester;
  private @Nullable Expander expander;

  /** The default, for {@code ServiceLoader}. */
  public HistoryPlugin() {
    this(StoredEntries.byDefault());
  }

  public HistoryPlugin(StoredEntries store) {
    this.store = store;
    readers = new Readers(store);
  }

  @Override
  public History limit(int entries) {
    if (entries < 0) {
      throw new IllegalArgumentException("a history's limit is 0 or more, not " + entries);
    }
    store.setLimit(entries);
    return this;
  }

  @Override
  public int limit() {
    return store.limit();
  }

  @Override
  public History ignoreDuplicates() {
    store.ignoreDuplicates();
    return this;
  }

  @Override
  public History eraseDuplicates() {
    store.eraseDuplicates();
    return this;
  }

  @Override
  public History ignoreLeadingSpace() {
    return ignore(
        // Not a lambda, whose bootstrapping would slow the start.
        new Predicate<>() {
          @Override
          public boolean test(String text) {
            return text.startsWith(" ");
          }
        });
  }

  @Override
  public synchronized History ignore(Predicate<String> unwanted) {
    List<Predicate<String>> more = new ArrayList<>(filters);
    more.add(Objects.requireNonNull(unwanted, "unwanted"));
    filters = more;
    return this;
  }

  @Override
  public History autoAdd(boolean on) {
    autoAdd = on;
    return this;
  }

  @Override
  public History share() {
    store.share();
    return this;
  }

  @Override
  public History inBackground() {
    store.workInBackground();
    return this;
  }

  @Override
  public History omitTimes() {
    store.omitTimes();
    return this;
  }

  @Override
  public History multiLineEntries() {
    store.readMultiLineEntries();
    return this;
  }

  @Override
  public History expander(Function<String, Expansion> function) {
    ownExpander = Objects.requireNonNull(function, "expander");
    return this;
  }

  @Override
  public boolean add(String text) {
    return add(text, Instant.now());
  }

  @Override
  public boolean add(String text, Instant time) {
    Objects.requireNonNull(time, "time");
    return addAll(List.of(new Entry(0, Objects.requireNonNull(text, "text"), time))) > 0;
  }

  @Override
  public int size() {
    return store.all().size();
  }

  @Override
  public List<Entry> entries() {
    return store.all().entries();
  }

  @Override
  public @Nullable Entry entry(int number) {
    EntryLog log = store.all();
    return log.entry(
        log.withNumber(number < 0 ? (long) log.number(EntryLog.END) + number : number));
  }

  @Override
  public boolean replace(Entry entry, String text) {
    boolean found = store.changes().edit(entry, Objects.requireNonNull(text, "text"));
    readers.report(true);
    return found;
  }

  @Override
  public boolean remove(Entry entry) {
    boolean found = store.changes().edit(entry, null);
    readers.report(true);
    return found;
  }

  @Override
  public void removeIf(Predicate<String> unwanted) {
    store.changes().removeIf(Objects.requireNonNull(unwanted, "unwanted"));
    readers.report(true);
  }

  @Override
  public void clear() {
    store.changes().clear();
    readers.report(true);
  }

  @Override
  public void save() throws IOException {
    store.save();
  }

  @Override
  public void reload() {
    store.reload();
    readers.report(false);
  }

  @Override
  public int importFile(Path file) throws IOException {
    return addAll(HistoryFile.readAll(file, store.readsMultiLineEntries()));
  }

  @Override
  public int importJLine(Path file) throws IOException {
    return addAll(JLineFile.read(file));
  }

  @Override
  public void exportTo(Path file) throws IOException {
    HistoryFile.writeAll(file, store.allOrThrow().entries());
  }

  /** This runs at each key, so it waits for older entries only if the newest have nothing. */
  @Override
  public @Nullable String suggest(String start) {
    boolean wasReading = store.isReading();
    String found = suggester().suggest(store.log(), start);
    if (found == null && wasReading) {
      store.awaitOlder(readers.mayBlock());
      return suggester().suggest(store.log(), start);
    }
    return found;
  }

  @Override
  public Expansion expand(String line) {
    return expand(line, ExpansionRules.ofBash());
  }

  @Override
  public Expansion expand(String line, ExpansionRules rules) {
    store.all();
    return sharedExpander()
        .expand(line, rules, Math.max(line.length(), Limit.LINE.byDefault()), read -> {});
  }

  @Override
  public Class<? extends Extension> kind() {
    return History.class;
  }

  @Override
  public boolean servesOneRead() {
    return true;
  }

  @Override
  public List<? extends Action> commands() {
    return HistoryKeys.COMMANDS;
  }

  @Override
  public List<? extends Variable> variables() {
    return VARIABLES;
  }

  @Override
  public Keymap bindDefaults(EditingMode mode, Keymap keymap) {
    return HistoryKeys.bind(mode, keymap);
  }

  @Override
  public void attach(Editor editor) {
    editor.stateOf(History.class).put(this);
    editor.stateOf(History.class).put(new Browser(editor, store));
    readers.attach(editor);
    store.open(editor.host().mayBlock());
    readers.reportTo(editor);
  }

  @Override
  public void lineStarted(Editor editor) {
    Browser browser = Browser.of(editor);
    store.catchUp(editor.host().mayBlock());
    readers.startLine(editor, browser.size());
    browser.startLine();
    Browsing.resume(editor, browser);
    readers.reportTo(editor);
  }

  @Override
  public void commandEnded(Editor editor, boolean aborted) {
    store.launchIsOver();
  }

  @Override
  public void lineFinished(Editor editor, ReadResult result) {
    Browser.of(editor).finishLine();
    if (autoAdd
        && result instanceof ReadResult.Accepted accepted
        && !accepted.text().isBlank()
        && isWanted(accepted.text())) {
      store.changes().add(List.of(new Entry(0, accepted.text(), null)), editor.host().mayBlock());
    }
    readers.reportTo(editor);
  }

  @Override
  public void decorate(Editor editor, View view) {
    if (editor.settings().isOn(HistoryVariable.MARK_MODIFIED_LINES)
        && Browser.of(editor).isModified()) {
      view.markPrompt("*");
    }
  }

  @Override
  public void detach(Editor editor) {
    readers.detach(editor);
    store.finish(editor.host().mayBlock());
    readers.reportTo(editor);
  }

  /** What the application has given to expand the line in an editor, if anything. */
  static @Nullable Function<String, Expansion> ownExpander(Editor editor) {
    return editor.stateOf(History.class).get(HistoryPlugin.class).ownExpander;
  }

  private int addAll(List<Entry> entries) {
    List<Entry> wanted = new ArrayList<>();
    for (Entry entry : entries) {
      if (isWanted(entry.text())) {
        wanted.add(entry);
      }
    }
    int added = wanted.isEmpty() ? 0 : store.changes().add(wanted, true);
    readers.report(false);
    return added;
  }

  private synchronized Suggester suggester() {
    if (suggester == null) {
      suggester = new Suggester();
    }
    return suggester;
  }

  private synchronized Expander sharedExpander() {
    if (expander == null) {
      expander = new Expander(store.log());
    }
    return expander;
  }

  private boolean isWanted(String text) {
    for (Predicate<String> filter : filters) {
      if (filter.test(text)) {
        return false;
      }
    }
    return true;
  }
}
