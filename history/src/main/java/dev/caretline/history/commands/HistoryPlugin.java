package dev.caretline.history.commands;

import dev.caretline.Diagnostic;
import dev.caretline.Extension;
import dev.caretline.Limit;
import dev.caretline.ReadResult;
import dev.caretline.display.View;
import dev.caretline.engine.Action;
import dev.caretline.engine.Editor;
import dev.caretline.engine.Plugin;
import dev.caretline.history.History;
import dev.caretline.history.expansion.Expander;
import dev.caretline.history.store.JLineFile;
import dev.caretline.history.store.Store;
import dev.caretline.history.store.Suggester;
import dev.caretline.input.Keymap;
import dev.caretline.settings.EditingMode;
import dev.caretline.settings.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A history, and its part in each editor that uses it. */
public final class HistoryPlugin implements History, Plugin {
  private static final List<Variable> VARIABLES = List.of(HistoryVariable.values());

  private final Store store;
  private final Suggester suggester = new Suggester();
  private volatile List<Predicate<String>> filters = List.of();
  private volatile boolean autoAdd = true;
  private @Nullable Expander expander;
  private int editors;

  /** The default, for {@code ServiceLoader}. */
  public HistoryPlugin() {
    this(Store.byDefault());
  }

  public HistoryPlugin(Store store) {
    this.store = store;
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
  public boolean add(String text) {
    return isWanted(Objects.requireNonNull(text, "text")) && store.add(text, Instant.now());
  }

  @Override
  public int size() {
    return store.log().size();
  }

  @Override
  public List<Entry> entries() {
    return store.log().entries();
  }

  @Override
  public boolean remove(Entry entry) {
    return store.remove(entry);
  }

  @Override
  public void removeIf(Predicate<String> unwanted) {
    store.removeIf(Objects.requireNonNull(unwanted, "unwanted"));
  }

  @Override
  public void clear() {
    store.clear();
  }

  @Override
  public int importJLine(Path file) throws IOException {
    return store.addAll(
        JLineFile.read(file).stream().filter(entry -> isWanted(entry.text())).toList());
  }

  @Override
  public @Nullable String suggest(String start) {
    return suggester.suggest(store.log(), start);
  }

  @Override
  public Expansion expand(String line) {
    return expander().expand(line, Math.max(line.length(), Limit.LINE.byDefault()));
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
    editor.stateOf(History.class).put(new Browser(editor, store.log()));
    countEditors(1);
    report(editor);
  }

  @Override
  public void lineStarted(Editor editor) {
    Browser browser = Browser.of(editor);
    store.catchUp();
    limitMemory(browser.size());
    browser.startLine();
    Browsing.resume(editor, browser);
    report(editor);
  }

  @Override
  public void lineFinished(Editor editor, ReadResult result) {
    Browser.of(editor).finishLine();
    if (autoAdd && result instanceof ReadResult.Accepted accepted && !accepted.text().isBlank()) {
      add(accepted.text());
    }
    report(editor);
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
    countEditors(-1);
    store.trim();
    report(editor);
  }

  private synchronized Expander expander() {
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

  private synchronized void countEditors(int change) {
    editors += change;
    store.setMemoryLimit(Store.UNLIMITED);
  }

  /** One editor's {@code history-size} takes nothing from the others that use this history. */
  private synchronized void limitMemory(int size) {
    if (editors == 1) {
      store.setMemoryLimit(size);
    }
  }

  private void report(Editor editor) {
    for (Diagnostic trouble : store.takeTroubles()) {
      editor.report(trouble);
    }
  }
}
