package dev.caretline.history;

import static dev.caretline.history.Histories.texts;
import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class OwnStoreTest {
  /** Like a table, it has keys of its own, and keeps times in its own way: not at all. */
  private static final class Table implements HistoryStore {
    final List<History.Entry> rows = new CopyOnWriteArrayList<>();
    final Set<Thread> callers = ConcurrentHashMap.newKeySet();
    volatile CompletableFuture<Void> answer = CompletableFuture.completedFuture(null);
    final List<String> added = new CopyOnWriteArrayList<>();
    final AtomicInteger failuresToCome = new AtomicInteger();
    volatile boolean down;
    private int nextKey = 100;

    Table(String... texts) {
      for (String text : texts) {
        insert(text);
      }
    }

    void insert(String text) {
      rows.add(new History.Entry(nextKey++, text, null));
    }

    List<String> texts() {
      return rows.stream().map(History.Entry::text).toList();
    }

    @Override
    public List<History.Entry> load(int most) throws IOException {
      connect();
      return rows.subList(Math.max(0, rows.size() - most), rows.size());
    }

    @Override
    public void add(History.Entry entry) throws IOException {
      connect();
      if (entry.text().equals("poison")) {
        throw new IllegalArgumentException("no poison");
      }
      if (entry.text().startsWith("too long")) {
        throw new IOException("value too long for its column");
      }
      added.add(entry.text());
      insert(entry.text());
    }

    @Override
    public void remove(List<History.Entry> entries) throws IOException {
      connect();
      rows.removeAll(entries);
    }

    @Override
    public void replace(History.Entry entry, String text) throws IOException {
      connect();
      rows.set(rows.indexOf(entry), new History.Entry(entry.number(), text, null));
    }

    private void connect() throws IOException {
      callers.add(Thread.currentThread());
      answer.join();
      if (failuresToCome.getAndDecrement() > 0 || down) {
        throw new IOException("connection refused");
      }
    }
  }

  private final Table table = new Table("one", "two\nlines", "one");
  private final History history = History.in(table);

  @Test
  void isBrowsedSearchedAndAddedToOnTheReadingThread() {
    edit("new RET C-r lin C-e").with(history).gives("two\nlines|").reports();
    assertThat(table.texts()).containsExactly("one", "two\nlines", "one", "new");
    assertThat(table.callers).containsExactly(Thread.currentThread());
    assertThat(history.entry(2)).isEqualTo(new History.Entry(2, "two\nlines", null));
  }

  @Test
  void getsItsOwnRowsBackToRemoveOrReplace() {
    history.add("one", Instant.ofEpochSecond(5));
    history.remove(history.entry(3));
    history.replace(history.entry(-1), "uno");
    assertThat(table.rows).extracting(History.Entry::number).containsExactly(100, 101, 103);
    table.insert("another's line");
    history.removeIf(text -> text.contains("line"));
    assertThat(table.texts()).containsExactly("one", "uno").isEqualTo(texts(history));
    history.eraseDuplicates().add("one");
    assertThat(table.texts()).containsExactly("uno", "one");
    history.clear();
    assertThat(table.rows).isEmpty();
  }

  @Test
  void aLimitDeletesNothingButARemovalReachesPastIt() throws IOException {
    history.limit(1).add("new");
    history.save();
    assertThat(texts(history)).containsExactly("new");
    assertThat(table.rows).hasSize(4);
    history.removeIf("one"::equals);
    assertThat(table.texts()).containsExactly("two\nlines", "new");
  }

  @Test
  void ifSharedItIsLoadedAtEachPromptAndEditsStay() {
    edit("Up ! Down")
        .with(history.share())
        .then(screen -> table.insert("theirs"))
        .press("RET Up Up")
        .gives("one!|");
    table.rows.remove(0);
    edit("M-<").with(history).gives("two\nlines|");
  }

  @Test
  void whileItIsDownTheHistoryGoesOnAndCatchesUpLater() throws IOException {
    table.down = true;
    edit("a RET b RET Up Up").with(history).gives("a|").reports("connection refused");
    assertThatThrownBy(history::save).hasMessageContaining("connection refused");
    table.down = false;
    history.save();
    assertThat(table.texts()).endsWith("one", "a", "b").isEqualTo(texts(history));
  }

  @Test
  void onlySoMuchWaitsForItAndSaveTellsOfTheRest() throws IOException {
    history.size();
    table.down = true;
    for (char letter = 'a'; letter <= 'f'; letter++) {
      history.add(String.valueOf(letter).repeat(4 << 20));
    }
    table.down = false;
    assertThatThrownBy(history::save).hasMessageContaining("too many entries");
    history.save();
    assertThat(table.texts()).map(text -> text.charAt(0)).doesNotContain('a').endsWith('e', 'f');
  }

  @Test
  void whatItRefusesHoldsNothingUp() throws IOException {
    edit("poison RET a RET").with(history).reports("no poison");
    assertThat(table.texts()).endsWith("one", "a");
    assertThatThrownBy(history::save).hasMessageContaining("no poison");
    history.save();
  }

  @Test
  void norDoEntriesThatFailWhileLaterOnesAreTaken() throws IOException {
    List.of("too long", "too long again", "a", "b").forEach(history::add);
    assertThatThrownBy(history::save).hasMessageContaining("too long for its column");
    history.save();
    assertThat(table.added).containsExactly("a", "b");
  }

  @Test
  void oneThatMustConnectAgainGetsItsEntriesInOrder() throws IOException {
    history.size();
    table.failuresToCome.set(2);
    List.of("a", "b").forEach(history::add);
    history.save();
    assertThat(table.added).containsExactly("a", "b");
  }

  @Test
  void whatIsRemovedWhileItWaitsNeverGetsThere() throws IOException {
    history.size();
    table.down = true;
    List.of("secret", "one", "secret 2", "a").forEach(history::add);
    history.remove(history.entry(4));
    history.remove(history.entry(4));
    history.replace(history.entry(4), "hidden");
    table.down = false;
    history.save();
    assertThat(table.added).containsExactly("hidden", "a");
    assertThat(table.texts()).startsWith("one", "two\nlines", "one").isEqualTo(texts(history));
    history.add("too long");
    history.clear();
    history.save();
    assertThat(table.rows).isEmpty();
  }

  @Test
  void inTheBackgroundOneThatHangsHoldsNoKeyUp() throws IOException {
    table.answer = new CompletableFuture<>();
    history.inBackground().eraseDuplicates();
    edit("a RET one RET Up Up").with(history).gives("a|");
    table.answer.complete(null);
    history.save();
    assertThat(table.callers).doesNotContain(Thread.currentThread());
    assertThat(table.texts()).containsExactly("two\nlines", "a", "one").isEqualTo(texts(history));
  }

  @Test
  void inTheBackgroundNotEvenASaveCallsItOnTheCallersThread() {
    table.down = true;
    history.inBackground().add("a");
    for (int i = 0; i < 3; i++) {
      assertThatThrownBy(history::save).hasMessageContaining("connection refused");
    }
    assertThat(table.callers).doesNotContain(Thread.currentThread());
  }

  @Test
  void itMayCallItsOwnHistory() {
    History[] own = new History[1];
    own[0] =
        History.in(
            new HistoryStore() {
              @Override
              public List<History.Entry> load(int most) {
                return own[0].entries();
              }

              @Override
              public void add(History.Entry entry) {
                table.insert(entry.text() + own[0].size());
              }
            });
    own[0].add("a");
    assertThat(table.texts()).endsWith("a1");
  }
}
